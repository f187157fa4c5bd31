// Runs the very set-ups that docs/libraries.md gives for HTTP libraries, against real servers.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { createAdaptorServer } from '@hono/node-server';
import { buildSchema, graphql } from 'graphql';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { validator } from 'hono/validator';
import { JsonNumber, parse, stringify } from 'jsonum';
import { jsonumFetch } from 'jsonum/fetch';
import createClient, { defaultBodySerializer } from 'openapi-fetch';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { ROOT } from './support/run.ts';
import { importSample } from './support/samples.ts';

const id = 512281913614499841n;
const amount = new JsonNumber('12345678901234567890.5');
const order = { id, amount, name: 'é' };
const ORDER = `{"id":${id},"amount":${amount},"name":"é"}`;
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };

const setUp = (heading) => importSample(join(ROOT, 'docs/libraries.md'), heading);
const failure = (promise) => promise.then(expect.unreachable, (error) => error);

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** Ways to answer with a JSON text, by the first segment of the path. */
const REPLIES = {
  sized: (response, body) => response.end(body),
  chunked(response, body) {
    // The break falls inside the id.
    const middle = body.indexOf(`${id}`) + 9;
    response.write(body.slice(0, middle));
    setTimeout(() => response.end(body.slice(middle)), 5);
  },
  gzip: (response, body) => response.setHeader('Content-Encoding', 'gzip').end(gzipSync(body)),
  conflict: (response, body) => response.writeHead(409).end(body),
  page: (response) => response.writeHead(403, { 'Content-Type': 'text/html' }).end('<html>'),
  empty: (response) => response.writeHead(200).end(),
  none: (response) => response.writeHead(204).end(),
};
const SUCCESSES = ['sized', 'chunked', 'gzip'];

const schema = buildSchema('scalar Long type Query { id(id: Long): Long, broken: Long }');
const rootValue = { id: (args) => args.id, broken: () => new Error('No such order') };

async function execute(body) {
  const { query, variables } = parse(body);
  return stringify(await graphql({ schema, rootValue, source: query, variableValues: variables }));
}

let received;
const origin = await listen(
  createServer(async (request, response) => {
    const body = await text(request);
    received = { url: request.url, type: request.headers['content-type'], body };
    const [, manner, kind] = request.url.split(/[/?]/);
    response.setHeader('Content-Type', 'application/json');
    REPLIES[manner](response, kind === 'graphql' ? await execute(body) : ORDER);
  }),
);
vi.stubEnv('API_URL', origin);

const { api: ky } = await setUp('ky');
const { api: got } = await setUp('got');
const { api: ofetch } = await setUp('ofetch');
const { api: openapi } = await setUp('openapi-fetch');
const { api: graphqlClient } = await setUp('graphql-request');
const { app } = await setUp('Hono');

describe.each([
  ['ky', (path, json) => ky.post(origin + path, { json }).json(), (error) => error.response.json()],
  [
    'got',
    (path, json) => got.post(origin + path, { json, responseType: 'json' }).json(),
    (error) => error.response.body,
  ],
  [
    'ofetch',
    (path, body) => ofetch(origin + path, { method: 'POST', body }),
    (error) => error.data,
  ],
])('%s', (_name, post, bodyOf) => {
  test.each(SUCCESSES)('sends an order, and reads one from a %s reply', async (manner) => {
    expect(await post(`/${manner}`, order)).toStrictEqual(order);
    expect(received).toMatchObject({ type: 'application/json', body: ORDER });
  });

  test('sends an array', async () => {
    await post('/sized', [id]);
    expect(received.body).toBe(`[${id}]`);
  });

  test("reads an error's body", async () => {
    expect(await bodyOf(await failure(post('/conflict', order)))).toStrictEqual(order);
  });

  test('gives the HTTP error for an error page', async () => {
    expect((await failure(post('/page', order))).message).toMatch(/403/);
  });

  test('takes an empty reply', async () => {
    expect(await post('/empty', order)).toBe('');
    expect(await post('/none', order)).toBeFalsy();
  });
});

describe('ofetch', () => {
  const post = (options) => ofetch(`${origin}/sized`, { method: 'POST', ...options });

  test('still sends forms and text', async () => {
    await post({ body: { id }, headers: FORM });
    expect(received.body).toBe(`id=${id}`);
    await post({ body: new URLSearchParams({ a: '1' }) });
    expect(received.body).toBe('a=1');
    await post({ body: ORDER });
    expect(received.body).toBe(ORDER);
  });

  test('downloads only without parseResponse', async () => {
    expect(await post({ responseType: 'blob' })).toStrictEqual(order);
    expect(await post({ responseType: 'blob', parseResponse: undefined })).toBeInstanceOf(Blob);
  });
});

describe('openapi-fetch', () => {
  test.each(SUCCESSES)('sends an order, and reads one from a %s reply', async (manner) => {
    const { data, response } = await openapi.POST(`/${manner}`, { body: order });
    expect(data).toStrictEqual(order);
    expect(response.status).toBe(200);
    expect(received).toMatchObject({ type: 'application/json', body: ORDER });
  });

  test('would round a chunked reply with jsonumFetch alone', async () => {
    const client = createClient({ baseUrl: origin, fetch: jsonumFetch() });
    expect((await client.GET('/sized')).data.id).toBe(id);
    expect((await client.GET('/chunked')).data.id).toBe(Number(id));
  });

  test('gives the big numbers of an error as strings', async () => {
    const { error, response } = await openapi.GET('/conflict');
    expect(error).toEqual({ id: `${id}`, amount: amount.text, name: 'é' });
    expect(response.status).toBe(409);
  });

  test.each([
    ['/page', {}],
    ['/empty', {}],
    ['/none', {}],
    ['/chunked', { parseAs: 'text' }],
  ])('reads %s with %j as it did before', async (path, options) => {
    const { data, error } = await createClient({ baseUrl: origin }).GET(path, options);
    expect(await openapi.GET(path, options)).toMatchObject(error ? { error } : { data });
  });

  test('still sends forms', async () => {
    const body = new FormData();
    body.set('a', 'value');
    await openapi.POST('/sized', { body });
    expect(received.body).toContain('name="a"\r\n\r\nvalue');
    await openapi.POST('/sized', {
      body: { id },
      headers: FORM,
      bodySerializer: defaultBodySerializer,
    });
    expect(received.body).toBe(`id=${id}`);
  });

  test('needs a JsonNumber in a URL as a string', async () => {
    await openapi.GET('/sized/{id}', { params: { path: { id: String(id) }, query: { amount } } });
    expect(received.url).toBe(`/sized/${id}?amount[text]=${amount}`);
  });
});

describe('graphql-request', () => {
  const variables = { id: new JsonNumber(`${id}`) };
  const request = (manner, fields, values = variables) =>
    graphqlClient
      .setEndpoint(`${origin}/${manner}/graphql`)
      .request(`query ($id: Long) { ${fields} }`, values);

  test.each(SUCCESSES)('sends an id, and reads it from a %s reply', async (manner) => {
    expect(await request(manner, 'id(id: $id)')).toStrictEqual(variables);
    expect(received.body).toContain(`"variables":{"id":${id}}`);
  });

  test('gives a GraphQL error with its partial data, unless a variable is a bigint', async () => {
    const error = await failure(request('sized', 'id(id: $id) broken'));
    expect(error.message).toMatch(/^No such order/);
    expect(error.response.data.id).toStrictEqual(variables.id);
    expect(await failure(request('sized', 'id(id: $id) broken', { id }))).toBeInstanceOf(TypeError);
  });
});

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
    .post('/problem', (c) => c.json({ a: 1 }, 422, { 'Content-Type': 'application/problem+json' }))
    .post('/earlier', (c) => {
      c.status(203);
      c.header('X-Tag', 'c');
      return c.json(undefined);
    });
}

const serve = (hono) =>
  listen(createAdaptorServer({ fetch: withRoutes(hono).fetch, overrideGlobalObjects: false }));
const [exactHono, stockHono] = [await serve(app), await serve(new Hono())];

describe('Hono', () => {
  const headers = { 'Content-Type': 'application/json' };

  async function post(url, body) {
    const response = await fetch(url, { method: 'POST', headers, body, duplex: 'half' });
    const { date: _date, ...rest } = Object.fromEntries(response.headers);
    return { status: response.status, headers: rest, body: await response.text() };
  }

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

  test('has a client that reads and writes exactly', async () => {
    const client = hc(exactHono, { fetch: jsonumFetch() });
    const response = await client.echo.$post({}, { headers, init: { body: stringify(order) } });
    expect(await response.json()).toStrictEqual(order);
  });
});
