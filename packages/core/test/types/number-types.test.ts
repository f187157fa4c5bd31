import {
  decimal,
  float,
  int8,
  int16,
  int32,
  int64,
  integer,
  JsonNumber,
  parse,
  stringify,
  uint8,
  uint16,
  uint32,
  uint64,
} from '@jsonum/core';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/helpers.ts';

const exact = (text) => new JsonNumber(text);
const read = (text, type) => parse(text, { fields: { '': type } });
const write = (value, type) => stringify(value, { fields: { '': type } });

test.each([
  [int8(), -128, 127],
  [int16(), -32768, 32767],
  [int32(), -2147483648, 2147483647],
  [uint8(), 0, 255],
  [uint16(), 0, 65535],
  [uint32(), 0, 4294967295],
  [int64(), -9223372036854775808n, 9223372036854775807n],
  [uint64(), 0n, 18446744073709551615n],
])('$0.name holds $1 to $2, quoted or bare', (type, min, max) => {
  for (const value of [min, max]) {
    expect([read(`${value}`, type), read(`"${value}"`, type), write(value, type)]).toEqual([
      value,
      value,
      `${value}`,
    ]);
  }
  for (const value of [BigInt(min) - 1n, BigInt(max) + 1n]) {
    for (const call of [
      () => read(`${value}`, type),
      () => read(`"${value}"`, type),
      () => write(value, type),
    ]) {
      expect(thrown(call).code).toBe('out_of_range');
    }
  }
});

test.each([
  ['1.73E+18', int64(), 1730000000000000000n],
  ['1.0', int32(), 1],
  ['-0', uint8(), 0],
  ['1e3', int64({ as: 'string' }), '1000'],
  ['1e30', integer(), 10n ** 30n],
  ['10.00', decimal(), exact('10.00')],
  ['10.00', decimal({ as: 'string' }), '10.00'],
  ['9007199254740993', float(), 2 ** 53],
  ['"-Infinity"', float({ accept: 'bare' }), -Infinity],
  ['null', int64(), null],
])('reads %s as $1.name', (text, type, value) => {
  expect(read(text, type)).toStrictEqual(value);
});

test.each([
  ...['""', '" 5"', '"+5"', '"0x10"', '"007"', '"NaN"', 'true', '[]', '{}'].map((text) => [
    text,
    int64(),
    'not_a_number',
  ]),
  ['1.5', int64(), 'not_an_integer'],
  ['9007199254740990.6', integer(), 'not_an_integer'],
  ['1e999999999', int64(), 'out_of_range'],
  ['1e999999999', integer(), 'out_of_range'],
  ['1e400', float(), 'out_of_range'],
  ['"5"', int64({ accept: 'bare' }), 'quoted'],
  ['5', decimal({ accept: 'quoted' }), 'bare'],
  ['5', float({ accept: 'quoted' }), 'bare'],
])('refuses %s as $1.name', (text, type, code) => {
  expect(thrown(() => read(text, type)).code).toBe(code);
});

test.each(['1e999999999', '-1e30', '9'.repeat(9000)])(
  'a sized type gives its range for %#',
  (text) => {
    expect(() => int8().decode(text)).toThrow('int8 (-128 to 127)');
  },
);

test('a quoted number is held to the length limit too', () => {
  expect(thrown(() => integer().decode('1'.repeat(10_001))).code).toBe('out_of_range');
});

test.each([int32(), int64(), integer(), decimal()])(
  '$name refuses what may be rounded already',
  (type) => {
    for (const call of [type.decode, type.encode]) {
      expect(thrown(() => call(2 ** 53))).toMatchObject({
        code: 'already_rounded',
        message: expect.stringContaining('parse'),
      });
    }
  },
);

test.each([
  [1, float(), '1.0'],
  [-0, float(), '-0.0'],
  [1e21, float(), '1e+21'],
  [NaN, float(), '"NaN"'],
  [1, float({ quoted: true }), '"1.0"'],
  [123, float({ places: 2 }), '123.00'],
  [0.004, float({ places: 2, round: true }), '0.00'],
  [1.005, float({ places: 2, round: true }), '1.01'],
  [5n, int64({ quoted: true }), '"5"'],
  [5n, int64({ accept: 'quoted' }), '5'],
  ['5', int64({ as: 'string' }), '5'],
  ['10.50', decimal({ as: 'string' }), '10.50'],
  [0.1, decimal(), '0.1'],
])('writes %o as $1.name', (value, type, text) => {
  expect(write(value, type)).toBe(text);
});

test('float does not round unless asked', () => {
  expect(thrown(() => write(0.004, float({ places: 2 }))).code).toBe('inexact');
});

test.each([
  [() => int64({ qouted: true }), 'qouted'],
  [() => decimal({ as: 'number' }), 'as'],
  [() => float({ as: 'string' }), 'as'],
  [() => float({ places: -1 }), 'places'],
])('a wrong option is named', (call, name) => {
  expect(thrown(call)).toMatchObject({ name: 'TypeError', message: expect.stringContaining(name) });
});

describe('fields', () => {
  test('read quoted and bare alike, and win over the other options', () => {
    expect(
      parse('["123",456]', { fields: { '*': int64() }, integers: 'error', keep: 'all' }),
    ).toEqual([123n, 456n]);
    expect(
      thrown(() => parse('["123",456]', { fields: { '*': int64({ accept: 'bare' }) } })).path,
    ).toEqual([0]);
  });

  test('name the field in both directions', () => {
    const fields = { 'a.n': int64() };
    expect(thrown(() => parse('{"a":{"n":""}}', { fields })).message).toBe(
      'Expected int64, found "" (at a.n, line 1, column 11)',
    );
    expect(thrown(() => parse('{"a":{"n":{}}}', { fields })).path).toEqual(['a', 'n']);
    expect(thrown(() => stringify({ a: { n: [] } }, { fields })).path).toEqual(['a', 'n']);
    expect(stringify({ a: { n: undefined } }, { fields })).toBe('{"a":{}}');
  });

  test('under ** pass over what is not a number, but not over a bad number', () => {
    const text = '{"a_id":"abc","b_id":[{"c_id":1}],"d_id":true}';
    const fields = { '**.*_id': int64() };
    expect(parse(text, { fields })).toEqual({ a_id: 'abc', b_id: [{ c_id: 1n }], d_id: true });
    expect(stringify(parse(text, { fields }), { fields })).toBe(text);
    expect(thrown(() => parse('{"a_id":1.5}', { fields })).code).toBe('not_an_integer');
  });

  test('a custom type gets its own objects back', () => {
    const millis = {
      name: 'millis',
      decode: (input) => new Date(Number(int64().decode(input))),
      encode: (date) => date.getTime(),
    };
    for (const fields of [{ at: millis }, { '**.at': millis }]) {
      expect(stringify(parse('{"at":86400000}', { fields }), { fields })).toBe('{"at":86400000}');
    }
  });

  const document = '{"a":1,"ab":2,"a.b":3,"*":4,"":5,"list":[6,7],"o":{"a":8,"o":{"a":9}}}';
  const matches = (...patterns) => {
    const seen = [];
    const fields = patterns.map((pattern, index) => [
      pattern,
      { name: 'spy', encode() {}, decode: (input) => seen.push(+input + index * 100) },
    ]);
    parse(document, { fields: Object.fromEntries(fields) });
    return seen;
  };

  test.each([
    [['a'], [1]],
    [['a*'], [1, 2, 3]],
    [['*a*b'], [2, 3]],
    [['a*a'], []],
    [['a\\.b'], [3]],
    [['\\*'], [4]],
    [['list.*'], [6, 7]],
    [['list.1'], [7]],
    [['**.a'], [1, 8, 9]],
    [['o.**'], [8, 9]],
    [['**.o.**.a'], [8, 9]],
    [
      ['o.a', '**.a'],
      [101, 8, 109],
    ],
    [
      ['**.a', 'o.a'],
      [1, 8, 9],
    ],
  ])('%j matches %j', (patterns, expected) => {
    expect(matches(...patterns)).toEqual(expected);
  });

  test('patterns do not backtrack over long keys or deep paths', () => {
    const fields = { [`${'*a'.repeat(30)}*b`]: int64(), [`${'**.a.'.repeat(30)}b`]: int64() };
    expect(parse(`{"${'a'.repeat(100_000)}":1}`, { fields })).toEqual({ ['a'.repeat(100_000)]: 1 });
    const deep = `${'{"a":'.repeat(999)}1.5${'}'.repeat(999)}`;
    expect(stringify(parse(deep, { fields }))).toBe(deep);
  });
});
