// What people add to `parse` and `stringify`: number types, a reviver, options in each call.

import { deepStrictEqual, equal, notDeepStrictEqual } from 'node:assert/strict';
import {
  createJsonum,
  decimal,
  type Fields,
  float,
  int64,
  type JsonumOptions,
  parse,
  stringify,
} from '@jsonum/core';
import { fromJsonSchema } from '@jsonum/core/schema';
import jsonBigint from 'json-bigint';
import * as losslessJson from 'lossless-json';
import { embeddings, fullFloats, MESSAGE, orders, trades, users, withCorpus } from './documents.ts';
import type { Library } from './libraries.ts';
import { flatten } from './measure.ts';
import { optionRow, type Race, type Row } from './rows.ts';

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

/** Ways to type the orders. The first three give both ids `int64()` and the price `float()`. */
const SET_UPS: Record<string, Fields> = {
  patterns: { 'orders.*.id': int64(), 'orders.*.customerId': int64(), 'orders.*.price': float() },
  '`**` patterns': { '**.id': int64(), '**.*Id': int64(), '**.price': float() },
  'a schema': fromJsonSchema({ properties: { orders: { type: 'array', items: ORDER } } }),
  'ids as strings': { '**.id': int64({ as: 'string' }) },
  '`decimal()`': { 'orders.*.price': decimal() },
};

export function optionRows(): Row[] {
  return [
    ...idRows(),
    ...Object.entries(SET_UPS).map(([name, fields]) =>
      optionRow(`Parse orders, ${name}`, 'native', () => parsing(orders(3000), { fields })),
    ),
    ...Object.entries(SET_UPS).map(([name, fields]) =>
      optionRow(`Write orders, ${name}`, 'native', () => writing(orders(3000), { fields })),
    ),
    optionRow('Parse orders, a reviver', 'native with it', reviving),
    optionRow("Parse trades, `keep: 'spelling'`", 'native', () =>
      parsing(trades(5000), { keep: 'spelling' }),
    ),
    optionRow('Parse message, `fields` in each call', 'native', () =>
      parsingMessage({ fields: { id: int64({ as: 'string' }), total: float() } }),
    ),
    optionRow('Parse message, `integers` in each call', 'native', () =>
      parsingMessage({ integers: 'string' }),
    ),
    ...withCorpus('canada.json', (text) =>
      optionRow("Parse canada.json, `decimals: 'number'`", 'native', () =>
        parsing(text, { decimals: 'number' }),
      ),
    ),
    optionRow("Parse embeddings, `decimals: 'number'`", 'native', () =>
      parsing(embeddings(), { decimals: 'number' }),
    ),
    optionRow('Parse full floats, no option', 'lossless-json', () => {
      const text = JSON.stringify(fullFloats());
      return { baseline: () => losslessJson.parse(text), work: () => parse(text) };
    }),
  ];
}

/** `ids`, beside the set-up of json-bigint that also holds long integers as strings. */
function idRows(): Row[] {
  const ids = createJsonum({ ids: true });
  const peer = jsonBigint({ storeAsString: true });
  const parsingUsers = (library: Library) => (): Race => {
    const text = users(2000);
    deepStrictEqual(JSON.stringify(library.parse(text)), JSON.stringify(ids.parse(text)));
    return { baseline: () => JSON.parse(text), work: () => library.parse(text) };
  };
  return [
    optionRow('Parse users, `ids`', 'native', parsingUsers(ids)),
    optionRow('Parse users, json-bigint with `storeAsString`', 'native', parsingUsers(peer)),
    ...withCorpus('twitter.json', (text) =>
      optionRow('Parse twitter.json, `ids`', 'native', () => parsing(text, { ids: true })),
    ),
    optionRow('Parse orders, `ids` and `money`', 'native', () =>
      parsing(orders(3000), { ids: true, money: ['price'] }),
    ),
    optionRow('Write users, `ids`', 'native', () => writing(users(2000), { ids: true })),
  ];
}

function parsing(text: string, options: JsonumOptions): Race {
  const json = createJsonum(options);
  deepStrictEqual(JSON.parse(json.stringify(json.parse(text))), JSON.parse(text));
  return { baseline: () => JSON.parse(text), work: () => json.parse(text) };
}

function writing(text: string, options: JsonumOptions): Race {
  const json = createJsonum(options);
  const [native, typed] = [JSON.parse(text), json.parse(text)];
  notDeepStrictEqual(typed, parse(text));
  deepStrictEqual(parse(json.stringify(typed)), parse(text));
  return {
    baseline: () => flatten(JSON.stringify(native)),
    work: () => flatten(json.stringify(typed)),
  };
}

function reviving(): Race {
  const text = orders(3000);
  const reviver = (key: string, value: unknown): unknown => (key === 'paid' ? !value : value);
  equal(stringify(parse(stringify(parse(text, reviver)), reviver)), text);
  return { baseline: () => JSON.parse(text, reviver), work: () => parse(text, reviver) };
}

/** The options are a new object in each call, as they are where they are written in place. */
function parsingMessage(options: JsonumOptions): Race {
  const work = () => parse(MESSAGE, { ...options });
  equal(work().id, '512281913614499841');
  return { baseline: () => JSON.parse(MESSAGE), work, calls: 300 };
}
