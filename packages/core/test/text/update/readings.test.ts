import { JsonNumber } from '@jsonum/core';
import { update } from '@jsonum/core/text';
import { describe, expect, test } from 'vitest';

const TIME = '"2020-01-01T00:00:00.123456+02:00"';
const LATER = '"2020-01-01T00:00:00.123457+02:00"';
const LONG = '0.12345678901234567890';

/** Like the decimal libraries, it drops zeros and gives `stringify` a string. */
class Decimal {
  constructor(text) {
    this.text = text.replace(/0+$/, '');
  }
  toJSON() {
    return this.text;
  }
  toString() {
    return this.text;
  }
}

const dates = { reviver: (_, value) => (/^\d{4}-/.test(value) ? new Date(value) : value) };
const decimals = { decimals: (text) => new Decimal(text) };
const at = (revive) => ({ reviver: (key, value) => (key === 'a' ? revive(value) : value) });

test.each([
  [TIME, dates],
  [LONG, decimals],
  [LONG, { ...decimals, numberClasses: [Decimal] }],
  [
    LONG,
    { ...decimals, replacer: (_, value) => (value[0] === '0' ? new JsonNumber(value) : value) },
  ],
  ['1577836800.5', at((seconds) => new Date(seconds * 1000))],
  ['"512281913614499841"', at(BigInt)],
  ['"1.50"', at(Number)],
  ['"yes"', at(Boolean)],
  ['"none"', at(() => null)],
  ['1050', at((cents) => cents / 100)],
  ['{ "$numberLong": "5" }', at(({ $numberLong }) => BigInt($numberLong))],
  [`{ "$date": ${TIME} }`, at(({ $date }) => new Date($date))],
  ['"HTTP://Example.com"', at((text) => new URL(text))],
  ['512281913614499841', { integers: (text) => `#${text}` }],
])('%s stays for as long as what was made of it does (%#)', (piece, options) => {
  const text = `{"a":${piece},"n":1}`;
  expect(update(text, () => {}, options)).toBe(text);
  expect(update(text, (v) => ({ ...v, n: 2 }), options)).toBe(`{"a":${piece},"n":2}`);
  expect(update(text, (v) => ({ ...v, a: 'new' }), options)).toBe('{"a":"new","n":1}');
});

test.each([
  ['moved', `{"a":${TIME}}`, dates, ({ a }) => ({ b: a }), `{"b":${TIME}}`],
  ['copied', `{"a":${LONG}}`, decimals, ({ a }) => ({ a, b: [a] }), `{"a":${LONG},"b":[${LONG}]}`],
  ['swapped', `[${TIME},${LATER}]`, dates, (l) => l.reverse(), `[${LATER},${TIME}]`],
  ['cloned', `[${TIME}]`, dates, (l) => structuredClone(l), `[${TIME}]`],
  ['changed', `[${TIME}]`, dates, (l) => void l[0].setTime(0), '["1970-01-01T00:00:00.000Z"]'],
])('a revived object that is %s', (_, text, options, edit, expected) => {
  expect(update(text, edit, options)).toBe(expected);
});

test('a reviver that changes nothing leaves the options of stringify their say', () => {
  const options = { reviver: (_, value) => value, quote: 'always', precision: 2 };
  expect(update(`[512281913614499841,${LONG},1.234]`, () => {}, options)).toBe(
    `["512281913614499841","${LONG}",1.2]`,
  );
});

describe('a number that is not finite', () => {
  const rename = ({ a }) => ({ b: a });

  test.each(['NaN', 'Infinity', '-Infinity'])('moves as %s', (word) => {
    const options = { allowNonFinite: true };
    expect(update(`{"a":${word}}`, rename, options)).toBe(`{"b":${word}}`);
    expect(update(`{"a":${word}}`, { b: [Number(word)] }, options)).toBe(`{"b":[${word}]}`);
    expect(update(`{"a":${word}}`, rename, { ...options, nonFinite: 'null' })).toBe('{"b":null}');
  });

  test('moves as the literal that overflowed', () => {
    expect(update('{"a":1e400}', rename, { decimals: 'number' })).toBe('{"b":1e400}');
  });

  test('is null, as in stringify, if the text has no such number', () => {
    expect(update('[1]', () => [NaN], { allowNonFinite: true })).toBe('[null]');
  });
});
