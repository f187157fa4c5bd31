// Runs the very set-ups that docs/4-libraries/other-clients.md gives, against a real server. The
// generated and heavy clients are in compat/clients.test.ts.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { buildSchema, graphql } from 'graphql';
import { hc } from 'hono/client';
import { JsonNumber, parse, stringify } from 'jsonum';
import { jsonumFetch } from 'jsonum/fetch';
import ky from 'ky';
import { ofetch } from 'ofetch';
import createClient from 'openapi-fetch';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { ROOT } from './support/run.ts';
import { importSample } from './support/samples.ts';

const id = 512281913614499841n;
const price = new JsonNumber('12345678901234567890.50');
const order = { id, price, name: 'é' };
const ORDER = `{"id":${id},"price":${price},"name":"é"}`;

const setUp = (heading) => importSample(join(ROOT, 'docs/4-libraries/other-clients.md'), heading);
const failure = (promise) => promise.then(expect.unreachable, (error) => error);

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
  problem: (response, body) =>
    response.writeHead(422, { 'Content-Type': 'application/problem+json' }).end(body),
  broken: (response, body) => response.end(body.slice(0, -1)),
  deep: (response) => response.end('['.repeat(1001) + ']'.repeat(1001)),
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
const server = createServer(async (request, response) => {
  const body = await text(request);
  received = { url: request.url, type: request.headers['content-type'], body };
  const [, manner, kind] = request.url.split(/[/?]/);
  response.setHeader('Content-Type', 'application/json');
  REPLIES[manner](response, kind === 'graphql' ? await execute(body) : ORDER);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => {
  server.closeAllConnections();
  server.close();
});
const baseUrl = `http://127.0.0.1:${server.address().port}`;
vi.stubEnv('API_URL', baseUrl);

const { fetch } = await setUp('Any client that takes a fetch');
const { api: hookedKy } = await setUp('ky');
const { api: got } = await setUp('got');
const { api: graphqlClient } = await setUp('graphql-request');
const { post: superagentPost } = await setUp('superagent');

function reduxApi(fetch) {
  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl, fetchFn: fetch }),
    endpoints: (build) => ({ call: build.query({ query: (request) => request }) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  });
  return { store, call: (request) => store.dispatch(api.endpoints.call.initiate(request)) };
}

/** Each posts a body through a `fetch`, and gives what the client makes of the reply, good or bad. */
const TAKE_A_FETCH = {
  async Hono(fetch, manner, json) {
    return (await hc(baseUrl, { fetch })[manner].$post({ json })).json();
  },
  ky: (fetch, manner, json) =>
    ky
      .create({ fetch })
      .post(`${baseUrl}/${manner}`, { json })
      .json()
      .catch((error) => error.response?.json() ?? Promise.reject(error)),
  ofetch: (fetch, manner, body) =>
    ofetch
      .create({}, { fetch })(`${baseUrl}/${manner}`, { method: 'POST', body })
      .catch((error) => error.data ?? Promise.reject(error)),
  async 'openapi-fetch'(fetch, manner, body) {
    const { data, error } = await createClient({ baseUrl, fetch }).POST(`/${manner}`, { body });
    return data ?? error;
  },
  async 'RTK Query'(fetch, url, body) {
    const { data, error } = await reduxApi(fetch).call({ url, method: 'POST', body });
    if (error?.status === 'FETCH_ERROR') throw new Error(error.error);
    return data ?? error?.data;
  },
};

describe.each(Object.entries(TAKE_A_FETCH))('%s with a quoting fetch', (_name, post) => {
  const held = { id: `${id}`, price: price.text, name: 'é' };

  test.each([...SUCCESSES, 'conflict', 'problem'])(
    'sends an order, and reads one from a %s reply',
    async (manner) => {
      expect(await post(fetch, manner, held)).toStrictEqual(held);
      expect(received).toMatchObject({ type: 'application/json', body: ORDER });
    },
  );

  test('sends nothing when a value does not fit', async () => {
    received = undefined;
    const error = await failure(post(fetch, 'sized', { id: '1.5' }));
    expect(error.message).toContain('Expected a whole number (int64), found 1.5 (at id');
    expect(received).toBeUndefined();
  });

  test.each(['page', 'broken', 'empty', 'none'])('takes a %s reply as before', async (manner) => {
    const outcome = (fetch) => post(fetch, manner, held).catch((error) => error.name);
    expect(await outcome(fetch)).toStrictEqual(await outcome(globalThis.fetch));
  });
});

test.each(['openapi-fetch', 'RTK Query'])('%s would round with jsonumFetch', async (name) => {
  expect((await TAKE_A_FETCH[name](jsonumFetch(), 'chunked', {})).id).toBe(Number(id));
});

test("RTK Query's store keeps an id through JSON, and Redux does not warn", async () => {
  const warn = vi.spyOn(console, 'error');
  const { store, call } = reduxApi(fetch);
  await call('sized');
  const [query] = Object.values(JSON.parse(JSON.stringify(store.getState())).api.queries);
  expect(query.data.id).toBe(`${id}`);
  expect(warn).not.toHaveBeenCalled();
});

describe.each([
  [
    'ky',
    (path, json) => hookedKy.post(baseUrl + path, { json }).json(),
    (error) => error.response.json(),
  ],
  [
    'got',
    (path, json) => got.post(baseUrl + path, { json, responseType: 'json' }).json(),
    (error) => error.response.body,
  ],
  [
    'superagent',
    async (path, value) => (await superagentPost(baseUrl + path, value)).body,
    (error) => error.response.body,
  ],
])('%s with its own hooks', (_name, post, bodyOf) => {
  test.each(SUCCESSES)('sends an order, and reads one from a %s reply', async (manner) => {
    expect(await post(`/${manner}`, order)).toStrictEqual(order);
    expect(received).toMatchObject({ type: 'application/json', body: ORDER });
  });

  test('sends an array', async () => {
    await post('/sized', [id]);
    expect(received.body).toBe(`[${id}]`);
  });

  test.each(['conflict', 'problem'])('reads the body of a %s', async (manner) => {
    expect(await bodyOf(await failure(post(`/${manner}`, order)))).toStrictEqual(order);
  });

  test('gives the HTTP error for an error page', async () => {
    const { response } = await failure(post('/page', order));
    expect(response.status ?? response.statusCode).toBe(403);
  });

  test('rejects a reply that is not JSON, or is past a limit', async () => {
    expect((await failure(post('/broken', order))).message).toMatch(/Expected .*,.* or .*}/);
    expect((await failure(post('/deep', order))).message).toContain('maxDepth');
  });

  test('takes an empty reply', async () => {
    expect(await post('/empty', order)).toBe('');
    expect(await post('/none', order)).toBe('');
  });
});

describe('graphql-request', () => {
  const variables = { id: new JsonNumber(`${id}`) };
  const request = (manner, fields, values = variables) =>
    graphqlClient
      .setEndpoint(`${baseUrl}/${manner}/graphql`)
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
