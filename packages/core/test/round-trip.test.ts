// The three promises, as properties. decimal.js is the independent judge of each number.

import * as jsonum from '@jsonum/core';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULTS } from '../src/options.ts';
import { parseFast } from '../src/parse/fast.ts';
import { parseGeneral } from '../src/parse/general.ts';
import { describeValue, documents, literals, SEED, tameDocuments } from './support/helpers.ts';
import { runs } from './support/runs.ts';

const { JsonNumber, parse, stringify } = jsonum;
const DENSE = { ...SEED, numRuns: runs(10_000) };
/** These change no result, but keep `parse` and `stringify` off their fast paths. */
const GENERAL = { integers: BigInt, numberClasses: [] };
const MAX_SAFE = Number.MAX_SAFE_INTEGER;

const survives = (literal) => new Decimal(literal).eq(`${Number(literal)}`);

/** What `parse` must give, worked out without it. */
function expectedValue(text) {
  const marked = text.replace(/"(?:\\.|[^"\\])*"|(-?\d[\d.eE+-]*)/g, (token, literal) =>
    literal ? `"literal ${literal}"` : token,
  );
  return JSON.parse(marked, (_key, value) => {
    if (typeof value !== 'string' || !value.startsWith('literal ')) return value;
    const literal = value.slice('literal '.length);
    if (/^-?\d+$/.test(literal))
      return new Decimal(literal).abs().gt(MAX_SAFE) ? BigInt(literal) : Number(literal);
    return survives(literal) ? Number(literal) : { [Symbol.for('literal')]: literal };
  });
}

function withWrappers(value) {
  if (Object(value) !== value) return value;
  if (Symbol.for('literal') in value) return new JsonNumber(value[Symbol.for('literal')]);
  for (const key of Object.keys(value)) value[key] = withWrappers(value[key]);
  return value;
}

describe('no number changes', () => {
  test('in value by default, nor in spelling when asked', () => {
    const property = fc.property(literals, (literal) => {
      expect(describeValue(parse(literal))).toBe(
        describeValue(withWrappers(expectedValue(literal))),
      );
      expect(new Decimal(stringify(parse(literal))).eq(literal)).toBe(true);
      expect(stringify(parse(literal, { keep: 'spelling' }))).toBe(literal);
    });
    fc.assert(property, DENSE);
  });

  test('wherever it stands, on the fast path and the general one', () => {
    let fastRuns = 0;
    const property = fc.property(documents, (text) => {
      const expected = describeValue(withWrappers(expectedValue(text)));
      const value = parse(text);
      expect(describeValue(value)).toBe(expected);
      expect(describeValue(parseGeneral(text, DEFAULTS))).toBe(expected);
      expect(stringify(value, null, 1)).toBe(stringify(value, (_key, same) => same, 1));
      if (parseFast(text, DEFAULTS) !== undefined && expected.includes('bigint')) fastRuns++;
    });
    fc.assert(property, { ...SEED, numRuns: runs(5000) });
    expect(fastRuns).toBeGreaterThan(runs(200));
  });
});

test('nothing else changes', () => {
  const property = fc.property(tameDocuments, fc.constantFrom(0, 2), (text, space) => {
    const native = JSON.parse(text);
    for (const options of [undefined, GENERAL]) {
      expect(describeValue(parse(text, options))).toBe(describeValue(native));
      expect(stringify(native, options, space)).toBe(JSON.stringify(native, null, space));
    }
  });
  fc.assert(property, SEED);
});

describe('no silent rounding', () => {
  const attempt = (call) => {
    try {
      return `${call()}`;
    } catch (error) {
      if (error instanceof jsonum.JsonNumberError) return 'refused';
      throw error;
    }
  };

  test('a conversion is exact, and is refused only when it cannot be', () => {
    const property = fc.property(literals, (literal) => {
      const number = new JsonNumber(literal);
      const value = new Decimal(literal);
      const integerIn = (min, max) =>
        value.isInteger() && value.gte(`${min}`) && value.lte(`${max}`)
          ? `${BigInt(value.toFixed())}`
          : 'refused';
      expect(attempt(() => number.toNumber())).toBe(
        survives(literal) ? `${Number(literal)}` : 'refused',
      );
      expect(attempt(() => number.toBigInt())).toBe(integerIn(-Infinity, Infinity));
      expect(attempt(() => jsonum.int64().decode(number))).toBe(
        integerIn(-(2n ** 63n), 2n ** 63n - 1n),
      );
      expect(attempt(() => jsonum.uint64().decode(literal))).toBe(integerIn(0, 2n ** 64n - 1n));
    });
    fc.assert(property, { ...SEED, numRuns: runs(3000) });
  });

  test('comparing and formatting work on the exact value', () => {
    const property = fc.property(
      literals,
      literals,
      fc.integer({ min: 1, max: 25 }),
      (left, right, digits) => {
        const number = new JsonNumber(left);
        expect(number.compare(new JsonNumber(right))).toBe(new Decimal(left).cmp(right));
        expect(number.toFixed(digits)).toBe(new Decimal(left).toFixed(digits));
        expect(new Decimal(left).toSignificantDigits(digits).eq(number.toPrecision(digits))).toBe(
          true,
        );
      },
    );
    fc.assert(property, { ...SEED, numRuns: runs(3000) });
  });
});
