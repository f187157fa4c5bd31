// Uses the core on strings, with nothing that Hermes lacks, and reports each result as text.

import * as jsonum from '@jsonum/core';
import { fromJsonSchema, fromOpenApi } from '@jsonum/core/schema';
import { parseStream, stringifyStream } from '@jsonum/core/stream';
import { audit, format, get, remove, set, update } from '@jsonum/core/text';

const { decimal, float, int64, integer, JsonNumber, parse, stringify, uint64 } = jsonum;
const { JsonLimitError, JsonNumberError, JsonSyntaxError } = jsonum;
const ERRORS = [JsonSyntaxError, JsonNumberError, JsonLimitError, SyntaxError, RangeError, Error];

const SCHEMA = {
  properties: { id: { format: 'int64' }, a: { type: 'number', format: 'double' } },
  additionalProperties: { $ref: '#' },
  items: { anyOf: [{ type: 'integer', format: 'uint64' }, { $ref: '#' }] },
};
const API = {
  swagger: '2.0',
  basePath: '/v1',
  paths: { '/orders/{id}': { get: { responses: { 200: { schema: { format: 'int64' } } } } } },
};

/** Spells a value out with its types and key order, without the help of `stringify`. */
function spell(value) {
  if (value instanceof JsonNumber) return `JsonNumber ${value}`;
  if (Object(value) !== value) return `${typeof value} ${Object.is(value, -0) ? '-0' : value}`;
  const members = Object.keys(value).map((key) => `${key}: ${spell(value[key])}`);
  return Array.isArray(value) ? `[${members}]` : `{${members}}`;
}

function spellError(error) {
  const classes = ERRORS.map((Class) => error instanceof Class);
  const { name, message, code, path, line, column, position } = error;
  return spell({ classes, name, message, code, path, line, column, position });
}

function attempt(call) {
  try {
    return spell(call());
  } catch (error) {
    return spellError(error);
  }
}

const PARSE_OPTIONS = [
  undefined,
  { keep: 'spelling' },
  { keep: 'all', integers: 'JsonNumber' },
  { integers: 'string', decimals: 'number' },
  { integers: (text, path) => `${path}=${text}`, decimals: 'error' },
  { duplicateKeys: 'error', maxDepth: 2, maxNumberLength: 20 },
  { fields: { '**.id': int64(), '**.a': float(), '**.b': decimal() } },
  { fields: { '*': uint64({ as: 'string' }) } },
  { fields: fromJsonSchema(SCHEMA) },
  (key, value, { source }) => (source ? `${key}=${source}` : value),
];

const STRINGIFY_OPTIONS = [
  undefined,
  { space: 2, sortKeys: true, escapeHtml: true },
  { quote: 'unsafe', precision: 5, nonFinite: 'error' },
  { fields: { '**.id': integer({ quoted: true }), '**.a': float({ places: 2, round: true }) } },
  { fields: fromJsonSchema(SCHEMA) },
  { maxDepth: 2 },
  ['a', 'id'],
  (_key, value) => (typeof value === 'bigint' ? -value : value),
];

const TYPES = [
  jsonum.int8(),
  jsonum.uint32(),
  int64(),
  uint64(),
  integer(),
  int64({ as: 'number' }),
  uint64({ min: 1, max: '18446744073709551614' }),
  integer({ as: 'number' }),
  integer({ max: 10 }),
  decimal({ min: '-0.5', as: 'string' }),
  float(),
  float({ places: 3 }),
];

function useDocument(text) {
  return [
    ...PARSE_OPTIONS.map((options) => attempt(() => parse(text, options))),
    ...STRINGIFY_OPTIONS.map((options) => attempt(() => stringify(parse(text), options))),
    attempt(() => [format(text), get(text, 'a'), audit(text)]),
    attempt(() => [set(text, 'a', 1n), remove(text, 'a')]),
    attempt(() => update(text, { b: parse(text)?.a, ...parse(text), id: 1 })),
  ];
}

function useLiteral(literal) {
  const number = new JsonNumber(literal);
  return [
    ...TYPES.flatMap((type) => [
      attempt(() => parse(literal, { fields: { '': type } })),
      attempt(() => stringify(parse(literal), { fields: { '': type } })),
    ]),
    ...['toNumber', 'toBigInt', 'toJSON', 'valueOf'].map((name) => attempt(() => number[name]())),
    attempt(() => [number.toFixed(2), number.toPrecision(20), number.compare(2n ** 63n)]),
  ];
}

/** Values that no text gives. */
function useValues() {
  class Point {
    x = 1n;
  }
  const exchange = { method: 'GET', url: 'https://example.com/v1/orders/7?a=1', status: 200 };
  const cycle = {};
  cycle.self = cycle;
  return [
    attempt(() => stringify([new Date(0), new Point(), new Map(), undefined, () => {}, NaN, -0])),
    attempt(() => stringify([Object(1), Object('a'), Object(true), Object(2n)])),
    attempt(() => stringify({ toJSON: () => 1n })),
    attempt(() => stringify(cycle)),
    attempt(() => parse('7', { fields: fromOpenApi(API)(exchange) })),
    attempt(() => parse('1', { kep: 'all' })),
    attempt(() => jsonum.createJsonum({ keep: 'all' }).parse('[1.0]')),
    attempt(() => [Object.keys(new JsonNumber('1.0')), Object.isFrozen(new JsonNumber('1.0'))]),
  ];
}

async function useStreams(chunks) {
  const results = [];
  try {
    for await (const line of stringifyStream(parseStream(chunks))) results.push(line);
  } catch (error) {
    results.push(spellError(error));
  }
  return results;
}

/** Gives the results for each input, by that input. */
export async function exercise({ texts, literals }) {
  return [
    ...texts.map((text) => [text.slice(0, 200), useDocument(text)]),
    ...literals.map((literal) => [literal, useLiteral(literal)]),
    ['values', useValues()],
    ['streams', await useStreams(['{"t":12628123493', '94000001}\n"é"\n[1,', '?'])],
  ];
}
