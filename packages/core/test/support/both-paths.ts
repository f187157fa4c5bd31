// Holds each fast path to the general one beside it. The tests and the fuzzer share this.

import { equal } from 'node:assert/strict';
import { decimal, float, int8, int32, int64, integer, uint64 } from '@jsonum/core';
import { fromJsonSchema } from '@jsonum/core/schema';
import fc from 'fast-check';
import { compile } from '../../src/options.ts';
import { parseFast } from '../../src/parse/fast.ts';
import { parseGeneral } from '../../src/parse/general.ts';
import { parseText } from '../../src/parse/parse.ts';
import { stringifyFast } from '../../src/stringify/fast.ts';
import { stringifyGeneral } from '../../src/stringify/general.ts';
import { describeValue } from './helpers.ts';

const custom = { name: 'boxed', decode: (input) => [`${input}`], encode: (value) => [`${value}`] };
const types = fc.oneof(
  {
    weight: 12,
    arbitrary: fc.constantFrom(
      ...[
        int8(),
        int32(),
        int64(),
        uint64(),
        integer(),
        float(),
        float(),
        integer({ as: 'string' }),
      ],
      ...[int64({ as: 'number' }), int64({ quoted: true }), integer({ accept: 'quoted' })],
      ...[float({ max: 1e18 }), float({ places: 2, round: true }), float({ quoted: true })],
    ),
  },
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      decimal(),
      decimal(),
      decimal({ as: 'string' }),
      decimal({ min: 0 }),
      decimal({ accept: 'quoted' }),
      custom,
    ),
  },
);

const patterns = fc.dictionary(
  fc.constantFrom('', '*', '1', 'a', '*.*', '**', '**', '**.id', '**.a', '**.0', '**.*1', 'b.**'),
  fc.option(types, { freq: 12 }),
  { minKeys: 1, maxKeys: 3, noNullPrototype: true },
);

const schemas = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3 },
    fc.record(
      {
        format: fc.constantFrom('int32', 'int64', 'int64', 'uint64', 'double', 'double', 'other'),
        type: fc.constantFrom('integer', 'number', 'number', ['number', 'string']),
      },
      { requiredKeys: ['format'] },
    ),
    fc.constant({ $ref: '#' }),
    fc.record({ items: tie('schema'), additionalProperties: tie('schema') }),
    fc.record({
      prefixItems: fc.tuple(tie('schema')),
      properties: fc.dictionary(fc.constantFrom('a', 'id', '0', '__proto__'), tie('schema')),
    }),
    fc.record({ anyOf: fc.tuple(tie('schema'), tie('schema')) }),
  ),
})).schema;

const mixedOptionSets = fc.record(
  {
    types: fc.oneof(
      fc.record({ patterns }),
      fc.record({ schema: schemas, strict: fc.boolean(), other: types }),
    ),
    ids: fc.constantFrom(true, true, { also: ['', 'a'] }, { also: ['*'], except: ['id'] }),
    money: fc.constantFrom(['a'], ['', 'b'], ['*'], []),
    keep: fc.constantFrom('value', 'value', 'value', 'spelling', 'all'),
    integers: fc.constantFrom('string', 'JsonNumber', 'number', 'bigint', 'bigint', 'error'),
    decimals: fc.constantFrom('string', 'number', 'number', 'JsonNumber', 'error'),
    duplicateKeys: fc.constantFrom('last', 'last', 'error'),
    maxNumberLength: fc.constantFrom(20, 37, 37, 1000),
    quote: fc.constantFrom('unsafe', 'always'),
    space: fc.constant(1),
  },
  { requiredKeys: [] },
);

/** Options under which the fast paths run, as data. `toOptions` makes them ready for use. */
export const optionSets = fc.oneof(
  { arbitrary: mixedOptionSets.map(({ ids, money, ...others }) => others), weight: 3 },
  { arbitrary: mixedOptionSets, weight: 2 },
  // `ids` has a fast path of its own, which most other options rule out.
  mixedOptionSets.map(({ ids = true, maxNumberLength, space }) => ({
    ids,
    maxNumberLength,
    space,
  })),
);

export function toOptions({ types: { patterns, schema, strict, other } = {}, ...options }) {
  const fields = schema ? fromJsonSchema(schema, { strict, formats: { other } }) : patterns;
  return { ...options, fields };
}

/** A value with its types, and with -0 apart from 0 as in `Object.is`; or else the error. */
export function outcome(call) {
  try {
    return describeValue(call());
  } catch (error) {
    return `${error.name} ${error.code}: ${error.message}`;
  }
}

/** Throws where the paths differ, and otherwise says whether `parse` took the fast one. */
export function comparePaths(text, options) {
  const settings = compile(options);
  const fast = parseFast(text, settings);
  const general = outcome(() => parseGeneral(text, settings));
  if (fast !== undefined) equal(describeValue(fast), general, 'parse');
  compareRevivers(text, options);
  equal([Object.prototype, Array.prototype, Object].flatMap(Object.keys).join(), '', 'pollution');
  for (const reading of [settings, compile({})]) {
    let value;
    outcome(() => (value = parseGeneral(text, reading)));
    const [written, expected] = [stringifyFast, stringifyGeneral].map((write) =>
      outcome(() => write(value, settings)),
    );
    equal(written, expected, 'stringify');
  }
  return fast !== undefined;
}

/** A reviver must be called in the same order, with the same values and sources, on either path. */
function compareRevivers(text, options) {
  const [fast, general] = [parseText, parseGeneral].map((read) => {
    const calls = [];
    const reviver = (key, value, context) => {
      calls.push([key, typeof value, context]);
      return key === 'b' ? undefined : key === '0' ? context.source : value;
    };
    return outcome(() => [read(text, compile({ ...options, reviver })), calls]);
  });
  equal(fast, general, 'reviver');
}
