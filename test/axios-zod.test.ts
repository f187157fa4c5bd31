import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { installJsonum, jsonumAxios } from '@jsonum/axios';
import { JsonNumber } from '@jsonum/core';
import { z } from '@jsonum/zod';
import axios from 'axios';
import { afterAll, beforeAll, expect, test } from 'vitest';

const BODY = '{"id":512281913614499841,"parent":5,"mass":1.0,"net":10.50,"lat":3.3333333333333333}';
const LAT = Number('3.3333333333333333');

const Order = z.object({
  id: z.jsonumInt64(),
  parent: z.jsonumInt64(),
  mass: z.jsonumFloat(),
  net: z.jsonumDecimal(),
});

const server = createServer(async (request, response) => {
  const received = await text(request);
  response.setHeader('content-type', 'application/json');
  response.end(received ? JSON.stringify({ received }) : BODY);
});
let baseURL = '';

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  baseURL = `http://127.0.0.1:${server.address().port}`;
});

afterAll(async () => {
  await once(server.close(), 'close');
});

const client = (config = {}) => axios.create({ baseURL, proxy: false, ...config });

test('a response reaches the number schemas exactly', async () => {
  const { data } = await client({ transformResponse: jsonumAxios() }).get('/');
  expect(Order.parse(data)).toEqual({
    id: 512281913614499841n,
    parent: 5n,
    mass: 1,
    net: new JsonNumber('10.5'),
  });
});

test('an existing schema is fitted as the last transform', async () => {
  const Place = z.jsonum(z.object({ id: z.int64(), parent: z.int64(), lat: z.number() }));
  const transformResponse = [jsonumAxios(), (data) => Place.parse(data)];
  const { data } = await client({ transformResponse }).get('/');
  expect(data).toEqual({ id: 512281913614499841n, parent: 5n, lat: LAT });
});

test("an id that axios's default transform rounded is refused, with the remedy", async () => {
  const { data } = await client().get('/');
  expect(Order.safeParse(data).error.issues).toMatchObject([
    { path: ['id'], message: expect.stringContaining('parse the JSON with jsonum') },
  ]);
});

test.runIf('encode' in z)('an encoded value goes back as it was written', async () => {
  const api = installJsonum(client(), { keep: 'spelling' });
  const order = Order.parse((await api.get('/')).data);
  const { data } = await api.post('/', z.encode(Order, order));
  expect(data.received).toBe('{"id":512281913614499841,"parent":5,"mass":1.0,"net":10.50}');
});
