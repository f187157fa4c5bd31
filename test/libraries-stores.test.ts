// Runs the very set-ups that docs/4-libraries/databases.md gives, but for Postgres, and checks its limits.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createClient } from '@clickhouse/client';
import { JsonNumber, parse, stringify } from 'jsonum';
import Keyv from 'keyv';
import mysql from 'mysql2';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from './support/run.ts';
import { importSample } from './support/samples.ts';

const id = 512281913614499841n;
const amount = new JsonNumber('12345678901234567890.5');

const setUp = (heading) => importSample(join(ROOT, 'docs/4-libraries/databases.md'), heading);
const { createCache } = await setUp('Keyv');
const { client } = await setUp('TanStack Query');

describe('Keyv', () => {
  test('stores exact numbers as JSON, and reads them back by value', async () => {
    const store = new Map();
    const cache = createCache(store);
    await cache.set('order', { id, amount, parent: 5n, note: ':a' });
    expect([...store.values()]).toEqual([
      `{"value":{"id":${id},"amount":${amount},"parent":5,"note":":a"}}`,
    ]);
    const expected = { id, amount, parent: 5, note: ':a' };
    expect(await createCache(store).get('order')).toStrictEqual(expected);
    expect(await cache.getMany(['order', 'none'])).toStrictEqual([expected, undefined]);
  });

  test('still keeps the time of expiry', async () => {
    const cache = createCache(new Map());
    await cache.set('id', id, 60_000);
    expect(await cache.get('id', { raw: true })).toEqual({
      value: id,
      expires: expect.any(Number),
    });
  });

  test('alone, throws on a bigint and makes a string of a JsonNumber', async () => {
    const stock = new Keyv();
    await expect(stock.set('id', id)).rejects.toThrow('BigInt');
    await stock.set('order', { amount });
    expect(await stock.get('order')).toEqual({ amount: amount.text });
  });
});

test('TanStack Query tells apart two ids that share a double, in any order of keys', async () => {
  onTestFinished(() => client.clear());
  const keyOf = (id) => ['order', { id, page: 1 }];
  for (const one of [id, id + 1n]) {
    await client.fetchQuery({ queryKey: keyOf(one), queryFn: () => ({ id: one }) });
  }
  expect(client.getQueryData(['order', { page: 1, id }])).toEqual({ id });

  await client.invalidateQueries({ queryKey: keyOf(id + 1n), exact: true });
  const states = [id, id + 1n].map((one) => client.getQueryState(keyOf(one)).isInvalidated);
  expect(states).toEqual([false, true]);
});

test("mysql2 writes a bigint bare, and a JsonNumber's text as a string", () => {
  expect(mysql.format('select ?, ?', [id, amount.text])).toBe(`select ${id}, '${amount}'`);
});

describe("ClickHouse's client", () => {
  const ROW = `{"id":${id},"amount":${amount}}\n`;

  /** The server only answers with one row, and notes what it was sent. */
  async function connect(options?) {
    const sent = {};
    const server = createServer(async (request, response) => {
      sent.query = Object.fromEntries(new URL(request.url, 'http://127.0.0.1').searchParams);
      sent.body = Buffer.concat(await request.toArray()).toString();
      response.end(ROW);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${server.address().port}`;
    const clickHouse = createClient({ url, ...options });
    onTestFinished(() => clickHouse.close().then(() => void server.close()));
    return { clickHouse, sent };
  }

  test('sends a JsonNumber as a map, and its text or a bigint as digits', async () => {
    const { clickHouse, sent } = await connect();
    await clickHouse.command({
      query: 'select 1',
      query_params: { id, amount, text: amount.text },
    });
    expect(sent.query).toMatchObject({
      param_id: `${id}`,
      param_amount: `{'text':'${amount}'}`,
      param_text: amount.text,
    });
  });

  test('reads and inserts rows exactly with the option json', async () => {
    const { clickHouse, sent } = await connect({ json: { parse, stringify } });
    const format = 'JSONEachRow';
    const values = await (await clickHouse.query({ query: 'select 1', format })).json();
    expect(values).toStrictEqual([{ id, amount }]);
    await clickHouse.insert({ table: 'orders', values, format });
    expect(sent.body).toBe(ROW);
  });
});
