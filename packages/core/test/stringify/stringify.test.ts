import { runInNewContext } from 'node:vm';
import { createJsonum, int64, integer, JsonNumber, stringify } from '@jsonum/core';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MARK } from '../../src/stringify/marks.ts';
import { compareWriters, writings } from '../support/both-writers.ts';
import { SEED, thrown } from '../support/helpers.ts';
import { runs } from '../support/runs.ts';

const exact = (text) => new JsonNumber(text);

describe('where no number is at stake', () => {
  const values = {
    primitives: [
      null,
      true,
      -0,
      NaN,
      1e21,
      '',
      '\ud800"\\\n\u2028é😀',
      undefined,
      Symbol('s'),
      () => 1,
    ],
    omitted: { a: undefined, b: () => 1, c: Symbol('s'), [Symbol('key')]: 1, d: { toJSON() {} } },
    boxed: [
      Object(1),
      Object('s'),
      Object(false),
      Object(Symbol('s')),
      runInNewContext('[Object(2), {}]'),
    ],
    'built-ins': [
      new Date(0),
      new Date(NaN),
      new Map([[1, 2]]),
      /x/,
      Buffer.from('a'),
      new Uint8Array(1),
      new Error('e'),
    ],
    toJSON: {
      key: { toJSON: (key) => key },
      once: { toJSON: () => new Date(0) },
      list: [{ toJSON: (key) => [key] }],
    },
    'a function with toJSON': Object.assign(() => 1, { toJSON: () => ({ a: 1 }) }),
    prototypes: [
      Object.create({ inherited: 1 }),
      Object.assign(Object.create(null), { a: 1 }),
      new Proxy([1, {}], {}),
    ],
    'a borrowed tag': { [Symbol.toStringTag]: 'Number', constructor: 1 },
    holes: [Object.assign([], { 2: 1, at: 1 }), Object.setPrototypeOf([1], null)],
    empty: [[], {}, [[]], { a: {} }],
    undefined: undefined,
  };

  test.each(Object.entries(values))('%s', (_name, value) => {
    for (const space of [undefined, 2, 20, '\t', '\n', '$&--------long', Object(1)]) {
      for (const replacer of [undefined, (_key, same) => same, ['a', 1, Object('key'), 'a', {}]]) {
        expect(stringify(value, replacer, space)).toBe(JSON.stringify(value, replacer, space));
      }
      // A bigint beside the value takes its container off the engine's path.
      for (const around of [
        (n) => [value, n, value],
        (n) => ({ a: value, n, b: { c: [value, { n }] } }),
      ]) {
        expect(stringify(around(1n), null, space)).toBe(JSON.stringify(around(1), null, space));
      }
    }
  });

  test('a replacer is called as natively, after toJSON', () => {
    const record = (writer) => {
      const calls = [];
      writer({ when: new Date(0), list: [1] }, function (key, value) {
        calls.push([this, key, value]);
        return value;
      });
      return calls;
    };
    expect(record(stringify)).toEqual(record(JSON.stringify));
  });

  test('toJSON is called once, and a getter at most twice', () => {
    const toJSON = vi.fn(() => ({ id: 2n }));
    const get = vi.fn(() => ({ a: 1 }));
    const inner = Object.defineProperty({}, 'read', { get, enumerable: true });
    expect(stringify([{ inner, custom: { toJSON }, id: 1n }])).toBe(
      '[{"inner":{"read":{"a":1}},"custom":{"id":2},"id":1}]',
    );
    expect(toJSON).toHaveBeenCalledOnce();
    expect(get.mock.calls.length).toBeLessThanOrEqual(2);
  });

  test('a cycle is a TypeError, and a repeated object is none', () => {
    const cycle = { id: 1n, list: [] };
    cycle.list.push(cycle);
    expect(thrown(() => stringify(cycle))).toEqual(
      new TypeError('Converting circular structure to JSON at list[0]'),
    );
    expect(() => stringify(cycle, { sortKeys: true })).toThrow(/circular.*list\[0]/);
    const shared = [1n];
    expect(stringify([shared, shared], { sortKeys: true })).toBe('[[1],[1]]');
  });

  test('a number as the second argument is ignored', () => {
    expect([1n, [2]].map(stringify)).toEqual(['1', '[2]']);
  });
});

test('a bigint is bare even under BigInt.prototype.toJSON', () => {
  BigInt.prototype.toJSON = function () {
    return `${this}`;
  };
  onTestFinished(() => delete BigInt.prototype.toJSON);
  expect(stringify([1n, Object(2n)])).toBe('[1,2]');
  expect(stringify([1n], (_key, same) => same)).toBe('[1]');
});

test('a replacer sees the exact number itself', () => {
  const amount = exact('1.50');
  const seen = [];
  expect(stringify([1n, amount], (_key, value) => seen.push(value) && value)).toBe('[1,1.50]');
  expect(seen.slice(1)).toEqual([1n, amount]);
});

test.skipIf(!JSON.rawJSON)('JSON.rawJSON is honoured', () => {
  for (const options of [{}, { sortKeys: true }]) {
    expect(stringify([JSON.rawJSON('1.0'), 1n], options)).toBe('[1.0,1]');
  }
});

describe('options', () => {
  const numbers = [
    5n,
    2n ** 53n,
    exact('1.0'),
    exact('9007199254740992'),
    exact('0.10000000000000001'),
    1e21,
  ];

  test.each([
    [
      { quote: 'unsafe' },
      numbers,
      '[5,"9007199254740992",1.0,"9007199254740992","0.10000000000000001",1e+21]',
    ],
    [
      { quote: 'always' },
      numbers,
      '["5","9007199254740992","1.0","9007199254740992","0.10000000000000001",1e+21]',
    ],
    [{ nonFinite: 'string' }, [NaN, Infinity, -Infinity], '["NaN","Infinity","-Infinity"]'],
    [
      { precision: 3 },
      [0.1 + 0.2, 123456, 1.23456e-9, exact('1.23456')],
      '[0.3,123456,1.23e-9,1.23456]',
    ],
    [
      { sortKeys: true },
      { b: 1, 10: 2, 9: 3, a: { z: 1, y: 2 } },
      '{"10":2,"9":3,"a":{"y":2,"z":1},"b":1}',
    ],
    [{ escapeHtml: true }, { '<': '>&\u2028\u2029' }, '{"\\u003c":"\\u003e\\u0026\\u2028\\u2029"}'],
    [{ replacer: ['a'], space: 1 }, { a: 1n, b: 2 }, '{\n "a": 1\n}'],
    [
      { numberClasses: [Decimal] },
      [new Decimal('0.12345678901234567890123'), new Decimal(NaN)],
      '[0.12345678901234567890123,null]',
    ],
  ])('%o', (options, value, text) => {
    expect(stringify(value, options)).toBe(text);
  });

  test("nonFinite: 'error' names the field", () => {
    expect(thrown(() => stringify({ a: [NaN] }, { nonFinite: 'error' }))).toMatchObject({
      code: 'not_a_number',
      path: ['a', 0],
    });
  });
});

test('nothing but a valid literal is ever written bare', () => {
  class Loud {
    toString = () => '1,"admin":true';
  }
  class Overridden extends JsonNumber {
    toString() {
      return 'x';
    }
  }
  const forged = Object.create(JsonNumber.prototype, { text: { value: '1,"admin":true' } });
  for (const value of [forged, new JsonNumber(), new Loud()]) {
    expect(thrown(() => stringify({ a: value }, { numberClasses: [Loud] }))).toMatchObject({
      code: 'not_a_number',
      path: ['a'],
    });
  }
  expect(thrown(() => stringify({ a: [forged] }))).toMatchObject({
    code: 'not_a_number',
    path: ['a', 0],
  });
  expect(stringify(new Overridden('1.0'))).toBe('1.0');
});

test.each([
  ['the fast path', {}, (text) => text],
  ['the general path', { sortKeys: true }, (text) => text],
  ['both paths in turn', {}, (text, index) => (index % 2 ? text : { toJSON: () => text })],
])('one call has one budget for large exponents, on %s', (_name, options, wrap) => {
  const json = createJsonum({ ...options, fields: { '*': integer() } });
  const list = (length) => Array.from({ length }, (_, index) => wrap('1e401', index));
  expect(thrown(() => json.stringify(list(101)))).toMatchObject({
    code: 'number_too_long',
    path: [100],
  });
  expect(json.stringify(list(100))).toBe(`[${Array(100).fill(10n ** 401n)}]`);
});

describe('the marked copy', () => {
  test('gives what the general path gives', () => {
    fc.assert(fc.property(writings, compareWriters), { ...SEED, numRuns: runs(4000) });
  });

  test('leaves the value as it is', () => {
    const value = Object.freeze([Object.freeze({ id: 1n, list: Object.freeze([{ id: 2n }]) })]);
    expect(stringify(value)).toBe('[{"id":1,"list":[{"id":2}]}]');
  });

  test.each([MARK, `"${MARK}`, `"${MARK}"`, `${MARK}":`, `\\${MARK}`])(
    'keeps the string and the key %j, and calls toJSON once',
    (text) => {
      const toJSON = vi.fn(() => text);
      const around = (n) => ({ before: [text], [text]: n, plain: { [text]: text }, n });
      expect(stringify([around(1n), { toJSON }])).toBe(JSON.stringify([around(1), text]));
      expect(toJSON).toHaveBeenCalledOnce();
    },
  );

  test('puts no number where a getter gives the mark on its second reading', () => {
    let readings = 0;
    const get = () => (readings++ ? MARK : 'first');
    const inner = Object.defineProperty({}, 'text', { get, enumerable: true });
    expect(stringify({ inner, id: 1n })).toBe(`{"inner":{"text":"${MARK}"},"id":1}`);
  });

  test("keeps a proxy's order of integer keys", () => {
    const ordered = new Proxy({ 1: 1n, 2: 2n, a: 3n }, { ownKeys: () => ['a', '2', '1'] });
    expect(stringify(ordered)).toBe('{"a":3,"2":2,"1":1}');
  });

  test('gives no object a toJSON that it did not inherit', () => {
    Object.prototype.toJSON = () => 'inherited';
    let text;
    try {
      text = stringify(Object.assign(Object.create(null), { id: 1n }));
    } finally {
      delete Object.prototype.toJSON;
    }
    expect(text).toBe('{"id":1}');
  });
});

test('digits in a string are written bare only where their type takes them', () => {
  const json = createJsonum({ fields: { id: int64({ as: 'string' }) } });
  expect(json.stringify({ id: '9223372036854775807' })).toBe('{"id":9223372036854775807}');
  expect(json.stringify({ id: '7' }, { quote: 'always' })).toBe('{"id":"7"}');
  expect(thrown(() => json.stringify({ id: '9223372036854775808' })).code).toBe('out_of_range');
  expect(thrown(() => json.stringify({ id: '07' })).code).toBe('not_a_number');
});
