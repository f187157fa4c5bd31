import * as jsonum from '@jsonum/core';
import { rangeOf } from '@jsonum/core/adapter';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/helpers.ts';

const { decimal, float, int8, int32, int64, integer, JsonNumber, parse, stringify, uint64 } =
  jsonum;

describe('min and max', () => {
  test.each([
    [int64({ min: 1 }), '1', '0'],
    [int64({ max: 999999999999999999n }), '999999999999999999', '1000000000000000000'],
    [int64({ min: '1e18' }), '1000000000000000000', '999999999999999999'],
    [int64({ min: 0.5 }), '1', '0'],
    [int8({ max: 1000 }), '127', '128'],
    [integer({ max: new JsonNumber('1e400') }), '1e400', '1.1e400'],
    [uint64({ as: 'string', max: 5 }), '5', '6'],
    [decimal({ max: '0.1' }), '0.10', '0.10000000000000000001'],
    [decimal({ min: 0, max: Infinity }), '-0.0', '-1e-400'],
    [float({ max: 1 }), '1.0', '1.00000000000000001'],
  ])('type %$ takes its limit and refuses the next value', (type, inside, outside) => {
    for (const direction of ['decode', 'encode']) {
      for (const form of [String, (text) => new JsonNumber(text)]) {
        expect(
          decimal()
            .decode(type[direction](form(inside)))
            .equals(new JsonNumber(inside)),
        ).toBe(true);
        expect(thrown(() => type[direction](form(outside))).code).toBe('out_of_range');
      }
    }
  });

  test('hold for plain numbers and bigints, and name the field and the range', () => {
    const fields = { n: int64({ min: 1, max: 9 }) };
    expect(() => parse('{"n":0}', { fields })).toThrow('int64 (1 to 9), found 0 (at n');
    expect(() => stringify({ n: 10n }, { fields })).toThrow('int64 (1 to 9), found 10 (at n');
    expect(() => float({ min: 0 }).decode(-0.5)).toThrow('at least 0');
  });

  test('hold for NaN, the infinities and a rounded float', () => {
    expect(float({ min: 0 }).decode('Infinity')).toBe(Infinity);
    for (const input of [NaN, '-Infinity'])
      expect(thrown(() => float({ min: 0 }).decode(input)).code).toBe('out_of_range');
    const type = float({ max: 0.99, places: 1, round: true });
    expect(thrown(() => type.encode(0.96)).code).toBe('out_of_range');
  });

  test.each([{ min: NaN }, { min: 'one' }, { max: null }, { min: Infinity }, { min: 2, max: 1 }])(
    '%o is a TypeError',
    (options) => expect(() => int64(options)).toThrow(TypeError),
  );

  test('adapters can read the range of a built-in type', () => {
    const { min, max } = rangeOf(int32({ min: 1 }));
    expect([min.text, max.text]).toEqual(['1', '2147483647']);
    expect(rangeOf({ ...int32(), decode: Number })).toEqual({});
  });
});

describe("as: 'number'", () => {
  test.each([int32, int64, uint64, integer])('type %$ gives and writes a plain number', (type) => {
    const fields = { '*': type({ as: 'number' }) };
    expect(parse('[7,"8",9.0,-0]', { fields })).toEqual([7, 8, 9, 0]);
    expect(stringify([7, 8n, '9'], { fields })).toBe('[7,8,9]');
  });

  test.each([2n ** 53n, -(2n ** 53n), 2 ** 53, '9007199254740993'])('%s is inexact', (input) => {
    for (const direction of ['decode', 'encode'])
      expect(thrown(() => int64({ as: 'number' })[direction](input)).code).toBe('inexact');
  });

  test('is for integers only', () => {
    expect(() => decimal({ as: 'number' })).toThrow(TypeError);
  });
});

test("nonFinite: 'bare' writes what allowNonFinite reads", () => {
  const text = '[NaN,Infinity,-Infinity,1.5]';
  const value = parse(text, { allowNonFinite: true });
  const write = (fields) => stringify(value, { nonFinite: 'bare', fields });
  expect(write()).toBe(text);
  expect(write({ '*': float() })).toBe(text);
  expect(write({ '*': float({ quoted: true }) })).toBe('["NaN","Infinity","-Infinity","1.5"]');
});
