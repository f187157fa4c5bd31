import { inspect } from 'node:util';
import { isJsonNumber, JsonNumber, JsonNumberError, parse } from '@jsonum/core';
import { expect, test, vi } from 'vitest';
import { thrown } from '../support/helpers.ts';

const exact = (text) => new JsonNumber(text);

test.each([
  '',
  ' 1',
  '1 ',
  '1\n',
  '+1',
  '01',
  '1.',
  '.5',
  '1e',
  '0x10',
  'NaN',
  '1_000',
  '١',
  1,
  1n,
  null,
  undefined,
])('refuses %o', (text) => {
  expect(thrown(() => exact(text)).code).toBe('not_a_number');
});

test('is immutable, and prints readably', () => {
  const number = exact('1.50');
  expect(() => Object.assign(number, { text: '2' })).toThrow(TypeError);
  expect([number.text, `${number}`, inspect([number])]).toEqual([
    '1.50',
    '1.50',
    '[ JsonNumber(1.50) ]',
  ]);
});

test('a blank takes one checked text, and has no other use', () => {
  const blank = new JsonNumber();
  for (const use of [
    'toString',
    'valueOf',
    'toJSON',
    'toNumber',
    'toBigInt',
    'toFixed',
    'toPrecision',
    'toLocaleString',
    'compare',
    'equals',
  ]) {
    expect(() => blank[use](1)).toThrow(JsonNumberError);
  }
  expect(() => Object.assign(blank, { text: 'x' })).toThrow(JsonNumberError);
  blank.text = '1.0';
  expect(blank).toStrictEqual(exact('1.0'));
  expect(() => Object.assign(blank, { text: '2' })).toThrow(TypeError);
});

test('arithmetic gives the nearest double, but never a rounded id', () => {
  expect(exact('0.10000000000000001') * 2).toBe(0.2);
  expect(+exact('9007199254740991')).toBe(9007199254740991);
  const prefix = '/orders/';
  expect(thrown(() => prefix + exact('9007199254740992')).code).toBe('inexact');
});

test.each([
  ['toNumber', '1.50', 1.5],
  ['toNumber', '9007199254740992', 2 ** 53],
  ['toBigInt', '1.73E+18', 1730000000000000000n],
  ['toBigInt', '-100e-2', -1n],
  ['toBigInt', '0e999999999', 0n],
  ['toBigInt', '1e9999', 10n ** 9999n],
  ['toJSON', '10.50', 10.5],
  ['toJSON', '9007199254740992', '9007199254740992'],
  ['toJSON', '1e400', '1e400'],
])('%s of %s', (method, text, expected) => {
  expect(exact(text)[method]()).toBe(expected);
});

test.each([
  ['toNumber', '0.10000000000000001', 'inexact'],
  ['toNumber', '1e400', 'inexact'],
  ['toBigInt', '1.5', 'not_an_integer'],
  ['toBigInt', '1e-999999999', 'not_an_integer'],
  ['toBigInt', '1e10000', 'out_of_range'],
  ['toBigInt', '1e999999999', 'out_of_range'],
  ['toFixed', '1e999999999', 'out_of_range'],
  ['toLocaleString', '1e999999999', 'out_of_range'],
])('%s of %s is %s', (method, text, code) => {
  expect(thrown(() => exact(text)[method]()).code).toBe(code);
});

test('formats as a number does, where a double holds the literal exactly', () => {
  for (const text of [
    '0',
    '-0',
    '0.5',
    '-0.03125',
    '9.96875',
    '123456.75',
    '0.00000095367431640625',
    '1e20',
  ]) {
    for (const digits of [undefined, 1, 2, 5, 30]) {
      expect(exact(text).toFixed(digits)).toBe(Number(text).toFixed(digits));
      if (digits) expect(exact(text).toPrecision(digits)).toBe(Number(text).toPrecision(digits));
    }
  }
  expect(() => exact('1').toFixed(101)).toThrow(RangeError);
  expect(() => exact('1').toPrecision(0)).toThrow(RangeError);
});

test('formats from the literal', () => {
  expect(exact('1.005').toFixed(2)).toBe('1.01');
  expect(exact('1e-999999999').toFixed(2)).toBe('0.00');
  expect(exact('12345678901234567890.555').toFixed(2)).toBe('12345678901234567890.56');
  expect(exact('9.99e999999999').toPrecision(2)).toBe('1.0e+1000000000');
  expect(exact('1.50').toPrecision()).toBe('1.50');
  expect(
    exact('12345678901234567890.5').toLocaleString('en-US', { style: 'currency', currency: 'USD' }),
  ).toBe('$12,345,678,901,234,567,890.50');
  expect(exact('1e400').toLocaleString('en-US', { useGrouping: false })).toBe(
    `1${'0'.repeat(400)}`,
  );
});

test.each([
  ['1.0', 1n, 0],
  ['0.1', 0.1, 0],
  ['-0', 0, 0],
  ['0.10000000000000001', 0.1, 1],
  ['-2', exact('-10'), 1],
  ['1e999999999', Infinity, -1],
  ['1e99999999999999999998', exact('1e99999999999999999999'), -1],
])('compares %s with %o', (text, other, order) => {
  expect(exact(text).compare(other)).toBe(order);
  expect(exact(text).equals(other)).toBe(order === 0);
});

test('equals no NaN, and compares with numbers only', () => {
  expect(exact('1').equals(NaN)).toBe(false);
  expect(thrown(() => exact('1').compare('1')).code).toBe('not_a_number');
});

test('is known across copies of the package, and cannot be forged by JSON', async () => {
  vi.resetModules();
  const other = await import('@jsonum/core');
  expect(other.JsonNumber).not.toBe(JsonNumber);
  expect(other.parse('1e400')).toBeInstanceOf(JsonNumber);
  expect(other.stringify([exact('1.0')])).toBe('[1.0]');
  const error = thrown(() => new other.JsonNumber('x'));
  expect([error instanceof JsonNumberError, error instanceof other.JsonLimitError]).toEqual([
    true,
    false,
  ]);

  expect(exact('1')).not.toBeInstanceOf(class extends JsonNumber {});
  expect(isJsonNumber(parse('{"text":"1","Symbol(jsonum.JsonNumber)":true}'))).toBe(false);
  expect([null, 1, '1'].some((value) => value instanceof JsonNumber)).toBe(false);
});
