// Runs the very set-ups that docs/4-libraries/other-servers.md gives, as real servers on loopback.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expressMiddleware } from '@as-integrations/express5';
import { createAdaptorServer } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import express from 'express';
import { Hono } from 'hono';
import { validator } from 'hono/validator';
import { JsonNumber } from 'jsonum';
import { jsonumExpress } from 'jsonum/express';
import Koa from 'koa';
import { afterAll, describe, expect, test } from 'vitest';
import { ROOT } from './support/run.ts';
import { importSample } from './support/samples.ts';

const id = 512281913614499841n;
const amount = new JsonNumber('12345678901234567890.5');
const ORDER = `{"id":${id},"amount":${amount},"name":"é"}`;

const setUp = (heading) => importSample(join(ROOT, 'docs/4-libraries/other-servers.md'), heading);

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

async function post(url, body, type = 'application/json') {
  const headers = { 'Content-Type': type };
  const response = await fetch(url, { method: 'POST', headers, body, duplex: 'half' });
  const { date: _date, ...rest } = Object.fromEntries(response.headers);
  return { status: response.status, headers: rest, body: await response.text() };
}

describe('Hono', async () => {
  function withRoutes(hono) {
    const echo = new Hono().post(
      '/',
      validator('json', (value) => value),
      (c) => c.json(c.req.valid('json')),
    );
    return hono
      .route('/echo', echo)
      .post('/next', async (c) =>
        c.json({ id: (await c.req.json()).id + 1n, again: await c.req.json() }),
      )
      .post('/status', (c) => c.json({ a: 1 }, 201, { 'X-Tag': 'a' }))
      .post('/init', (c) => c.json({ a: 1 }, { status: 202, headers: { 'X-Tag': 'b' } }))
      .post('/problem', (c) =>
        c.json({ a: 1 }, 422, { 'Content-Type': 'application/problem+json' }),
      )
      .post('/earlier', (c) => {
        c.status(203);
        c.header('X-Tag', 'c');
        return c.json(undefined);
      });
  }

  const serve = (hono) =>
    listen(createAdaptorServer({ fetch: withRoutes(hono).fetch, overrideGlobalObjects: false }));
  const [exactHono, stockHono] = [await serve((await setUp('Hono')).app), await serve(new Hono())];

  test('reads and writes an order, through a validator in a sub-app', async () => {
    expect((await post(`${exactHono}/echo`, ORDER)).body).toBe(ORDER);
  });

  test('reads a chunked body, twice', async () => {
    async function* chunks() {
      yield Buffer.from(ORDER.slice(0, 15));
      yield Buffer.from(ORDER.slice(15));
    }
    expect((await post(`${exactHono}/next`, chunks())).body).toBe(
      `{"id":${id + 1n},"again":${ORDER}}`,
    );
  });

  test.each([
    ['/echo', '{"a":1.5}'],
    ['/echo', '{"a":'],
    ['/echo', ''],
    ['/status', ''],
    ['/init', ''],
    ['/problem', ''],
    ['/earlier', ''],
  ])('answers %s with %j as stock Hono does', async (path, body) => {
    expect(await post(exactHono + path, body)).toEqual(await post(stockHono + path, body));
  });
});

describe('Koa', async () => {
  const REPLIES = {
    '/echo': (ctx) => ctx.request.body,
    '/next': (ctx) => [ctx.request.body.id + 1n],
    '/entity': (ctx) => Object.assign(new (class Order {})(), ctx.request.body),
    '/text': () => 'text',
    '/bytes': () => Buffer.from('bytes'),
    '/stream': () => Readable.from(['stream']),
    '/blob': () => new Blob(['blob']),
    '/none': () => null,
    '/missing': () => undefined,
    '/problem'(ctx) {
      ctx.status = 422;
      ctx.type = 'application/problem+json';
      return { a: 1 };
    },
  };
  function serve(app) {
    app.silent = true;
    app.use((ctx) => {
      ctx.body = REPLIES[ctx.path](ctx);
    });
    return listen(createServer(app.callback()));
  }
  const exact = await serve((await setUp('Koa')).app);
  const stock = await serve(new Koa().use(bodyParser()));

  test.each(['application/json', 'application/vnd.api+json'])('is exact for %s', async (type) => {
    expect((await post(`${exact}/echo`, ORDER, type)).body).toBe(ORDER);
    expect((await post(`${exact}/entity`, ORDER, type)).body).toBe(ORDER);
    expect((await post(`${exact}/next`, ORDER, type)).body).toBe(`[${id + 1n}]`);
  });

  test.each([
    ['/echo', '{"a":1.5}'],
    ['/echo', '{"a":'],
    ['/echo', ''],
    ['/echo', 'a=1', 'application/x-www-form-urlencoded'],
    ['/echo', 'text', 'text/plain'],
    ...['/text', '/bytes', '/stream', '/blob', '/none', '/missing', '/problem'].map((path) => [
      path,
      '{}',
    ]),
  ])('answers %s with %j as stock Koa does', async (path, body, type) => {
    expect(await post(exact + path, body, type)).toEqual(await post(stock + path, body, type));
  });

  test('refuses a body past a limit', async () => {
    expect((await post(`${exact}/echo`, `[${'1'.repeat(10_001)}]`)).status).toBe(500);
  });
});

describe('Apollo Server', async () => {
  const apollo = (await setUp('Apollo Server')).createServer({
    typeDefs:
      'scalar Long type Query { next(id: Long): Long, half(n: Float): Float, broken: Long }',
    resolvers: {
      Query: {
        next: (_parent, { id }) => BigInt(id) + 1n,
        half: (_parent, { n }) => n / 2,
        broken: () => new Error('No such order'),
      },
    },
    stopOnTerminationSignals: false,
  });
  await apollo.start();
  afterAll(() => apollo.stop());
  const app = express()
    .use('/doubles', jsonumExpress({ decimals: 'number' }), expressMiddleware(apollo))
    .use('/', jsonumExpress(), expressMiddleware(apollo));
  const origin = await listen(createServer(app));

  test('reads a variable and writes a result, beside an error', async () => {
    const query = 'query($id: Long) { next(id: $id) broken }';
    const { body } = await post(origin, `{"query":"${query}","variables":{"id":${id}}}`);
    expect(body).toContain(`"data":{"next":${id + 1n},"broken":null}`);
    expect(body).toContain('No such order');
  });

  test("takes a long fraction as a Float only under decimals: 'number'", async () => {
    const request =
      '{"query":"query($n: Float) { half(n: $n) }","variables":{"n":3.3333333333333333}}';
    expect((await post(origin, request)).body).toContain('Float cannot represent');
    expect((await post(`${origin}/doubles`, request)).body).toBe(`{"data":{"half":${5 / 3}}}`);
  });
});
