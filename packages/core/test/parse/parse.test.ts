import { runInNewContext } from 'node:vm';
import { createJsonum, JsonNumber, parse, stringify } from '@jsonum/core';
import { describe, expect, test, vi } from 'vitest';
import { describeValue, thrown } from '../support/helpers.ts';

const exact = (text) => new JsonNumber(text);

describe('by default', () => {
  test.each([
    ['{"id":512281913614499841}', { id: 512281913614499841n }],
    ['{"t":1262812349394000001}', { t: 1262812349394000001n }],
    ['[116,943,38793000000000000001]', [116, 943, 38793000000000000001n]],
    ['{"id":598458199574970368,"name":"x"}', { id: 598458199574970368n, name: 'x' }],
    ['[-9223372036854775808]', [-9223372036854775808n]],
    ['976233959434354698', 976233959434354698n],
    ['[9007199254740991,9007199254740992]', [9007199254740991, 9007199254740992n]],
    ['0.8120414029545044', 0.8120414029545044],
    ['1700000000000000', 1700000000000000],
    ['1234567890123456789012345678.1234', exact('1234567890123456789012345678.1234')],
    ['[1e400]', [exact('1e400')]],
    ['[0,1e-400]', [0, exact('1e-400')]],
    ['[1.2345e-323]', [exact('1.2345e-323')]],
    ['1e999999999', exact('1e999999999')],
    ['12345678901234567890.5', exact('12345678901234567890.5')],
    ['[0.1,0.10000000000000001]', [0.1, exact('0.10000000000000001')]],
    [
      '["123n","x\\"123n","a:12345678901234567890,"]',
      ['123n', 'x"123n', 'a:12345678901234567890,'],
    ],
    ['{"text":"1"}', { text: '1' }],
  ])('%s comes back unchanged', (text, value) => {
    expect(describeValue(parse(text))).toBe(describeValue(value));
    expect(stringify(value)).toBe(text);
  });

  test.each([
    ['{"mass":1.0}', { mass: 1 }],
    ['1.73E+18', 1.73e18],
    ['[-0,0e999999999]', [-0, 0]],
    ['"123\\u006e"', '123n'],
    ['\uFEFF[1]', [1]],
    ['{"b":9007199254740993,"1":9007199254740992}', { 1: 9007199254740992n, b: 9007199254740993n }],
    [
      '{"a":1,"b":9007199254740993,"a":9007199254740992}',
      { a: 9007199254740992n, b: 9007199254740993n },
    ],
    ['{"a":1000000000000000001,"a":1e18}', { a: 1e18 }],
    ['["[1000000000000000001]",1e18]', ['[1000000000000000001]', 1e18]],
    ['[1e18,1000000000000000001]', [1e18, 1000000000000000001n]],
    [
      '{"b":[9007199254740993],"1":{"c":9007199254740992}}',
      { 1: { c: 9007199254740992n }, b: [9007199254740993n] },
    ],
  ])('%s is read rightly', (text, value) => {
    expect(describeValue(parse(text))).toBe(describeValue(value));
  });

  test.each(['__proto__', 'constructor', 'toJSON', 'reconstructor_id'])(
    '%s is an ordinary key',
    (key) => {
      const text = `{"${key}":12345678901234567890,"o":{"${key}":{"x":1}}}`;
      for (const value of [
        parse(text),
        parse(text, { keep: 'spelling' }),
        parse(text, (_, same) => same),
      ]) {
        expect(Object.getPrototypeOf(value.o)).toBe(Object.prototype);
        expect(Object.entries(value)[0]).toEqual([key, 12345678901234567890n]);
        expect(stringify(value)).toBe(text);
      }
    },
  );

  test('is not misled by what an application put on Object.prototype', () => {
    const text = '{"a":{},"id":12345678901234567890}';
    Object.prototype.inherited = Number('12345678901234567890');
    const copy = stringify(parse(text));
    delete Object.prototype.inherited;
    expect(copy).toBe(text);
  });

  test('keeps ids that share a double apart, in long lists too', () => {
    const rows = Array.from({ length: 500 }, (_, index) => ({
      note: 'at 12:00 [ok]',
      id: 1262812349394000000n + BigInt(index),
    }));
    expect(parse(stringify(rows))).toEqual(rows);
  });

  test('coerces its input and ignores a number after it, as JSON.parse does', () => {
    expect([parse(null), parse(5), parse(true)]).toEqual([null, 5, true]);
    expect(() => parse(undefined)).toThrow(SyntaxError);
    expect(['1', '[2]'].map(parse)).toEqual([1, [2]]);
  });
});

describe('keep, integers and decimals', () => {
  const text = '[1,1.0,10.50,-0,0.5,12345678901234567890,0.10000000000000001]';
  const big = 12345678901234567890n;
  const long = exact('0.10000000000000001');

  test.each([
    [{ keep: 'spelling' }, [1, exact('1.0'), exact('10.50'), exact('-0'), 0.5, big, long]],
    [{ keep: 'all' }, [1n, exact('1.0'), exact('10.50'), exact('-0'), exact('0.5'), big, long]],
    [{ keep: 'all', decimals: 'number' }, [1n, 1, 10.5, -0, 0.5, big, 0.1]],
    [{ integers: 'string', decimals: 'string' }, [1, 1, 10.5, -0, 0.5, `${big}`, long.text]],
    [{ integers: 'JsonNumber' }, [1, 1, 10.5, -0, 0.5, exact(`${big}`), long]],
    [{ integers: 'number', decimals: 'number' }, JSON.parse(text)],
  ])('%o', (options, value) => {
    expect(describeValue(parse(text, options))).toBe(describeValue(value));
  });

  test('a function gets the text and the path', () => {
    const convert = (literal, path) => ({ literal, path });
    expect(
      parse('{"a":[12345678901234567890,1e400]}', { integers: convert, decimals: convert }).a,
    ).toEqual([
      { literal: '12345678901234567890', path: ['a', 0] },
      { literal: '1e400', path: ['a', 1] },
    ]);
  });

  test.each([
    [{ integers: 'error' }, 5],
    [{ decimals: 'error' }, 6],
  ])('%o names the field', (options, index) => {
    expect(thrown(() => parse(text, options))).toMatchObject({
      name: 'JsonNumberError',
      code: 'inexact',
      path: [index],
    });
  });
});

describe('reviver', () => {
  test('is called as JSON.parse calls it', () => {
    const record = (parser) => {
      const calls = [];
      const value = parser(
        '{"a":[1,2,{"b":null}],"c":"x","d":1,"a":[3,4]}',
        function (key, member) {
          calls.push([key, describeValue(member), describeValue(this)]);
          if (key === 'c') this.d = { added: [1] };
          return member === 3 ? undefined : member;
        },
      );
      return [calls, describeValue(value)];
    };
    expect(record(parse)).toEqual(record(JSON.parse));
  });

  test('gets the source of each unchanged primitive, and never looks into a number', () => {
    const sources = [];
    parse('[1.0,"\\u0061",1e400,[],7]', function (key, value, context) {
      if (key === '3') this[4] = 8;
      sources.push([key, context]);
      return value;
    });
    expect(sources).toStrictEqual([
      ['0', { source: '1.0' }],
      ['1', { source: '"\\u0061"' }],
      ['2', { source: '1e400' }],
      ['3', {}],
      ['4', {}],
      ['', {}],
    ]);
  });
});

test('allowNonFinite reads what Python writes', () => {
  expect(parse('[NaN,Infinity,-Infinity]', { allowNonFinite: true })).toEqual([
    NaN,
    Infinity,
    -Infinity,
  ]);
  expect(() => parse('-NaN', { allowNonFinite: true })).toThrow(SyntaxError);
});

test.each(['{"a":[],"a":{}}', '{"a":1,"\\u0061":1}'])(
  "duplicateKeys: 'error' refuses %s",
  (text) => {
    expect(thrown(() => parse(text, { duplicateKeys: 'error' }))).toMatchObject({
      code: 'duplicate_key',
      path: ['a'],
    });
    expect(parse('[{"a":{"a":1}},{"a":2,"toString":3}]', { duplicateKeys: 'error' })).toHaveLength(
      2,
    );
  },
);

describe('bytes', () => {
  const text = '{"é😀\uFFFD":12345678901234567890}';
  const utf16 = (source) => Buffer.from(source, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', utf16(text)],
    ['UTF-16LE with a mark', utf16(`\uFEFF${text}`)],
    ['UTF-16BE', utf16(text).swap16()],
    ['UTF-16BE with a mark', utf16(`\uFEFF${text}`).swap16()],
    ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
    [
      'another realm',
      runInNewContext('new Uint8Array(bytes).buffer', { bytes: Buffer.from(text) }),
    ],
  ])('%s', (_name, bytes) => {
    expect(parse(bytes)).toEqual(parse(text));
  });

  test('a bad byte is named with its place', () => {
    const error = thrown(() =>
      parse(
        Buffer.concat([Buffer.from('{"\uFFFD":\n["caf'), Buffer.from([0xe9, 0x22, 0x5d, 0x7d])]),
      ),
    );
    expect(error).toMatchObject({ code: 'encoding', path: ['\uFFFD', 0], line: 2, column: 6 });
    expect(error.message).toContain('Windows-1252');
  });

  test.each([
    [[0xff, 0xfe, 0, 0, 0x31, 0, 0, 0], 'UTF-32'],
    [[0, 0, 0, 0x31], 'UTF-32'],
    [[0x31, 0, 0x32], 'UTF-16LE'],
    [[0x1f, 0x8b, 8, 0], 'compressed'],
  ])('%j is refused', (bytes, cause) => {
    expect(thrown(() => parse(new Uint8Array(bytes)))).toMatchObject({
      code: 'encoding',
      message: expect.stringContaining(cause),
    });
  });
});

describe('options', () => {
  test.each([
    [{ kep: 'all' }, 'kep'],
    [{ toString: 1 }, 'toString'],
    [{ keep: 'values' }, 'keep'],
    [{ decimals: 'bigint' }, 'decimals'],
    [{ maxDepth: -1 }, 'maxDepth'],
    [{ maxNumberLength: NaN }, 'maxNumberLength'],
    [{ precision: 1.5 }, 'precision'],
    [{ sortKeys: 'yes' }, 'sortKeys'],
    [{ fields: { 'a.id': undefined } }, 'a.id'],
    [{ fields: { id: () => 1 } }, 'id'],
    [{ fields: new Map() }, 'fields'],
    [{ numberClasses: [1] }, 'numberClasses'],
  ])('%o is a TypeError that names it', (options, name) => {
    for (const call of [
      () => parse('1', options),
      () => stringify(1, options),
      () => createJsonum(options),
    ]) {
      expect(thrown(call)).toMatchObject({
        name: 'TypeError',
        message: expect.stringContaining(name),
      });
    }
  });

  test('createJsonum serves both directions, and a call can add to its options', () => {
    const { parse, stringify } = createJsonum({
      keep: 'spelling',
      quote: 'unsafe',
      space: undefined,
    });
    const reviver = vi.fn((_key, value) => value);
    expect(stringify(parse('[1.0,12345678901234567890]', reviver))).toBe(
      '[1.0,"12345678901234567890"]',
    );
    expect(reviver).toHaveBeenCalledTimes(3);
    expect(stringify(parse('[1.0]', { decimals: 'string' }), null, 1)).toBe('[\n "1.0"\n]');
  });
});
