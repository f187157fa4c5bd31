// The HTTP clients with an API's description as their only set-up.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { installJsonum } from '@jsonum/axios';
import { stringify } from '@jsonum/core';
import { fromOpenApi } from '@jsonum/core/schema';
import { jsonumFetch } from '@jsonum/fetch';
import axios from 'axios';
import { afterAll, describe, expect, test } from 'vitest';

const json = (schema) => ({ description: '', content: { 'application/json': { schema } } });
const order = json({ $ref: '#/components/schemas/Order' });
const int64 = { type: 'integer', format: 'int64' };
const double = { type: 'number', format: 'double' };
const responses = { 200: order, '4XX': json({ type: 'object', properties: { missing: int64 } }) };
const document = {
  openapi: '3.0.3',
  info: { title: 'Orders', version: '1' },
  servers: [{ url: 'https://shop.example/v1' }],
  paths: { '/orders/{id}': { get: { responses }, put: { requestBody: order, responses } } },
  components: { schemas: { Order: { type: 'object', properties: { id: int64, weight: double } } } },
};

const id = 512281913614499841n;
const BODIES = {
  '/v1/orders/7': '{"id":7,"weight":1.0}',
  [`/v1/orders/${id}`]: `{"id":${id},"weight":3.3333333333333333}`,
  '/v1/undescribed': `{"id":7,"big":${id}}`,
};

let received;
const server = createServer(async (request, response) => {
  received = await text(request);
  const [path] = request.url.split('?');
  if (path === '/v1/orders/6') response.writeHead(301, { Location: '/v1/undescribed' }).end();
  else response.writeHead(path in BODIES ? 200 : 404).end(BODIES[path] ?? '{"missing":8}');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => {
  server.closeAllConnections();
  server.close();
});
const baseURL = `http://127.0.0.1:${server.address().port}/v1`;

function withAxios(adapter) {
  const api = axios.create({ baseURL, adapter, proxy: false });
  installJsonum(api, { fields: fromOpenApi(document) });
  return {
    get: async (url) => (await api.get(url).catch((error) => error.response)).data,
    put: api.put,
  };
}

function withFetch() {
  const fields = fromOpenApi(document);
  const fetch = jsonumFetch({ fields });
  return {
    get: async (path) => (await fetch(baseURL + path)).json(),
    put(path, value) {
      const [method, url] = ['PUT', baseURL + path];
      return fetch(url, { method, body: stringify(value, { fields: fields({ method, url }) }) });
    },
  };
}

describe.each([
  ["axios's http adapter", withAxios('http')],
  ["axios's fetch adapter", withAxios('fetch')],
  ['fetch', withFetch()],
])('%s', (_name, api) => {
  test.each([
    [7n, 1],
    [id, 10 / 3],
  ])('reads the id %s and the weight %d, and sends back an edit', async (id, weight) => {
    const order = await api.get(`/orders/${id}?expand=all`);
    expect(order).toStrictEqual({ id, weight });
    await api.put(`/orders/${order.id}`, { ...order, weight: 2 });
    expect(received).toBe(`{"id":${id},"weight":2.0}`);
  });

  test("types an error's body", async () => {
    expect(await api.get('/orders/8')).toStrictEqual({ missing: 8n });
  });

  test('goes by value on a route that is not described, unless a described one led there', async () => {
    expect(await api.get('/undescribed')).toStrictEqual({ id: 7, big: id });
    expect(await api.get('/orders/6')).toStrictEqual({ id: 7n, big: id });
  });
});
