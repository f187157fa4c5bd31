// What docs/4-libraries/servers.md says of every server adapter, tried on each of them.

import 'reflect-metadata';
import { once } from 'node:events';
import { JsonNumber, stringify } from '@jsonum/core';
import { fromOpenApi } from '@jsonum/core/schema';
import { jsonumExpress } from '@jsonum/express';
import { jsonumFastify } from '@jsonum/fastify';
import { jsonumFetch } from '@jsonum/fetch';
import { JsonumModule } from '@jsonum/nestjs';
import { Body, Controller, HttpCode, Module, Param, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import express from 'express';
import Fastify from 'fastify';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

const id = { type: 'integer', format: 'int64' };
const weight = { type: 'number', format: 'double' };
const content = { 'application/json': { schema: { properties: { id, weight } } } };
const description = {
  openapi: '3.1.0',
  servers: [{ url: '/api' }],
  paths: { '/next': { post: { requestBody: { content }, responses: { 200: { content } } } } },
};
const options = { fields: fromOpenApi(description, { strict: true }) };

const HANDLERS = {
  echo: (body) => body,
  next: (order) => ({ id: order.id + 1n, weight: order.weight + 1 }),
  deeper: (body) => [body],
  cyclic: (body) => Object.assign(body, { self: body }),
};

async function startExpress() {
  const app = express().set('env', 'test').use('/api', jsonumExpress(options));
  app.post('/api/:name', ({ params, body }, response) =>
    response.json(HANDLERS[params.name](body)),
  );
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

async function startFastify() {
  const app = Fastify().register(jsonumFastify, options);
  app.post('/api/:name', async ({ params, body }) => HANDLERS[params.name](body));
  await app.listen({ host: '127.0.0.1', port: 0 });
  return app.server;
}

async function startNest(Adapter) {
  @Controller()
  class Handlers {
    @Post(':name')
    @HttpCode(200)
    handle(@Param('name') name: string, @Body() body: unknown) {
      return HANDLERS[name](body);
    }
  }
  @Module({ imports: [JsonumModule.forRoot(options)], controllers: [Handlers] })
  class AppModule {}
  const app = await NestFactory.create(AppModule, new Adapter(), { logger: false });
  return app.setGlobalPrefix('api').listen(0, '127.0.0.1');
}

describe.each([
  ['Express', startExpress],
  ['Fastify', startFastify],
  ['NestJS on Express', () => startNest(ExpressAdapter)],
  ['NestJS on Fastify', () => startNest(FastifyAdapter)],
])('%s', (_, start) => {
  let server;
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server.close().closeAllConnections());

  const post = (name, body) =>
    jsonumFetch()(`http://127.0.0.1:${server.address().port}/api/${name}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body,
    });

  test('a client gets back the values that it sent', async () => {
    const body = { id: 2n ** 64n, rate: new JsonNumber('3.3333333333333333'), small: 1.5 };
    expect(await (await post('echo', stringify(body))).json()).toStrictEqual(body);
  });

  test.each([
    ['{"id":7,"weight":1.0}', '{"id":8,"weight":2.0}'],
    ['{"id":512281913614499841,"weight":0.5}', '{"id":512281913614499842,"weight":1.5}'],
  ])('an OpenAPI description types %s and its reply', async (body, reply) => {
    expect(await (await post('next?a=1', body)).text()).toBe(reply);
  });

  test.each([
    ['next', '{"id":1.5}', 'at id, line 1'],
    ['echo', nested(1001), 'maxDepth'],
    ['echo', nested(40_000), 'maxDepth'],
    ['echo', `[${'1'.repeat(10_001)}]`, 'maxNumberLength'],
  ])('refusal %$ is a 400 that says why', async (name, body, reason) => {
    const response = await post(name, body);
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.stringContaining(reason),
    ]);
  });

  test('a reply that cannot be written is a 500', async () => {
    expect((await post('deeper', nested(999))).status).toBe(200);
    expect((await post('deeper', nested(1000))).status).toBe(500);
    expect((await post('cyclic', '{}')).status).toBe(500);
  });
});
