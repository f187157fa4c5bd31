import { once } from 'node:events';
import { createServer } from 'node:http';
import { jsonumAxios } from '@jsonum/axios';
import { JsonNumber, stringify } from '@jsonum/core';
import { registerJsonum, registerNumberClass } from '@jsonum/superjson';
import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import axios from 'axios';
import Decimal from 'decimal.js';
import { SuperJSON } from 'superjson';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const DOCUMENT =
  '{"id":512281913614499841,"total":1234567890123456789012345678.1234,' +
  '"lines":[{"net":10.50,"rate":1e400},{"net":-0,"rate":0.5}]}';

const createTransformer = () =>
  registerNumberClass(registerJsonum(new SuperJSON()), Decimal, 'decimal.js');
const urlOf = (server) => `http://127.0.0.1:${server.address().port}`;

const upstream = createServer((_, response) => response.end(DOCUMENT));
const api = axios.create({ proxy: false, transformResponse: jsonumAxios({ keep: 'spelling' }) });

const trpc = initTRPC.create({ transformer: createTransformer() });
const anyInput = trpc.procedure.input((input) => input);
const server = createHTTPServer({
  router: trpc.router({
    load: trpc.procedure.query(async () => (await api.get(urlOf(upstream))).data),
    echo: anyInput.query(({ input }) => input),
    save: anyInput.mutation(({ input }) => ({ saved: stringify(input), input })),
  }),
});

beforeAll(() =>
  Promise.all([upstream, server].map((each) => once(each.listen(0, '127.0.0.1'), 'listening'))),
);
afterAll(() => {
  upstream.close();
  server.close();
});

describe.each(Object.entries({ httpLink, httpBatchLink, httpBatchStreamLink }))('%s', (_, link) => {
  const connect = () =>
    createTRPCClient({ links: [link({ url: urlOf(server), transformer: createTransformer() })] });

  test('a document from axios passes through a query and a mutation', async () => {
    const client = connect();
    const document = await client.load.query();
    expect(document.id).toBe(512281913614499841n);
    expect(document.lines[0].net).toStrictEqual(new JsonNumber('10.50'));
    expect(await client.save.mutate(document)).toStrictEqual({ saved: DOCUMENT, input: document });
  });

  test("a query's input travels in the URL, beside other types", async () => {
    const input = {
      total: new Decimal('0.1234567890123456789012'),
      at: new Date(0),
      rate: new JsonNumber('1E+3'),
    };
    expect(await connect().echo.query(input)).toStrictEqual(input);
  });
});

test('a tampered payload is a 400', async () => {
  const response = await fetch(`${urlOf(server)}/save`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ json: '1,"admin":true', meta: { values: [['custom', 'jsonum']] } }),
  });
  expect(response.status).toBe(400);
  expect(await response.text()).toContain('Expected decimal');
});
