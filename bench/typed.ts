import { deepStrictEqual, ok } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createJsonum, type Fields, float, int64, parse } from '@jsonum/core';
import { fromJsonSchema, fromOpenApi } from '@jsonum/core/schema';
import { orders } from './documents.ts';
import { LIBRARIES } from './libraries.ts';
import { flatten, medians, printRatios, type Tasks } from './measure.ts';

const ID = { type: 'integer', format: 'int64' };
const TEXT = { type: 'string' };
const ORDER = {
  type: 'object',
  properties: {
    id: ID,
    customerId: ID,
    name: TEXT,
    email: TEXT,
    price: { type: 'number', format: 'double' },
    paid: { type: 'boolean' },
    tags: { type: 'array', items: TEXT },
  },
};

/** Three ways to give both ids and the price of each order their types. */
const SET_UPS: Record<string, Fields> = {
  '`fields`': { 'orders.*.id': int64(), 'orders.*.customerId': int64(), 'orders.*.price': float() },
  '`**` patterns': { '**.id': int64(), '**.*Id': int64(), '**.price': float() },
  'a schema': fromJsonSchema({ properties: { orders: { type: 'array', items: ORDER } } }),
};

export async function measureTyped(): Promise<void> {
  const text = orders(3000);
  const native = JSON.parse(text);
  const parsers: Tasks = { native: () => JSON.parse(text) };
  const writers: Tasks = { native: () => flatten(JSON.stringify(native)) };
  for (const [name, fields] of Object.entries(SET_UPS)) {
    const json = createJsonum({ fields });
    const value = json.parse(text);
    ok(typeof value.orders[0].customerId === 'bigint');
    deepStrictEqual(parse(json.stringify(value)), parse(text));
    parsers[name] = () => json.parse(text);
    writers[name] = () => flatten(json.stringify(value));
  }
  parsers['json-custom-numbers'] = () => LIBRARIES['json-custom-numbers']!.parse(text);
  printRatios('Parsing the orders with number types', await medians(parsers));
  printRatios('Writing the orders with number types', await medians(writers));
}

export async function measureSchemas(): Promise<void> {
  const file = createRequire(import.meta.url).resolve(
    '@octokit/openapi/generated/api.github.com.json',
  );
  const text = readFileSync(file, 'utf8');
  const document = JSON.parse(text);
  let issue = 0;
  const nextExchange = () => ({
    method: 'GET',
    url: `https://api.github.com/repos/octocat/hello-world/issues/${issue++}?per_page=100`,
    status: 200,
  });
  const firstCall = (): unknown =>
    parse('{"id":1,"user":{"id":2},"labels":[{"id":3}]}', {
      fields: fromOpenApi(document)(nextExchange()),
    });
  deepStrictEqual(firstCall(), { id: 1n, user: { id: 2n }, labels: [{ id: 3n }] });
  printRatios(
    "Starting on GitHub's API description",
    await medians({
      '`JSON.parse` of the description': () => JSON.parse(text),
      '`fromOpenApi` and the first call': firstCall,
    }),
  );

  const fieldsFor = fromOpenApi(document);
  const body = orders(7);
  printRatios(
    'A later call',
    await medians(
      {
        [`\`JSON.parse\` of ${body.length} bytes`]: () => JSON.parse(body),
        'the look-up of a new URL': () => fieldsFor(nextExchange()),
      },
      100,
    ),
  );
}
