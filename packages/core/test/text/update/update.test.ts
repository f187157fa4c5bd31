import { decimal, float, int32, int64, JsonNumber, parse, stringify } from '@jsonum/core';
import { fromJsonSchema } from '@jsonum/core/schema';
import { remove, set, update } from '@jsonum/core/text';
import { describe, expect, test } from 'vitest';
import { nested, thrown } from '../../support/helpers.ts';

/** Reads the text natively, changes the value in place, and writes it back. */
function edited(text, edit, options?) {
  const value = JSON.parse(text);
  edit(value);
  return update(text, value, options);
}

describe('spelling', () => {
  test.each([
    ['1.0', 1, '1.0'],
    ['1.0', 2, '2.0'],
    ['1.5', -3, '-3.0'],
    ['1E3', 1000, '1E3'],
    ['1E3', 2000, '2000.0'],
    ['10.50', 10.5, '10.50'],
    ['10.50', 11.5, '11.5'],
    ['10.50', 1.125, '1.125'],
    ['1.0', 1e21, '1e+21'],
    ['1', 2.5, '2.5'],
    ['1', 2, '2'],
    ['true', 2, '2'],
    ['"1.0"', 1, '1'],
    ['1.0', '1', '"1"'],
    ['1.0', 1n, '1.0'],
    ['1.0', 2n, '2'],
    ['1.0', Object(2), '2.0'],
    ['1.0', new JsonNumber('1.00'), '1.00'],
    ['1.0', new JsonNumber('2'), '2'],
    ['1.0', NaN, 'null'],
    ['null', NaN, 'null'],
    ['-0', -0, '-0'],
    ['-0.0', -0, '-0.0'],
    ['-0.0', 0, '0.0'],
    ['0', -0, '0'],
    ['0e5', -0, '0e5'],
    ['"\\u00e9\\/"', 'é/', '"\\u00e9\\/"'],
    [' 1 \n', [], ' [] \n'],
    ['9007199254740993', 9007199254740992n, '9007199254740992'],
  ])('%s set to %o is %s', (text, value, expected) => {
    expect(update(text, value)).toBe(expected);
  });

  test.each([
    ['[1.0, 2.50, 3e0]', [3, 2.5, 1], '[3e0, 2.50, 1.0]'],
    ['[1.0, 2.50]', [7, 1, 2.5], '[7, 1.0, 2.50]'],
    ['[1.0, 2.50, 3]', [2.5, 3], '[2.50, 3]'],
    ['[1.0, 2.0, 3.0]', [2, 4, 6], '[2.0, 4.0, 6.0]'],
    ['[1.5, 2]', [2, 7], '[2, 7]'],
    ['[1, 2.5]', [7, 1], '[7, 1]'],
    ['[{"a": 1.5}, {"a": 2}]', [{ a: 2 }, { a: 7 }], '[{"a": 2}, {"a": 7}]'],
    ['[2.0, 2.00, 1]', [1, 2, 2], '[1, 2.0, 2.00]'],
    ['[0, 0.0, 0.00, 0e0, 0]', [0, 1, 0, 1, 0], '[0, 1.0, 0.00, 1.0, 0]'],
    ['[1.0]', ['s', 2], '["s",2.0]'],
    ['[1.0, 1]', [1, new JsonNumber('1.0')], '[1, 1.0]'],
    ['[{"a": 1.0}]', [{ a: 1 }, { a: 1 }], '[{"a": 1.0}, {"a": 1.0}]'],
    [
      '[{"n": "a", "p": 1.50, "q": 1}, {"p": 2.50, "n": "b", "q": 2.0}]',
      [
        { n: 'b', p: 2.5, q: 3 },
        { n: 'a', p: 1.5, q: 2 },
      ],
      '[{"p": 2.50, "n": "b", "q": 3.0}, {"n": "a", "p": 1.50, "q": 2}]',
    ],
    [
      '[{"node":{"n":"a","p":1.50}},{"node":{"n":"b","p":2.50}}]',
      [{ node: { n: 'b', p: 2.5, x: 1 } }, { node: { n: 'a', p: 1.5, x: 1 } }],
      '[{"node":{"n":"b","p":2.50,"x":1}},{"node":{"n":"a","p":1.50,"x":1}}]',
    ],
  ])('items of %s move with their text', (text, value, expected) => {
    expect(update(text, value)).toBe(expected);
  });

  test('records that no single member identifies move with their text', () => {
    const cells = ['"x":1.0,"y":1', '"x":1.00,"y":2', '"x":2.0,"y":1', '"x":2.00,"y":2'];
    const text = `[${cells.map((cell) => `{${cell}}`)}]`;
    const value = JSON.parse(text).map((cell) => ({ ...cell, z: 0 }));
    expect(update(text, value.reverse())).toBe(`[${cells.reverse().map((c) => `{${c},"z":0}`)}]`);
  });

  test('exact twins move with their text', () => {
    const [a, b] = ['{"id":9007199254740992,"p":1.0}', '{"id":9007199254740993,"p":1.00}'];
    expect(update(`[${a},${b}]`, parse(`[${b},${a}]`))).toBe(`[${b},${a}]`);
  });
});

describe('layout', () => {
  test.each([
    ['{"a": 1}', { a: 1, b: [1, { c: 2 }] }, '{"a": 1, "b": [1, {"c": 2}]}'],
    ['{ "a" : 1 }', { a: 1, b: { c: 2 } }, '{ "a" : 1, "b" : { "c" : 2 } }'],
    ['{"a":1}', { z: 0, a: 1 }, '{"z":0,"a":1}'],
    ['{"b":1,"a":2}', { a: 2, b: 3, c: 4 }, '{"b":3,"a":2,"c":4}'],
    ['{"a":1,"c":3}', { a: 1, b: 2, c: 3 }, '{"a":1,"b":2,"c":3}'],
    ['{"b":1,"2":2,"1":3}', { b: 1, 2: 2, 1: 3, c: 4 }, '{"b":1,"2":2,"1":3,"c":4}'],
    ['{"b":1}', { b: 1, 7: 2 }, '{"b":1,"7":2}'],
    ['{"10":1,"30":3}', { 5: 0, 10: 1, 20: 2, 30: 3 }, '{"5":0,"10":1,"20":2,"30":3}'],
    ['{"\\u0061":1}', { a: 2 }, '{"\\u0061":2}'],
    ['{"a":1,"b":2}', { a: 1, b: undefined }, '{"a":1}'],
    ['{"a":1,"b":2,"a":3.0}', { a: 4, b: 2 }, '{"a":1,"b":2,"a":4.0}'],
    ['{"a":1,"b":2,"a":3}', { b: 2 }, '{"b":2}'],
    ['{\n  "a": [\n    1\n  ]\n}\n', { a: [] }, '{\n  "a": []\n}\n'],
    ['{\n   "a": []\n}\n', { a: [1] }, '{\n   "a": [\n      1\n   ]\n}\n'],
    ['{\n}', { a: 1 }, '{\n  "a": 1\n}'],
    ['{}\n', { a: [1, 2] }, '{"a":[1,2]}\n'],
    [
      '{\r\n\t"a": 1\r\n}\r\n',
      { a: 1, b: { c: [2] } },
      '{\r\n\t"a": 1,\r\n\t"b": {\r\n\t\t"c": [\r\n\t\t\t2\r\n\t\t]\r\n\t}\r\n}\r\n',
    ],
    [
      '[\n  { "a": 1, "t": [1, 2] }\n]',
      [
        { a: 1, t: [1, 2] },
        { a: 2, t: [3, 4] },
      ],
      '[\n  { "a": 1, "t": [1, 2] },\n  { "a": 2, "t": [3, 4] }\n]',
    ],
    [
      '{\n  "p": {"x": 1}\n}',
      { p: { x: 1 }, q: { x: 2 }, r: { y: 3 } },
      '{\n  "p": {"x": 1},\n  "q": {"x": 2},\n  "r": {\n    "y": 3\n  }\n}',
    ],
    ['[{\n  "a": 1\n}]', [{ a: 1 }, { a: 2 }], '[{\n  "a": 1\n}, {\n  "a": 2\n}]'],
    ['[1, 2,\n 3, 4]', [4, 3, 2, 1], '[4, 3,\n 2, 1]'],
    ['[\n  1, 2\n]', [1, 2, [3]], '[\n  1, 2, [3]\n]'],
    ['[ 1\n, 2\n]', [1, 2, 3], '[ 1\n, 2\n, 3\n]'],
    [
      '{\n  "a": 1,\n  "b": 2,\n\n  "d": 4\n}',
      { a: 1, b: 2, c: 3, d: 4 },
      '{\n  "a": 1,\n  "b": 2,\n  "c": 3,\n\n  "d": 4\n}',
    ],
  ])('of %j', (text, value, expected) => {
    expect(update(text, value)).toBe(expected);
  });

  test('of an added or a removed member is that of set and remove', () => {
    const text = '{\n  "a": 1,\n\n  "b" : [1,  2],\n  "c": 3\n}';
    expect(edited(text, (value) => value.b.push(3))).toBe(set(text, 'b.2', 3));
    expect(update(text, { ...JSON.parse(text), d: 4 })).toBe(set(text, 'd', 4));
    for (const key of 'abc')
      expect(edited(text, (value) => delete value[key])).toBe(remove(text, key));
  });

  test('a record that moves to another parent keeps its text, and is indented anew', () => {
    const text = '{\n  "todo": [\n    {\n      "n": "a",\n      "p": 1.50\n    }\n  ]\n}';
    const [task] = JSON.parse(text).todo;
    expect(update(text, { todo: [], last: task })).toBe(
      '{\n  "todo": [],\n  "last": {\n    "n": "a",\n    "p": 1.50\n  }\n}',
    );
    expect(update(text, { last: { ...task, done: true } })).toBe(
      '{\n  "last": {\n    "n": "a",\n    "p": 1.50,\n    "done": true\n  }\n}',
    );
    expect(update(text, [task])).toBe('[\n  {\n    "n": "a",\n    "p": 1.50\n  }\n]');
  });

  test('a byte-order mark stays, in text and in bytes', () => {
    const text = '\uFEFF{"é": 1.0}';
    const utf16 = Buffer.from(text, 'utf16le');
    for (const input of [text, Buffer.from(text), utf16, Buffer.from(utf16).swap16()]) {
      expect(update(input, { é: 1 })).toBe(text);
      expect(update(input, { é: 2 })).toBe('\uFEFF{"é": 2.0}');
    }
    expect(update(Buffer.from('1.0'), 1)).toBe('1.0');
  });

  test('__proto__ is a key like any other', () => {
    const text = '{"__proto__": {"a": 1.0}, "constructor": 2.0}';
    expect(update(text, { ...JSON.parse(text), constructor: 3 })).toBe(text.replace('2', '3'));
    expect(update(text, {})).toBe('{}');
    expect(update('{}', JSON.parse('{"__proto__":1}'))).toBe('{"__proto__":1}');
  });
});

describe('options', () => {
  class Money {
    constructor(text) {
      this.toString = () => text;
    }
  }
  const double = (key, value) => (key === 'a' ? value * 2 : value);

  test.each([
    ['{"a":1.0,"b":2.0}', { a: 1, b: 2 }, { replacer: double }, '{"a":2.0,"b":2.0}'],
    [
      '{"b":1.0,"c":1,"a":2.0}',
      { a: 2, b: 1, c: 1 },
      { replacer: ['a', 'b'] },
      '{"b":1.0,"a":2.0}',
    ],
    ['[1.0,5]', [1, 5n], { quote: 'always' }, '[1.0,"5"]'],
    ['["9007199254740993"]', [9007199254740993n], { quote: 'unsafe' }, '["9007199254740993"]'],
    ['[9007199254740993]', [9007199254740992], { quote: 'unsafe' }, '[9007199254740993]'],
    [
      '{"c":1,"a":1}',
      { c: 1, a: 1, d: { z: 1, y: 1 } },
      { sortKeys: true },
      '{"c":1,"a":1,"d":{"y":1,"z":1}}',
    ],
    ['{"a":1,"c":1}', { a: 1, c: 1, b: 1 }, { sortKeys: true }, '{"a":1,"b":1,"c":1}'],
    ['{}', { a: [1] }, { space: 1 }, '{\n "a": [\n  1\n ]\n}'],
    ['{"a":1}', { a: [1] }, { space: 1 }, '{"a":[1]}'],
    ['{"a":"<"}', { a: '<', '>': '&' }, { escapeHtml: true }, '{"a":"<","\\u003e":"\\u0026"}'],
    ['[1.50,1.0,1.2345]', [1.5, 1.999, 1.2345], { precision: 2 }, '[1.50,2.0,1.2]'],
    ['[1.0]', [NaN], { nonFinite: 'string' }, '["NaN"]'],
    ['[1.0]', [-Infinity], { nonFinite: 'bare' }, '[-Infinity]'],
    ['[1e400,1]', [Infinity, 2], { nonFinite: 'error' }, '[1e400,2]'],
    ['[NaN,-Infinity,1]', [NaN, -Infinity, 2], { allowNonFinite: true }, '[NaN,-Infinity,2]'],
    ['[Infinity]', [10n ** 400n], { allowNonFinite: true }, `[${10n ** 400n}]`],
    ['[10.50,1.0]', [new Money('10.5'), new Money('2')], { numberClasses: [Money] }, '[10.50,2]'],
    ['[1,2]', [1, 3], { fields: { '*': float() } }, '[1,3.0]'],
    ['[1.5,2.5]', [1.5, 3], { fields: { '*': float({ places: 2 }) } }, '[1.5,3.00]'],
    ['[0.10000000000000001]', [0.1], { fields: { '*': float() } }, '[0.10000000000000001]'],
    ['[1e3,2]', ['1000', '3'], { fields: { '*': int64({ as: 'string' }) } }, '[1e3,3]'],
    ['[1,"2"]', [1n, 2n], { fields: { '*': int64({ quoted: true }) } }, '["1","2"]'],
    ['[1.50]', ['1.500'], { fields: { '*': decimal({ as: 'string' }) } }, '[1.500]'],
  ])('%s as %o with %o', (text, value, options, expected) => {
    expect(update(text, value, options)).toBe(expected);
  });

  test('a value read through a schema is written back through it', () => {
    const properties = {
      id: { type: 'integer', format: 'int64' },
      mass: { type: 'number', format: 'double' },
    };
    const fields = fromJsonSchema({ type: 'array', items: { type: 'object', properties } });
    const [a, b] = ['{"id":9007199254740993,"mass":1}', '{"id":1e3,"mass":0.10000000000000001}'];
    const value = parse(`[${a},${b}]`, { fields }).reverse();
    expect(update(`[${a},${b}]`, [...value, { id: 2, mass: 8 }], { fields })).toBe(
      `[${b},${a},{"id":2,"mass":8.0}]`,
    );
  });

  test('toJSON is called once, and its numbers are plain or exact as it gives them', () => {
    let calls = 0;
    const id = 9007199254740992;
    const value = { toJSON: () => ({ a: id, b: BigInt(id), at: new Date(calls++) }) };
    expect(update('{"a":9007199254740993,"b":9007199254740993}', value)).toBe(
      '{"a":9007199254740993,"b":9007199254740992,"at":"1970-01-01T00:00:00.000Z"}',
    );
    expect(calls).toBe(1);
  });
});

describe('errors', () => {
  const cycle = { list: [] };
  cycle.list.push(cycle);

  test.each([
    ['{"a":1,}'],
    [''],
    ['[1] 2'],
    ['{"a":1,"a":2}', { duplicateKeys: 'error' }],
    ['[[1]]', { maxDepth: 1 }],
    ['[123]', { maxNumberLength: 2 }],
    [Buffer.from([34, 0xff, 34])],
    ['1', { spaces: 2 }],
  ])('in the text %j are those of parse', (text, options?) => {
    expect(thrown(() => update(text, 1, options))).toEqual(thrown(() => parse(text, options)));
  });

  test.each([
    [cycle, { sortKeys: true }],
    [parse(nested(1001), { maxDepth: 1001 })],
    [{ a: [NaN] }, { nonFinite: 'error' }],
    [{ a: 2 ** 31 }, { fields: { a: int32() } }],
    [{ a: 2 ** 60 }, { fields: { a: int64() } }],
  ])('in the value are those of stringify (%#)', (value, options?) => {
    for (const text of ['{"a":1}', '{"b":1e400}'])
      expect(thrown(() => update(text, value, options))).toEqual(
        thrown(() => stringify(value, options)),
      );
  });

  test('a value without JSON is refused', () => {
    expect(() => update('1', undefined)).toThrow('Expected a value that JSON can hold');
  });

  test('no depth overflows the stack', () => {
    const options = { maxDepth: Infinity };
    const deep = (inner) => nested(15_000, inner);
    const twins = '9007199254740992,9007199254740993';
    const value = JSON.parse(deep(`${twins},2`));
    expect(update(deep(`${twins},1.0`), value, options)).toBe(deep(`${twins},2.0`));
    expect(update('0', JSON.parse(deep('')), options)).toBe(deep(''));
    expect(update(deep(''), 0, options)).toBe('0');
  });
});
