// @Sse() routes: exact, and otherwise as in an application without the module.

import { setTimeout as pause } from 'node:timers/promises';
import { int64 } from '@jsonum/core';
import { JsonumModule } from '@jsonum/nestjs';
import {
  BadRequestException,
  ClassSerializerInterceptor,
  Controller,
  ForbiddenException,
  Get,
  Header,
  Query,
  Res,
  Scope,
  SetMetadata,
  Sse,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { APP_INTERCEPTOR, Reflector } from '@nestjs/core';
import { Exclude } from 'class-transformer';
import { of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { ID, PLATFORMS, serve } from './app.ts';

const slowPipe = {
  transform: () => pause(20).then(() => Promise.reject(new BadRequestException())),
};
const byMetadata = {
  canActivate: (context) => !new Reflector().get('closed', context.getHandler()),
};

class Secret {
  id = BigInt(ID);
  @Exclude()
  password = 'hidden';
}

describe.each(PLATFORMS)('on %s', (platform) => {
  test('a route with no interceptor answers as in stock, also beside one that has some', async () => {
    @Controller()
    class Events {
      #data = { a: 1.5 };
      @Sse('refused')
      async refused() {
        await pause(20);
        throw new ForbiddenException();
      }
      @Sse('piped')
      piped(@Query('n', slowPipe) _n: unknown) {
        return of({ data: 1 });
      }
      @Sse('header')
      @Header('X-Early', 'yes')
      async header(@Res({ passthrough: true }) response) {
        await pause(20);
        response.header('X-Late', 'yes');
        return of({ data: this.#data });
      }
      @Sse('arguments')
      all(@Query('n') n: unknown, limit = 10) {
        return of({ data: [n, limit] });
      }
      @Sse('guarded')
      @SetMetadata('closed', true)
      @UseGuards(byMetadata)
      guarded() {}
      @Sse('no-stream')
      noStream() {
        return { data: 1 };
      }
      @Get('direct')
      direct() {
        return this.all('called');
      }
      @Sse('intercepted')
      @UseInterceptors(ClassSerializerInterceptor)
      intercepted() {
        return of({ data: this.#data });
      }
    }
    const paths = [
      'refused',
      'piped',
      'header',
      'arguments?n=1',
      'guarded',
      'no-stream',
      'direct',
      'intercepted',
    ];
    async function repliesOf(imports) {
      const send = await serve(platform, { imports, controllers: [Events] });
      return Promise.all(paths.map((path) => send(`/${path}`)));
    }
    const stock = await repliesOf([]);
    expect(stock.slice(0, 2).map(({ status }) => status)).toEqual([403, 400]);
    expect(await repliesOf([JsonumModule.forRoot()])).toEqual(stock);
    expect(await repliesOf([JsonumModule.forRoot()])).toEqual(stock);
  });

  const serializer = { provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor };
  const used = UseInterceptors(ClassSerializerInterceptor);
  test.each([
    ['no interceptor', { isPlain: true }],
    ['a controller for each request', { isPlain: true, scope: Scope.REQUEST }],
    ['an interceptor on the method', { onMethod: used }],
    ['one on the class', { onClass: used }],
    ['a global one', { providers: [serializer] }],
    ['a global one for each request', { providers: [{ ...serializer, scope: Scope.REQUEST }] }],
  ])('events are exact, by each application’s options, with %s', async (_name, setUp) => {
    const { isPlain, scope, providers, onClass = () => {}, onMethod = () => {} } = setUp;
    @Controller({ scope })
    @onClass
    class Events {
      @Sse('events')
      @onMethod
      async events() {
        return of({ data: isPlain ? { id: BigInt(ID) } : new Secret() });
      }
    }
    const start = (options) =>
      serve(platform, {
        imports: [JsonumModule.forRoot(options)],
        controllers: [Events],
        providers,
      });
    const quoted = { id: int64({ quoted: true }) };
    const first = await start({});
    const second = await start({
      fields: ({ url, isSequence }) => (url === '/events' && isSequence ? quoted : undefined),
    });
    expect((await first('/events')).text).toContain(`data: {"id":${ID}}\n`);
    expect((await second('/events')).text).toContain(`data: {"id":"${ID}"}\n`);
  });
});
