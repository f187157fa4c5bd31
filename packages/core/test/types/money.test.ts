import { createRequire } from 'node:module';
import { decimal, JsonNumber, parse, stringify } from '@jsonum/core';
import { parseStream } from '@jsonum/core/stream';
import { get, rewrite, set, update } from '@jsonum/core/text';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/helpers.ts';
import { runs } from '../support/runs.ts';

const require = createRequire(import.meta.url);
const LONG = '123456789012345678901234567890.12';

/** The digits that a type gives, or the code of its refusal. */
function outcome(convert) {
  try {
    return `${convert()}`;
  } catch (error) {
    return error.code;
  }
}

/** A reviver or a replacer takes a call off the fast path. */
const same = (_key, value) => value;

describe('places, round and precision', () => {
  test.each([
    [{ places: 2 }, '10.5', '10.50'],
    [{ places: 2 }, '10.500', '10.50'],
    [{ places: 2 }, '90071992547409.93', '90071992547409.93'],
    [{ places: 2 }, '1.5E+3', '1500.00'],
    [{ places: 2 }, '-0', '0.00'],
    [{ places: 2 }, '0e999999', '0.00'],
    [{ places: 2 }, '10.999', 'inexact'],
    [{ places: 2 }, '1e-999999999999', 'inexact'],
    [{ places: 2 }, '1e999999999999', 'out_of_range'],
    [{ places: 2 }, '1e9998', 'out_of_range'],
    [{ places: 8 }, '1e-7', '0.00000010'],
    [{ places: 0 }, '12.0', '12'],
    [{ places: 0 }, '0.5', 'inexact'],
    [{ places: 2, round: true }, '-1.005', '-1.01'],
    [{ places: 2, round: true }, '-0.004', '0.00'],
    [{ places: 2, round: true }, '1e-400', '0.00'],
    [{ places: 2, round: true }, '1e-999999999999', 'out_of_range'],
    [{ places: 2, round: true, min: '0.01' }, '0.004', 'out_of_range'],
    [{ places: 2, round: true, precision: 4 }, '99.994', '99.99'],
    [{ places: 2, round: true, precision: 4 }, '99.995', 'out_of_range'],
    [{ places: 2, precision: 4, max: 1000 }, '100', 'out_of_range'],
    [{ places: 2, precision: 2 }, '-0.99', '-0.99'],
    [{ places: 2, precision: 2 }, '-1', 'out_of_range'],
  ])('%j makes of %s: %s', (options, literal, expected) => {
    const fields = { net: decimal(options) };
    for (const text of [`{"net":${literal}}`, `{"net":"${literal}"}`]) {
      for (const hook of [undefined, same]) {
        const read = () => parse(text, { fields, reviver: hook }).net;
        const written = () =>
          stringify(parse(text, { keep: 'spelling' }), { fields, replacer: hook }).slice(7, -1);
        expect([outcome(read), outcome(written)]).toEqual([expected, expected]);
      }
    }
  });

  test('agree with big.js', () => {
    const literals = fc.stringMatching(
      /^-?(0|[1-9][0-9]{0,8}|9{1,6})(\.[0-9]{1,8}|\.[0459]{1,8})?([eE][+-]?[0-9])?$/,
    );
    const cases = fc.tuple(literals, fc.nat(8), fc.boolean(), fc.option(fc.nat(9)));
    const met = new Set();
    const property = fc.property(cases, ([literal, places, round, whole]) => {
      const precision = whole === null ? undefined : places + whole || undefined;
      const rounded = new Big(literal).round(places, Big.roundHalfUp);
      let expected = rounded.toFixed(places);
      if (precision && rounded.abs().gte(`1e${whole}`)) expected = 'out_of_range';
      if (!round && !rounded.eq(literal)) expected = 'inexact';
      met.add(expected.replace(/^-?\d.*/, 'a value'));

      const type = decimal({ places, round, precision });
      expect(outcome(() => type.decode(literal))).toBe(expected);
      const ofBig = decimal({ places, round, precision, as: Big });
      expect(outcome(() => ofBig.encode(new Big(literal)))).toBe(expected);
    });
    fc.assert(property, { seed: 1, numRuns: runs(3000) });
    expect(met.size).toBe(3);
  });

  test('a refusal names the field and says what was expected', () => {
    const fields = { net: decimal({ places: 2, precision: 5 }) };
    expect(() => parse('{"net":10.999}', { fields })).toThrow(
      'Expected at most 2 decimal places, found 10.999 (at net',
    );
    expect(() => stringify({ net: '1e999999' }, { fields })).toThrow(
      'Expected decimal (-999.99 to 999.99), found 1e999999 (at net',
    );
    expect(() => stringify({ net: 0.1 + 0.2 }, { fields })).toThrow('found 0.30000000000000004');
  });

  test('places spends the budget for large exponents', () => {
    const fields = { '*': decimal({ places: 2 }) };
    const list = (length) => Array(length).fill('1e500');
    expect(parse(`[${list(100)}]`, { fields })).toHaveLength(100);
    for (const run of [
      () => parse(`[${list(101)}]`, { fields }),
      () => stringify(list(101), { fields }),
    ])
      expect(run).toThrow('at most 100 decimals with an exponent above 400');
  });

  test.each([
    [{ places: -1 }, 'from 0 to 100'],
    [{ places: 101 }, 'from 0 to 100'],
    [{ places: '2' }, 'from 0 to 100'],
    [{ precision: 10 }, 'precision needs the option places'],
    [{ round: true }, 'round needs the option places'],
    [{ places: 10, precision: 2 }, 'at least places (10), not 2'],
    [{ places: 2, precision: 4, min: 100 }, 'leave no value'],
    ...[Number, String, BigInt, Date, Object, (text) => text, 'Big', {}].map((as) => [
      { as },
      'a decimal class such as Big',
    ]),
  ])('%o is a TypeError', (options, message) => {
    expect(() => decimal(options)).toThrow(TypeError);
    expect(() => decimal(options)).toThrow(message);
  });
});

describe.each([undefined, same])('beside money and quote, with the hook %s', (hook) => {
  const fields = {
    net: decimal({ as: Big, places: 2 }),
    rate: decimal({ places: 8, accept: 'bare' }),
    tax: decimal({ as: Big, places: 2, quoted: true }),
  };
  const options = { fields, money: ['*'] };
  const read = (text) => parse(text, { ...options, reviver: hook });
  const text = `{"net":${LONG},"rate":1e-7,"tax":2.5,"fee":1.5}`;

  test('a field wins over money', () => {
    expect(read(text)).toStrictEqual({
      net: new Big(LONG),
      rate: new JsonNumber('0.00000010'),
      tax: new Big('2.5'),
      fee: '1.5',
    });
    expect(() => read('{"net":10.999}')).toThrow('at most 2 decimal places');
    expect(() => stringify({ net: '10.999' }, { ...options, replacer: hook })).toThrow('2 decimal');
  });

  test.each([
    ['never', `{"net":${LONG},"rate":0.00000010,"tax":"2.50","fee":1.5}`],
    ['unsafe', `{"net":"${LONG}","rate":0.00000010,"tax":"2.50","fee":1.5}`],
    ['always', `{"net":"${LONG}","rate":"0.00000010","tax":"2.50","fee":"1.5"}`],
  ])('quote: %s comes last, and keeps the places', (quote, expected) => {
    expect(stringify(read(text), { ...options, quote, replacer: hook })).toBe(expected);
  });

  test('under money alone an instance is written bare, as it prints', () => {
    const value = { fee: [new Big('10.50'), new Decimal(LONG), new BigNumber('1e-7')] };
    expect(stringify(value, { money: ['fee'], replacer: hook })).toBe(
      '{"fee":[10.5,1.2345678901234567890123456789012e+29,1e-7]}',
    );
  });
});

const eager = Object.assign(Big(), { NE: -1, PE: 1, strict: true });

describe.each([
  ['big.js', Big, require('big.js')],
  ['big.js as CommonJS', require('big.js'), Big],
  ['big.js, strict and quick to use exponents', eager, Big],
  ['decimal.js', Decimal, require('decimal.js')],
  ['decimal.js as CommonJS', require('decimal.js'), Decimal],
  ['decimal.js with 5 digits', Decimal.clone({ precision: 5, toExpPos: 0, toExpNeg: 0 }), Decimal],
  ['bignumber.js', BigNumber, require('bignumber.js')],
  ['bignumber.js as CommonJS', require('bignumber.js'), BigNumber],
  ['bignumber.js with exponents', BigNumber.clone({ EXPONENTIAL_AT: 0 }), BigNumber],
])('as: %s', (_name, Class, OtherBuild) => {
  const fields = {
    net: decimal({ as: Class, places: 2 }),
    rate: decimal({ as: Class, places: 8, quoted: true }),
    'free.*': decimal({ as: Class }),
  };
  const free = `[${LONG},0.0000001,1000000000000000000000,1e+400,null]`;
  const text = `{"net":10.50,"rate":"0.00000010","free":${free}}`;

  test.each([undefined, same])('is read and written exactly, with the hook %s', (hook) => {
    const value = parse(text, { fields, reviver: hook });
    expect(value.net).toBeInstanceOf(Class);
    expect(value.free[0].eq(LONG)).toBe(true);
    expect(stringify(value, { fields, replacer: hook })).toBe(text);
    expect(stringify(value, { fields, numberClasses: [Class] })).toBe(text);
  });

  test('an instance is checked, from either build, whatever accept says', () => {
    const type = decimal({ as: Class, places: 2, accept: 'quoted' });
    expect(type.encode(new OtherBuild(LONG)).text).toBe(LONG);
    expect(type.decode(new OtherBuild('1.5'))).toBeInstanceOf(Class);
    expect(() => stringify({ net: new OtherBuild('10.999') }, { fields })).toThrow(
      'at most 2 decimal places, found 10.999 (at net',
    );
    expect(thrown(() => type.encode(new Class('1e999999'))).code).toBe('out_of_range');
    expect(thrown(() => type.encode({ ...new Class('1') })).code).toBe('not_a_number');
  });

  test('the text tools and the streams use it', async () => {
    expect(get(text, 'net', { fields })).toBeInstanceOf(Class);
    expect(set('{"net":1}', 'net', new Class('2.5'), { fields })).toBe('{"net":2.50}');
    expect(rewrite('{"net":1.5,"rate":1e-7}', fields)).toBe('{"net":1.50,"rate":"0.00000010"}');
    const add = (order) => {
      order.net = order.net.plus('0.1');
    };
    expect(update(text, add, { fields })).toBe(text.replace('10.50', '10.60'));
    const items = [];
    for await (const item of parseStream([`[${text}]`], { fields, select: '*' })) items.push(item);
    expect(items).toEqual([parse(text, { fields })]);
  });

  test('an exponent that the class cannot hold is refused', () => {
    for (const literal of ['1e99999999999999999999999', '1e-99999999999999999999999'])
      expect(thrown(() => decimal({ as: Class }).decode(literal)).code).toBe('out_of_range');
  });
});

test.each([Decimal, BigNumber])('NaN and the infinities of class %# are no numbers', (Class) => {
  const fields = { net: decimal({ as: Class, places: 2, accept: 'bare' }) };
  for (const word of ['NaN', 'Infinity', '-Infinity']) {
    const net = new Class(word);
    expect(thrown(() => fields.net.decode(net)).code).toBe('not_a_number');
    expect(thrown(() => stringify({ net }, { fields }))).toMatchObject({
      code: 'not_a_number',
      path: ['net'],
    });
  }
});

test('a class of your own needs only a constructor and toString', () => {
  class Money {
    #text;
    constructor(text) {
      this.#text = text;
    }
    toString() {
      return this.#text;
    }
  }
  for (const as of [Money, JsonNumber]) {
    const fields = { net: decimal({ as, places: 2 }) };
    const value = parse('{"net":1.5}', { fields });
    expect(value.net).toBeInstanceOf(as);
    expect(stringify(value, { fields })).toBe('{"net":1.50}');
  }
});
