// Uses every entry point, with nothing that a browser lacks, and reports each result as text.

import { installJsonum } from '@jsonum/axios';
import { Int64String, parseInstance, stringifyInstance } from '@jsonum/class-transformer';
import { float, int64, JsonNumber, parse, stringify } from '@jsonum/core';
import { fromOpenApi } from '@jsonum/core/schema';
import { parseEvents, parseStream, stringifyStream } from '@jsonum/core/stream';
import { audit, format, get, update } from '@jsonum/core/text';
import { jsonumFetch, jsonumQuotingFetch } from '@jsonum/fetch';
import { registerJsonum } from '@jsonum/superjson';
import { z } from '@jsonum/zod';
import axios from 'axios';
import { SuperJSON } from 'superjson';
import { CASES, QUOTING_CASES, reply, runCase } from './cases.js';

const SETTINGS = '{ "id": 512281913614499841, "price": 10.50, "weight": 1.0 }';

function attempt(call) {
  try {
    return call();
  } catch (error) {
    return `${error.name} ${error.code}: ${error.message}`;
  }
}

const withTypes = (value) => stringify(value, { quote: 'always' });

function sourcesOf(text) {
  const sources = [];
  parse(text, (_key, _value, { source }) => sources.push(source));
  return sources.join();
}

/** The cases in which our fetch functions differ from this runtime's own, or from what is expected. */
async function fetchDifferences(origin) {
  const quoting = jsonumQuotingFetch({ fields: { id: int64(), n: int64(), weight: float() } });
  const differences = [];
  for (const name of Object.keys(CASES)) {
    const stock = await runCase(name, fetch, origin);
    if ((await runCase(name, jsonumFetch(), origin)) !== stock) differences.push(name);
    const quoted = await runCase(name, quoting, origin);
    if (quoted !== stock) differences.push(`quoting: ${name} gave ${quoted}, not ${stock}`);
  }
  for (const [name, [use, expected]] of Object.entries(QUOTING_CASES)) {
    const result = JSON.stringify(await use(quoting, origin).catch(String));
    if (result !== JSON.stringify(expected)) differences.push(`quoting: ${name} gave ${result}`);
  }
  return differences;
}

/** Reads events from a real response, a byte at a time. */
async function readEvents(origin) {
  const stream = '\uFEFFid: é😀\r\ndata: [512281913614499841]\r\n\r\n';
  const response = await fetch(origin + reply(stream));
  const bytes = new Uint8Array(await response.arrayBuffer());
  const events = parseEvents(Array.from(bytes, (byte) => Uint8Array.of(byte)));
  return withTypes((await events.next()).value);
}

async function readThroughGlobalFetch(origin) {
  const stock = fetch;
  globalThis.fetch = jsonumFetch({
    fields: ({ status }) => (status === 201 ? { n: int64() } : undefined),
  });
  const body = '{"id":512281913614499841,"n":7}';
  const response = await globalThis.fetch(origin + reply(body, { status: 201, rest: 'later' }));
  globalThis.fetch = stock;
  return withTypes([await response.clone().json(), await response.json()]);
}

/** Echoes an order that only the API's description gives types to, and reads it both ways. */
async function echoByDescription(origin) {
  const properties = { id: { format: 'int64' }, weight: { format: 'double' } };
  const json = { content: { 'application/json': { schema: { properties } } } };
  const paths = { '/echo': { post: { requestBody: json, responses: { 200: json } } } };
  const fields = fromOpenApi({ openapi: '3.1.0', paths });
  const api = installJsonum(axios.create({ baseURL: origin, proxy: false }), { fields });
  const { data, config } = await api.post('echo', { id: 7, weight: 2 });
  const response = await jsonumFetch({ fields })(`${origin}/echo`, {
    method: 'post',
    body: config.data,
  });
  return [config.data, withTypes(data), withTypes(await response.json())];
}

export async function exercise(origin) {
  const api = installJsonum(axios.create({ baseURL: origin, proxy: false }));
  const { texts, bytes } = (await api.get('/inputs')).data;
  const echo = await api.post('/echo', {
    id: 512281913614499841n,
    amount: new JsonNumber('12345678901234567890.5'),
  });
  const { body } = await fetch(`${origin}/echo`, {
    method: 'POST',
    body: '{"t":1262812349394000001}\n"é😀"\n',
  });
  let lines = '';
  for await (const line of stringifyStream(parseStream(body))) lines += line;
  class Order {}
  Int64String()(Order.prototype, 'id');
  const superjson = registerJsonum(new SuperJSON());

  return {
    transport: echo.request.constructor.name,
    fetchDifferences: await fetchDifferences(origin),
    adapters: {
      axios: withTypes(echo.data),
      fetch: await readThroughGlobalFetch(origin),
      openApi: await echoByDescription(origin),
      zod: withTypes(z.object({ id: z.jsonumInt64() }).parse(echo.data)),
      classTransformer: stringifyInstance(parseInstance(Order, '{"id":512281913614499841}')),
      superjson: stringify(superjson.parse(superjson.stringify(echo.data))),
      stream: lines,
      update: update(SETTINGS, { ...JSON.parse(SETTINGS), weight: 2 }),
    },
    core: [
      ...texts.flatMap((text) => [
        attempt(() => withTypes(parse(text))),
        attempt(() => stringify(parse(text, { keep: 'spelling' }), null, 2)),
        attempt(() => sourcesOf(text)),
        attempt(() => update(text, [parse(text), 1])),
        attempt(() => format(text) + withTypes([get(text, 'a'), audit(text)])),
      ]),
      ...bytes.map((codes) => attempt(() => withTypes(parse(new Uint8Array(codes))))),
      await readEvents(origin),
      new JsonNumber('12345678901234567890.5').toLocaleString('en-US'),
      stringify({ m: 1 }, { fields: { m: float({ places: 2 }) } }),
      stringify([1n, JSON.rawJSON?.('1.0') ?? new JsonNumber('1.0')], null, 1),
    ],
  };
}
