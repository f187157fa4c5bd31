import { decimal, float, int64, JsonNumber, parse, stringify } from '@jsonum/core';
import { fromJsonSchema } from '@jsonum/core/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readLongInteger } from '../src/numbers/long-integer.ts';
import { countKeys, Strings } from '../src/parse/skim.ts';
import { comparePaths, optionSets, toOptions } from './support/both-paths.ts';
import { documents, nested, SEED } from './support/helpers.ts';
import { runs } from './support/runs.ts';

const ID = '512281913614499841';
const TWIN = '512281913614499842';

test('both paths agree under patterns, schemas and other options', () => {
  let typedFastRuns = 0;
  const property = fc.property(documents, optionSets, (text, options) => {
    if (comparePaths(text, toOptions(options)) && options.types) typedFastRuns++;
  });
  fc.assert(property, { ...SEED, numRuns: runs(4000) });
  expect(typedFastRuns).toBeGreaterThan(runs(500));
});

describe('parse', () => {
  const typed = { fields: { id: int64(), n: float() } };
  const money = { fields: { '**.p': decimal() } };

  test.each([
    ['JSON in a string', `{"id":${ID},"raw":"{\\"id\\":${TWIN},\\"n\\":[${ID}]}"}`],
    ['ids in a string', `["a, ${TWIN}, b", ",", "\\\\", ${ID}, " ", "[${TWIN}]"]`],
    ['a UUID beside a zero', '[0,"550e840e-4123-41d4-a716-446655440000"]'],
    ['a long decimal whose double has a short spelling', `[0.10000000000000001,0.2,${ID}]`],
    ['twins in order', `{"a":${ID},"b":[${TWIN},"::1"]}`],
    ['keys that the engine reorders', `{"2":${ID},"1":9007199254740993}`],
    ['a repeated key that does no harm', `{"a":${ID},"a":1}`],
    ['an id after a word that ends in e', `[true,${ID},false,-${ID}]`],
    ['a long zero', '[0,-0.000000000000,9007199254740993]'],
    ['built-in types', `{"id":1e18,"n":0.10000000000000001,"other":${ID}}`, typed],
    ['decimal()', '{"p":1.50,"a":[{"p":1.5},{"p":-0},{"p":1E400},{"p":"2.0"}]}', money],
    ["a schema's decimal", '1.50', { fields: fromJsonSchema({ format: 'decimal' }) }],
    ['a decimal beside its key in a string', '{"s":"\\",\\"p\\":9.90,\\\\","\\u0070":1.50}', money],
    ['decimals under keys that reorder', '{"a":{"p":1.0},"2":{"p":1.00},"\\u0031":{"p":1}}', money],
    [
      'a mass of long fractions',
      `[${Array(99).fill('0.10000000000000001')},${ID}]`,
      { decimals: 'number' },
    ],
    ['every spelling', ' [ 1.0 , true,false , null,{ } ,[ ],1e3,1]\r\n', { keep: 'spelling' }],
    ['ids', `{"a":[ ${ID} ,-${TWIN},0.${ID},1e-${ID}],"${ID}":"[${ID}]"}`, { ids: true }],
    ['money', `{"p":[1.50],"id":${ID}}`, { ids: true, money: ['p'] }],
    ['keys that must not repeat', '{"a":":","b" :{"a":1}}', { duplicateKeys: 'error' }],
  ])('stays on the fast path for %s', (_name, text, options = {}) => {
    expect(comparePaths(text, options)).toBe(true);
  });

  test.each([
    ['a plain twin', '[0.1,0.10000000000000001]'],
    ['a plain twin with an exponent', '[1e18,1000000000000000001]'],
    ['a plain twin under a repeated key', '{"a":1000000000000000001,"a":1e18}'],
    ['twins under keys that reorder', `{"2":${ID},"1":${TWIN}}`],
    ['twins under a repeated key', `{"a":0,"b":${ID},"a":${TWIN}}`],
    ['an underflow', '[1e-400]'],
    ['an overflow', '[1e400]'],
    ['a long exponent', `[1e${'0'.repeat(30)}]`],
    ['a literal that is invalid half-way', `[0${ID}e5, 1.2.${ID}e5]`],
    ['deep nesting', nested(300, ID)],
    ['a short text that nests too deeply', nested(3), { maxDepth: 2 }],
    ['an error under a repeated key', '{"id":"x","id":1}', typed],
    ['a fraction that a double would hide', '{"id":1.00000000000000000001}', typed],
    ['a repeated key beside a decimal', '{"p":1.50,"q":{},"p":2.50}', money],
    ['a repeated key among keys that reorder', '{"2":{"p":1.50},"1":0,"2":{"p":2.50}}', money],
    ['a repeated key whose values differ in kind', '{"a":[{"p":1.50}],"a":"x"}', money],
  ])('gives up for %s', (_name, text, options = {}) => {
    expect(comparePaths(text, options)).toBe(false);
  });

  test('a document that needs another path leaves later ones on theirs', () => {
    const fields = fromJsonSchema(
      { properties: { id: { format: 'int64' }, odd: { type: 'number', format: 'odd' } } },
      { formats: { odd: { name: 'odd', decode: String, encode: Number } } },
    );
    expect(comparePaths('{"odd":1.0}', { fields })).toBe(false);
    expect(comparePaths(`{"id":${ID}}`, { fields })).toBe(true);
  });

  test('a fields object that changes between calls is read afresh', () => {
    const fields = { a: int64() };
    const read = () => parse('{"a":1,"b":2}', { fields });
    expect([read(), read()]).toEqual(Array(2).fill({ a: 1n, b: 2 }));
    fields.a = int64({ as: 'string' });
    expect(read()).toEqual({ a: '1', b: 2 });
    fields['*'] = int64();
    expect(read()).toEqual({ a: '1', b: 2n });
    const { a } = fields;
    delete fields.a;
    fields.a = a;
    expect(read()).toEqual({ a: 1n, b: 2n });
    fields.a = int64;
    expect(read).toThrow('call it');
  });

  test.each([
    `{"a":{"1":0,"__proto__":[1,${ID}]},"a":{"1":0,"b":0}}`,
    `{"a":{"1":0,"__proto__":[1,${ID}]},"a":[0,0]}`,
    `{"a":{"1":0,"constructor":[${ID}]},"a":{"1":0,"b":0}}`,
    `{"a":{"1":0,"length":${ID}},"a":[0,0]}`,
    `{"a":[0,[${ID}],{"b":${ID}}],"a":[]}`,
  ])('the overwritten text of %s reaches nothing that is inherited', (text) => {
    expect(comparePaths(text, { keep: 'all' })).toBe(false);
    expect([Object.prototype, Array.prototype, Object].flatMap(Object.keys)).toEqual([]);
  });

  test('a zero keeps its own sign beside a long one', () => {
    expect(parse('[0,-0.000000000000,9007199254740993]')).toEqual([0, -0, 9007199254740993n]);
  });

  test('a custom type is called once for each value', () => {
    const seen = [];
    const type = { name: 'spy', decode: (input) => seen.push(`${input}`), encode: Number };
    const fields = fromJsonSchema(
      { items: { type: 'number', format: 'spy' } },
      { formats: { spy: type } },
    );
    parse('[1.0,"2",1e400]', { fields });
    expect(seen).toEqual(['1.0', '2', '1e400']);
  });

  test('strings and keys are told as a full scan tells them', () => {
    const property = fc.property(documents, fc.integer({ min: 1, max: 9 }), (text, interval) => {
      const blanked = text.replace(/"(?:\\.|[^"\\])*"/g, (string) => '"'.repeat(string.length));
      const strings = new Strings(text);
      for (let at = 0; at < text.length; at += interval) {
        if (text[at] !== '"') expect(strings.includes(at)).toBe(blanked[at] === '"');
      }
      expect(countKeys(text)).toBe(blanked.split(':').length - 1);
    });
    fc.assert(property, SEED);
  });

  test('a long integer is read as BigInt and Number read it', () => {
    const edges = fc.tuple(fc.bigInt(250_000n, 2_328_000_000n), fc.bigInt(-2n, 2n));
    const sizes = fc.oneof(
      fc.noBias(fc.bigInt(10n ** 15n, 10n ** 19n - 1n)),
      edges.map(([high, near]) => (high << 32n) + near),
    );
    const property = fc.property(sizes, fc.constantFrom('', '-'), (size, sign) => {
      const literal = sign + size;
      expect(readLongInteger(literal, 0, literal.length)).toEqual([
        BigInt(literal),
        Number(literal),
      ]);
    });
    fc.assert(property, { ...SEED, numRuns: runs(3000) });
  });
});

describe('stringify', () => {
  const write = (value) => [stringify(value), stringify(value, (_key, same) => same)];

  test('takes from a boxed value what native JSON does', () => {
    const own = { toString: () => 'text', valueOf: () => 7 };
    const values = ['a', 1, true].map((inner) => Object.assign(Object(inner), own));
    values.push({ [Symbol.toStringTag]: 'Number', a: 1 });
    const native = JSON.stringify(values);
    expect(write([values, 1n])).toEqual([`[${native},1]`, `[${native},1]`]);
    expect(stringify({ text: 1, a: 2 }, [values[0]])).toBe('{"text":1}');
  });

  test("writes the bigint that a date's own toJSON gives", () => {
    const date = Object.assign(new Date(5), { toJSON: () => 5n });
    expect(write({ date })).toEqual(['{"date":5}', '{"date":5}']);
  });

  test('writes what Date.prototype.toJSON has been set to give', ({ onTestFinished }) => {
    const { toJSON } = Date.prototype;
    onTestFinished(() => Object.assign(Date.prototype, { toJSON }));
    expect(stringify([new Date(5)])).toBe('["1970-01-01T00:00:00.005Z"]');
    for (const result of [5n, new JsonNumber('5')]) {
      Object.assign(Date.prototype, { toJSON: () => result });
      expect(write([new Date(5)])).toEqual(['[5]', '[5]']);
    }
  });

  test('reports a cycle where it first closes', () => {
    const value = { id: 1n, list: [] };
    value.list.push(value);
    expect(() => stringify(value)).toThrow(/JSON at list\[0]$/);
  });
});
