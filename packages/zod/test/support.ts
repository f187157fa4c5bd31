import { JsonNumber, parse } from '@jsonum/core';
import fc from 'fast-check';
import { expect } from 'vitest';
import * as zod from 'zod/v4';

export const ID = 512281913614499841n;

/** No double has this value, so `parse` keeps it in a `JsonNumber`. */
export const LONG = '3.3333333333333333';

export const literal = (text) => new JsonNumber(text);

export const canEncode = 'encode' in zod;

/** Before zod 4.2, a schema is not told whether its input or its output is being described. */
export const describesOutput = 'toJSONSchema' in zod.string();

export function issuesOf(schema, input, params) {
  const result = schema.safeParse(input, params);
  if (result.success) throw new Error('Expected the parse to fail');
  return result.error.issues;
}

export const messageOf = (schema, input, params) => issuesOf(schema, input, params)[0].message;

export const nested = (depth) => `${'['.repeat(depth)}1.0${']'.repeat(depth)}`;

export function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** The ways to read a text. Each gives the same result. A write to a frozen input would throw. */
export const routesOf = (z) => [
  ['z.jsonumJson', z.jsonumJson, (text) => text],
  ['z.jsonum', z.jsonum, (text) => frozen(parse(text))],
  ["z.jsonum after keep: 'all'", z.jsonum, (text) => frozen(parse(text, { keep: 'all' }))],
];

export const accepts = (schema, input) => schema.safeParse(input).success;

/** Compares a schema on natively parsed JSON with its fitted form on the same text. */
export function expectSameOnAnyJson(schema, fitted, inputOf) {
  const outcome = ({ data, error }) => data ?? error.issues.map(({ code, path }) => [code, path]);
  const property = fc.property(fc.json({ maxDepth: 3 }), (text) => {
    expect(outcome(fitted.safeParse(inputOf(text)))).toEqual(
      outcome(schema.safeParse(JSON.parse(text))),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
}

/**
 * For a test that overflows the stack. Vite reads each import through a getter that drops errors, so
 * an overflow just there becomes a `TypeError`. Another try, with more wrappers, overflows elsewhere.
 */
export const OVERFLOWS = { retry: { count: 5, condition: /is not a (function|constructor)/ } };
export const wrappersFor = (task) => 100 + (task.result?.retryCount ?? 0);
