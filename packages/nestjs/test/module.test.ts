import { float, int32, int64, JsonNumber } from '@jsonum/core';
import { jsonumExpress } from '@jsonum/express';
import { JsonumModule } from '@jsonum/nestjs';
import {
  BadRequestException,
  Body,
  Catch,
  ClassSerializerInterceptor,
  Controller,
  HttpException,
  Param,
  Post,
  Sse,
  ValidationPipe,
} from '@nestjs/common';
import { APP_INTERCEPTOR, NestFactory } from '@nestjs/core';
import { RouteSchema } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { Exclude } from 'class-transformer';
import { IsInt, IsOptional } from 'class-validator';
import express from 'express';
import { of } from 'rxjs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { adapterFor, BIG, ID, LONG, listen, moduleOf, PLATFORMS, serve } from './app.ts';
import { EchoController, lockWith } from './controller.ts';

const ECHOED = `{"body":${BIG}}`;
const echoApp = (options?) => ({
  imports: [JsonumModule.forRoot(options)],
  controllers: [EchoController],
});

describe.each(PLATFORMS)('on %s', (platform) => {
  test('each way to reply is exact', async () => {
    const send = await serve(platform, { ...echoApp(), configure: lockWith({ id: BigInt(ID) }) });
    for (const path of ['/echo', '/res', '/passthrough', '/missing'])
      expect((await send(path, BIG)).text).toBe(ECHOED);
    expect((await send('/id', BIG)).text).toBe(ID);
    expect((await send('/id', `{"id":${LONG}}`)).text).toBe(LONG);
    expect(await send('/locked')).toMatchObject({ status: 423, text: `{"id":${ID}}` });
  });

  test('rawBody has the bytes beside the exact body', async () => {
    const send = await serve(platform, echoApp(), { rawBody: true });
    expect((await send('/raw', BIG)).text).toBe(`{"raw":${JSON.stringify(BIG)},"body":${BIG}}`);
  });

  test('fields as a function sees the whole URL, under a global prefix', async () => {
    const byStatus = { undefined: { id: int64() }, 201: { weight: float() } };
    const fields = ({ method, url, status }) =>
      method === 'POST' && url === '/api/type?a=1' ? byStatus[status] : undefined;
    const setUp = (app) => app.setGlobalPrefix('api');
    const send = await serve(platform, echoApp({ fields }), { setUp });
    expect((await send('/api/type?a=1', '{"id":7}')).text).toBe('{"type":"bigint","weight":2.0}');
    expect((await send('/api/type', '{"id":7}')).text).toBe('{"type":"number","weight":2}');
  });

  test('a refused body is an HttpException that names the place, and a filter is exact', async () => {
    @Catch(HttpException)
    class Filter {
      catch({ message, status }, host) {
        host
          .switchToHttp()
          .getResponse()
          .status(status)
          .send({ message, trace: 2n ** 64n });
      }
    }
    const setUp = (app) => app.useGlobalFilters(new Filter());
    const send = await serve(platform, echoApp({ fields: { id: int32() } }), { setUp });
    expect(await send('/echo', BIG)).toMatchObject({
      status: 400,
      text: expect.stringMatching(/int32.*at id, line 1.*"trace":18446744073709551616}$/),
    });
  });

  test('server-sent events are exact, after the serializer has hidden its fields', async () => {
    class Secret {
      id = BigInt(ID);
      total = new JsonNumber(LONG);
      @Exclude()
      password = 'hidden';
    }
    @Controller()
    class Events {
      @Sse('events')
      async events() {
        return of({ data: new Secret(), type: 'a' }, { data: BigInt(ID) });
      }
    }
    const send = await serve(platform, {
      imports: [JsonumModule.forRoot()],
      controllers: [Events],
      providers: [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }],
    });
    expect((await send('/events')).text).toBe(
      `\nevent: a\nid: 1\ndata: {"id":${ID},"total":${LONG}}\n\nid: 2\ndata: ${ID}\n\n`,
    );
  });

  test('ValidationPipe and ClassSerializerInterceptor need no decorator of ours', async () => {
    class Order {
      @IsInt()
      count: number;
      @IsOptional()
      details: unknown;
    }
    @Controller()
    class Orders {
      @Post('whole')
      whole(@Body() order: Order) {
        return order;
      }
      @Post('part')
      part(@Body('order') order: Order, @Body('id') id: unknown) {
        return { order, id };
      }
    }
    const send = await serve(
      platform,
      {
        imports: [JsonumModule.forRoot()],
        controllers: [Orders],
        providers: [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }],
      },
      { setUp: (app) => app.useGlobalPipes(new ValidationPipe({ whitelist: true })) },
    );
    const order = `{"count":1,"details":${BIG}}`;
    expect((await send('/whole', order)).text).toBe(order);
    for (const number of [ID, LONG]) {
      const both = `{"order":${order},"id":${number}}`;
      expect((await send('/part', both)).text).toBe(both);
      expect((await send('/whole', number)).status).toBe(400);
      expect(await send('/part', `{"order":${number}}`)).toEqual(
        await send('/part', '{"order":5}'),
      );
    }
  });

  test('a testing module is exact, and says that it serves one application', async () => {
    const module = await Test.createTestingModule(echoApp()).compile();
    const app = module.createNestApplication(adapterFor(platform), { logger: false });
    onTestFinished(() => app.close());
    expect((await (await listen(app))('/echo', BIG)).text).toBe(ECHOED);
    const second = module.createNestApplication(adapterFor(platform), { logger: false });
    await expect(second.init()).rejects.toThrow('compile a module for each');
  });

  test('it may be imported by any module, without forRoot, and twice with equal options', async () => {
    const imports = [moduleOf(echoApp()), JsonumModule, JsonumModule.forRoot({})];
    expect((await (await serve(platform, { imports }))('/echo', BIG)).text).toBe(ECHOED);
    imports.push(JsonumModule.forRoot({ keep: 'all' }));
    await expect(serve(platform, { imports })).rejects.toThrow('twice with different options');
  });
});

describe('other parsers on Express', () => {
  test.each([true, false])('useBodyParser is exact, with bodyParser: %s', async (bodyParser) => {
    const reviver = (key, value) => (key === 'name' ? undefined : value);
    const setUp = (app) => app.useBodyParser('json', { limit: 100, type: '*/*', reviver });
    const send = await serve('express', echoApp(), { setUp, bodyParser });
    const { text } = await send('/echo', BIG, { 'Content-Type': 'text/plain' });
    expect(text).toBe(`{"body":{"id":${ID},"total":${LONG}}}`);
    expect((await send('/echo', BIG.padEnd(101))).status).toBe(413);
  });

  test.each([true, false])('express.json() stops the start, with bodyParser: %s', (bodyParser) => {
    const setUp = (app) => app.use(express.json({ limit: '5mb' }));
    return expect(serve('express', echoApp(), { setUp, bodyParser })).rejects.toThrow(
      "pass its options to app.useBodyParser('json', options)",
    );
  });

  test('express.json() applied by a module is harmless, or else an error', async () => {
    const configure = (consumer) => consumer.apply(express.json()).forRoutes('echo');
    const app = { ...echoApp(), configure };
    expect((await (await serve('express', app))('/echo', BIG)).text).toBe(ECHOED);

    @Catch()
    class ShowMessage {
      catch = ({ message }, host) => host.getArgByIndex(1).send(message);
    }
    const setUp = (app) => app.useGlobalFilters(new ShowMessage());
    const send = await serve('express', app, { bodyParser: false, setUp });
    expect((await send('/echo', BIG)).text).toContain('may have rounded its numbers');
  });

  test('one path may have a parser of its own', async () => {
    const setUp = (app) =>
      app.use('/id', jsonumExpress({ limit: 5 })).use('/raw', express.raw({ type: '*/*' }));
    const send = await serve('express', echoApp(), { setUp });
    expect((await send('/id', BIG)).status).toBe(413);
    expect((await send('/raw', '1')).text).toBe('{"body":{"type":"Buffer","data":[49]}}');
    expect((await send('/echo', BIG)).text).toBe(ECHOED);
  });
});

describe('on Fastify', () => {
  test("the application's own JSON parser is made exact, and keeps its limit", async () => {
    const parser = (_request, bytes, done) =>
      bytes.includes('forged') ? done(new BadRequestException()) : done(null, JSON.parse(bytes));
    const setUp = (app) => app.useBodyParser('application/json', { bodyLimit: 100 }, parser);
    const send = await serve('fastify', echoApp(), { setUp });
    expect((await send('/echo', BIG)).text).toBe(ECHOED);
    expect((await send('/echo', '"forged"')).status).toBe(400);
    expect((await send('/echo', BIG.padEnd(101))).status).toBe(413);
  });

  test.each([
    [{}, `{"id":${ID},"count":${ID},"text":"${ID}"}`],
    [{ int64: int64({ as: 'string' }) }, expect.stringContaining(`{"id":"${ID}",`)],
  ])('@RouteSchema gives the types, under formats %$', async (formats, expected) => {
    const schema = { type: 'object', properties: { id: { type: 'integer', format: 'int64' } } };
    @Controller()
    class Typed {
      @Post(':id')
      @RouteSchema({ body: schema, params: schema })
      post(@Body('id') id: unknown, @Param('id') count: number, @Param('id') text: string) {
        return { id, count, text };
      }
    }
    const app = { imports: [JsonumModule.forRoot({ formats })], controllers: [Typed] };
    const setUp = (app) => app.useGlobalPipes(new ValidationPipe({ transform: true }));
    const send = await serve('fastify', app, { setUp });
    expect((await send(`/${ID}`, BIG)).text).toEqual(expected);
    // Early releases of NestJS 12 answer any schema's refusal with a 500.
    const stock = await serve('fastify', { controllers: [Typed] });
    expect((await send('/9223372036854775808', BIG)).status).toBe((await stock('/x', '{}')).status);
  });
});

test('an application with no HTTP server starts and stops', async () => {
  const app = await NestFactory.createApplicationContext(moduleOf(echoApp()), { logger: false });
  expect(app.get(EchoController).echo(1)).toEqual({ body: 1 });
  await app.close();
});

test('another platform stops the start', async () => {
  const adapter = Object.assign(adapterFor('express'), { getType: () => 'koa' });
  const app = await NestFactory.create(moduleOf(echoApp()), adapter, { logger: false });
  await expect(app.init()).rejects.toThrow('not the platform "koa"');
});

test.each([
  [{ limit: '1mb' }, 'Unknown option "limit"'],
  [{ formats: { int64: 5 } }, 'Expected a number type for "int64" in formats'],
])('the options %j fail in forRoot', (options, message) => {
  expect(() => JsonumModule.forRoot(options)).toThrow(message);
});
