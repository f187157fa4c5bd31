import { decimal, float, int64, JsonNumber, parse, stringify } from '@jsonum/core';
import { compileFields } from '@jsonum/core/adapter';
import { fromJsonSchema } from '@jsonum/core/schema';
import { parseStream, stringifyStream } from '@jsonum/core/stream';
import { get, JsonWriter, rewrite } from '@jsonum/core/text';
import { describe, expect, test } from 'vitest';
import { nested, thrown } from '../support/helpers.ts';

const INT64 = { type: 'integer', format: 'int64' };
const INT32 = { type: 'integer', format: 'int32' };
const UINT64 = { type: 'integer', format: 'uint64' };
const DOUBLE = { type: 'number', format: 'double' };
const LONG = '3.3333333333333333';
const exact = (text) => new JsonNumber(text);
const withId = (id) => ({ properties: { id } });
const read = (schema, text, options) => parse(text, { fields: fromJsonSchema(schema, options) });
const write = (schema, value, options) =>
  stringify(value, { fields: fromJsonSchema(schema, options) });

describe('the type of one value', () => {
  test.each([
    [INT64, '7', 7n, '7'],
    [INT64, '"7"', 7n, '7'],
    [UINT64, '18446744073709551615', 2n ** 64n - 1n, '18446744073709551615'],
    [INT32, '7.0', 7, '7'],
    [DOUBLE, '1', 1, '1.0'],
    [DOUBLE, LONG, 10 / 3, '3.3333333333333335'],
    [{ type: 'number', format: 'float' }, '0.1', 0.1, '0.1'],
    [{ type: 'number', format: 'decimal' }, '10.50', exact('10.50'), '10.50'],
    [{ type: 'number' }, '1', 1, '1'],
    [{ type: 'number', format: 'money' }, LONG, exact(LONG), LONG],
    [{ type: 'integer' }, '9007199254740993', 9007199254740993n, '9007199254740993'],
    [{ type: 'integer', format: 'double' }, '1', 1, '1'],
    [{ type: 'string', format: 'int64' }, '"7"', '7', '"7"'],
    [{ type: 'string', format: 'int64' }, '7', 7, '7'],
    [{ format: 'int64' }, '7', 7n, '7'],
    [{ type: ['integer', 'string'], format: 'int64' }, '7', 7n, '7'],
    [{ type: ['integer', 'string'], format: 'int64' }, '"7"', '7', '"7"'],
    [{ type: ['integer', 'null'], format: 'int64' }, '"7"', 7n, '7'],
    [{ ...DOUBLE, enum: [1, 2] }, '1', 1, '1.0'],
    [{ allOf: [{ type: 'number' }, { format: 'double' }] }, '1', 1, '1.0'],
    [{ allOf: [{ type: 'string' }, { format: 'int64' }] }, '7', 7, '7'],
    [{ ...INT64, oneOf: [{ const: 1 }, { const: 7 }] }, '7', 7n, '7'],
    [{ anyOf: [INT64, { enum: ['1', 'auto'] }] }, '"1"', '1', '"1"'],
    [{ anyOf: [INT32, INT64, { type: 'null' }] }, '7', 7n, '7'],
    [{ anyOf: [{ type: 'integer' }, INT64] }, '7', 7n, '7'],
    [{ oneOf: [INT32, UINT64] }, '-7', -7n, '-7'],
    [{ oneOf: [INT64, DOUBLE] }, '7', 7, '7'],
    [{ oneOf: [INT64, { type: 'number' }] }, '7', 7, '7'],
    [{ oneOf: [DOUBLE, { format: 'float' }] }, '7', 7, '7.0'],
    [{ oneOf: [DOUBLE, { type: 'string', format: 'int64' }] }, '7', 7, '7.0'],
    [true, '7', 7, '7'],
  ])('%j reads %s', (schema, text, value, written) => {
    for (const strict of [false, true]) {
      expect(read(schema, text, { strict })).toStrictEqual(value);
      expect(write(schema, value, { strict })).toBe(written);
    }
  });

  test.each([
    [INT64, '1.5', 'not_an_integer'],
    [INT64, '9223372036854775808', 'out_of_range'],
    [INT64, '"n/a"', 'not_a_number'],
    [INT64, '"1.5"', 'not_an_integer'],
    [INT32, '9007199254740993', 'out_of_range'],
    [DOUBLE, '1e400', 'out_of_range'],
    [DOUBLE, '{"a":[9007199254740993]}', 'not_a_number'],
    [DOUBLE, 'true', 'not_a_number'],
  ])('%j leaves %s by value, unless strict', (id, value, code) => {
    const text = `{"id":${value}}`;
    expect(read(withId(id), text)).toStrictEqual(parse(text));
    expect(write(withId(id), parse(text))).toBe(text);
    const options = { strict: true };
    expect(thrown(() => read(withId(id), text, options))).toMatchObject({ code, path: ['id'] });
    expect(thrown(() => write(withId(id), parse(text), options))).toMatchObject({ code });
  });

  test.each([
    [{ type: 'string', format: 'uuid' }, '7'],
    [{ type: 'string', enum: ['me'] }, '7'],
    [{ const: 'me' }, '7'],
    [{ enum: ['me', '7'] }, '"7"'],
    [{ type: 'string' }, '"7"'],
  ])('a number that is held as a string, beside %j, goes back as %s', (other, written) => {
    const schema = { items: { anyOf: [INT64, other] } };
    for (const strict of [false, true]) {
      const options = { formats: { int64: int64({ as: 'string' }) }, strict };
      expect(read(schema, '[7,"me"]', options)).toEqual(['7', 'me']);
      expect(write(schema, ['7', 'me'], options)).toBe(`[${written},"me"]`);
    }
  });

  test.each([
    [{ type: 'string', format: 'int64' }, true],
    [{ anyOf: [{ type: 'string' }, { type: 'null' }] }, true],
    [{ type: 'integer' }, false],
    [{ type: ['integer', 'string'] }, false],
    [{}, false],
  ])('%j turns ids and money off: %s', (id, isOff) => {
    const fields = fromJsonSchema(withId(id));
    const digits = '512281913614499841';
    for (const names of [{ ids: true }, { money: ['id'] }]) {
      expect(stringify({ id: digits }, { fields, ...names })).toBe(
        isOff ? `{"id":"${digits}"}` : `{"id":${digits}}`,
      );
    }
  });

  test('strict passes what another branch allows', () => {
    const schema = { items: { anyOf: [INT64, { type: 'object', ...withId(INT64) }] } };
    expect(read(schema, '[1,{"id":2},null]', { strict: true })).toEqual([1n, { id: 2n }, null]);
  });
});

describe('members', () => {
  test.each([
    [{ items: INT64 }, '[1,2]', [1n, 2n]],
    [{ items: INT64 }, '{"0":1}', { 0: 1 }],
    [{ properties: { 0: INT64 } }, '[1]', [1]],
    [{ prefixItems: [INT32, true], items: INT64 }, '[1,2,3,4]', [1, 2, 3n, 4n]],
    [{ items: [INT64, INT32], additionalItems: INT64 }, '[1,2,3]', [1n, 2, 3n]],
    [{ prefixItems: [INT32], unevaluatedItems: INT64 }, '[1,2]', [1, 2n]],
    [
      {
        properties: { a: true },
        patternProperties: { '^x\\-': INT32 },
        additionalProperties: INT64,
      },
      '{"a":1,"x-1":2,"b":3}',
      { a: 1, 'x-1': 2, b: 3n },
    ],
    [{ patternProperties: { '(?i': INT32 }, additionalProperties: INT64 }, '{"a":1}', { a: 1 }],
    [{ allOf: [withId(INT32)], unevaluatedProperties: INT64 }, '{"id":1,"a":1}', { id: 1, a: 1n }],
    [{ allOf: [withId({ type: 'number' }), withId(INT64)] }, '{"id":1}', { id: 1n }],
    [{ oneOf: [withId(INT64), { properties: { a: INT32 } }] }, '{"id":"1"}', { id: 1n }],
    [{ oneOf: [withId(INT64), withId({ description: '' })] }, '{"id":1}', { id: 1n }],
    [{ oneOf: [withId(INT64), withId({ type: 'string' })] }, '{"id":"1"}', { id: '1' }],
    [{ anyOf: [withId(INT64), { anyOf: [withId(DOUBLE)] }] }, '{"id":1}', { id: 1 }],
    [{ if: withId(DOUBLE), else: withId(INT64), not: withId(DOUBLE) }, '{"id":1}', { id: 1n }],
    [JSON.parse(`{"then":{"items":{"format":"int64"}}}`), '[1]', [1n]],
    [{ dependentSchemas: { a: withId(INT64) } }, '{"id":1}', { id: 1n }],
  ])('%j reads %s', (schema, text, value) => {
    expect(read(schema, text)).toStrictEqual(value);
  });

  test('unusual keys mean only themselves', () => {
    const typed = ['a.b', '*', '**', '__proto__', '', '$ref', 'properties'];
    const schema = { properties: Object.fromEntries(typed.map((key) => [key, INT64])) };
    const keys = [...typed, 'x', 'constructor', 'toString'];
    const value = read(schema, `{${keys.map((key) => `"${key}":1`)},"a":{"b":1}}`);
    expect(Object.values(value)).toEqual([...typed.map(() => 1n), 1, 1, 1, { b: 1 }]);
  });

  test('a wide union under many keys is quick, and positions do not grow with the keys', () => {
    const anyOf = Array.from({ length: 3000 }, (_, n) => ({
      properties: { [`k${n}`]: INT64 },
      additionalProperties: { $ref: '#' },
    }));
    const fields = fromJsonSchema({ anyOf });
    const others = Array.from({ length: 50_000 }, (_, n) => `other${n}`);
    const value = parse(`{${others.map((key) => `"${key}":{"k7":1}`)}}`, { fields });
    expect(value.other49999).toEqual({ k7: 1n });
    const root = compileFields(fields);
    expect(new Set(others.map((key) => root.at(key))).size).toBe(1);
  });
});

describe('a type that may not apply', () => {
  const ID = 512281913614499841n;
  const when = (consequence, rest) => ({
    if: { required: ['a'] },
    ...Object.fromEntries([['then', consequence]]),
    ...rest,
  });
  const OTHER = { properties: { other: INT32 } };
  const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

  /** Schemas for `{ id }`, in which `type` is only one of the things that `id` may be. */
  const doubtful = (type) => [
    ...[{}, true, { description: '' }, { minimum: 0 }, { $ref: '#/$defs/any' }].flatMap((any) => [
      withId({ anyOf: [type, any] }),
      { oneOf: [withId(type), withId(any)] },
      { anyOf: [withId(type), any] },
      { anyOf: [withId(type), { ...OTHER, additionalProperties: any }] },
      { anyOf: [withId(type), { ...OTHER, unevaluatedProperties: any }] },
    ]),
    { anyOf: [withId(type), { type: 'object' }] },
    { anyOf: [{ type: 'null' }, { anyOf: [withId(type), { patternProperties: { '^i': {} } }] }] },
    withId(when(type)),
    when(withId(type)),
    when(withId(type), { else: OTHER }),
    when(withId(type), withId({ type: 'number' })),
    { anyOf: [{ type: 'null' }, when(withId(type), OTHER)] },
    { dependentSchemas: { a: withId(type), b: withId(type) } },
    { dependencies: { a: withId(type), b: ['a'] } },
    { $schema: DRAFT_7, ...withId({ $ref: '#/$defs/any', ...type }) },
    { $schema: DRAFT_7, $ref: '#/$defs/any', ...withId(type) },
  ];
  const all = (type) => doubtful(type).map((schema) => ({ ...schema, $defs: { any: {} } }));

  test.each(all(DOUBLE))('loses no digits: %j', (schema) => {
    expect(read(schema, `{"id":${ID}}`)).toStrictEqual({ id: ID });
    expect(read(schema, `{"id":${LONG}}`)).toStrictEqual({ id: exact(LONG) });
    expect(write(schema, { id: ID })).toBe(`{"id":${ID}}`);
    expect(write(schema, { id: 1 })).toBe('{"id":1}');
  });

  test.each(all(INT64))('leaves strings and misfits, even if strict: %j', (schema) => {
    expect(read(schema, '{"id":"7"}', { strict: true })).toStrictEqual({ id: '7' });
    expect(read(schema, '{"id":1.5}', { strict: true })).toStrictEqual({ id: 1.5 });
    expect(write(schema, { id: '7' })).toBe('{"id":"7"}');
  });

  test.each([
    [{ anyOf: [{ items: DOUBLE }, { type: 'array' }] }, `[${ID}]`],
    [{ anyOf: [{ items: withId(DOUBLE) }, { items: true }] }, `[{"id":${ID}}]`],
    [when({ items: withId(DOUBLE) }, { else: { items: OTHER } }), `[{"id":${ID}}]`],
    [{ anyOf: [DOUBLE, { const: ID }] }, `${ID}`],
  ])('%O loses no digits of %s', (schema, text) => {
    expect(read(schema, text)).toStrictEqual(parse(text));
  });

  test.each([
    withId({ anyOf: [DOUBLE, false, { not: {} }, { type: 'null' }, { const: 0 }] }),
    { anyOf: [withId(DOUBLE), OTHER, { additionalProperties: false }, { type: 'array' }] },
    { anyOf: [{ allOf: [withId(DOUBLE), withId({ description: '' }), {}] }, OTHER] },
    { anyOf: [{ ...withId(DOUBLE), additionalProperties: true }, OTHER] },
    { ...withId(DOUBLE), anyOf: [{ required: ['a'] }, { required: ['id'] }] },
    when(withId({ type: 'number', minimum: 0 }), withId(DOUBLE)),
    when(withId(DOUBLE), { else: withId(DOUBLE) }),
    {
      $schema: DRAFT_7,
      ...withId({ $ref: '#/definitions/a', title: '' }),
      definitions: { a: DOUBLE },
    },
  ])('is not what %j has', (schema) => {
    expect(read(schema, `{"id":${LONG}}`)).toStrictEqual({ id: 10 / 3 });
  });

  test.each([
    ['decimal()', decimal(), exact('7')],
    ['a bigint', int64(), 7n],
    ['a string', int64({ as: 'string' }), 7],
    ['a quoted one', int64({ quoted: true }), 7],
    ['a custom one that rounds', { name: 'n', decode: (n) => Number(`${n}`), encode: Number }, 7],
  ])('stands only if it keeps every number: %s', (_name, type, id) => {
    const options = { formats: { double: type } };
    expect(read(when(withId(DOUBLE)), '{"id":7}', options)).toStrictEqual({ id });
    expect(write(when(withId(DOUBLE)), { id }, options)).toBe('{"id":7}');
  });
});

describe('references', () => {
  const schemas = {
    'https://example.com/common.json': { $defs: { id: { $ref: 'ids/long.json' } } },
    other: { $id: 'https://example.com/ids/long.json', ...INT64 },
    user: { $id: 'user', ...withId({ $ref: '#/$defs/id' }), $defs: { id: INT64 } },
  };

  test.each([
    { ...withId({ $ref: '#/$defs/a~1b%20~0' }), $defs: { 'a/b ~': INT64 } },
    { ...withId({ $ref: '#/$defs/n', format: 'int64' }), $defs: { n: { type: 'integer' } } },
    { ...withId({ $ref: '#long' }), $defs: { a: { $anchor: 'long', ...INT64 } } },
    { ...withId({ $ref: '#long' }), definitions: { a: { id: '#long', ...INT64 } } },
    { $id: 'urn:a', ...withId({ $ref: 'urn:b' }), $defs: { a: { $id: 'urn:b', ...INT64 } } },
    { ...withId({ id: 'Careless', $ref: '#/definitions/a' }), definitions: { a: INT64 } },
    { ...withId({ allOf: [{ $ref: '#/$defs/any' }, INT64] }), $defs: { any: true } },
    withId({ $ref: 'https://example.com/common.json#/$defs/id' }),
    { $id: 'https://example.com/order.json', ...withId({ $ref: 'common.json#/$defs/id' }) },
    { $ref: 'user#' },
    { $id: 'https://example.com/order.json', ...withId({ $ref: 'user#/properties/id' }) },
  ])('%j', (schema) => {
    expect(read(schema, '{"id":1}', { schemas })).toEqual({ id: 1n });
  });

  test.each(['#/$defs/missing', '#/constructor', '#anchor', 'https://example.com/a.json#/b'])(
    '%s is a TypeError that names it',
    ($ref) => {
      const error = thrown(() => read(withId({ $ref }), '{"id":1}'));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toContain($ref);
    },
  );

  describe('a schema that spreads a shared one', () => {
    const treeBy = ($ref) => ({ $id: 'node', properties: { next: { $ref } } });
    const widen = (node) => ({ ...node, properties: { ...node.properties, owner: INT64 } });
    const text = '{"owner":1,"next":{"owner":2}}';
    const typed = { owner: 1n, next: { owner: 2n } };

    test.each(['node#', 'node', '#'])('recurses into itself by %s', ($ref) => {
      const node = treeBy($ref);
      expect(read(widen(node), text, { schemas: { node } })).toEqual(typed);
      expect(read({ items: widen(node) }, `[${text}]`, { schemas: { node } })).toEqual([typed]);
    });

    test('is what its $id means elsewhere in the document', () => {
      const node = treeBy('node#');
      const schema = { properties: { a: widen(node), b: { $ref: 'node#' } } };
      expect(read(schema, `{"b":${text}}`, { schemas: { node } })).toEqual({ b: typed });
    });

    test('leaves the shared one its own meaning, under another $id', () => {
      const node = treeBy('#');
      const schema = { properties: { a: { $ref: 'node#' }, b: { ...widen(node), $id: 'wide' } } };
      const value = read(schema, `{"a":${text},"b":${text}}`, { schemas: { node } });
      expect(value).toEqual({ a: JSON.parse(text), b: typed });
    });
  });

  test('cycles end, and a recursive schema is a loop of positions', () => {
    const $defs = {
      a: { $ref: '#/$defs/b' },
      b: { allOf: [{ $ref: '#/$defs/a' }] },
      tree: { anyOf: [{ $ref: '#/$defs/tree' }, INT64, { items: { $ref: '#/$defs/tree' } }] },
    };
    expect(read({ $ref: '#/$defs/a', $defs }, '[1]')).toEqual([1]);
    const fields = fromJsonSchema({ $ref: '#/$defs/tree', $defs });
    expect(parse(nested(900, '1'), { fields }).flat(900)).toEqual([1n]);
    const item = compileFields(fields).at(0);
    expect(item.at(5)).toBe(item);
  });

  test('a schema whose objects hold each other is read too', () => {
    const node = withId(INT64);
    node.properties.next = node;
    expect(read(node, '{"next":{"id":1}}')).toEqual({ next: { id: 1n } });
  });

  test('branches that double at each level, and long chains, do not hang', () => {
    const $defs = { 0: withId(INT64) };
    for (let n = 1; n <= 5100; n++) {
      const before = { $ref: `#/$defs/${n - 1}` };
      $defs[n] = n <= 100 ? { anyOf: [before, { ...before }] } : before;
    }
    expect(read({ $ref: '#/$defs/5100', $defs }, '{"id":1}')).toEqual({ id: 1n });
  });
});

describe('options', () => {
  const schema = {
    properties: {
      id: INT64,
      net: DOUBLE,
      count: { type: 'integer', format: 'odd' },
      mass: { type: 'number' },
      at: { type: 'integer', format: 'nanos' },
    },
  };
  const text = '{"id":1,"net":1.50,"count":2,"mass":3,"at":4}';

  test('formats replace the built-in types, and add others', () => {
    const formats = { int64: null, double: decimal(), number: float() };
    Object.assign(formats, { integer: int64(), nanos: int64({ as: 'string' }) });
    const value = read(schema, text, { formats });
    expect(value).toEqual({ id: 1, net: exact('1.50'), count: 2n, mass: 3, at: '4' });
    expect(write(schema, value, { formats })).toBe(text.replace('3', '3.0'));
  });

  test('patterns win, as an option or spread beside the schema', () => {
    const fields = { id: int64({ as: 'string' }), '**.count': int64() };
    const expected = { id: '1', net: 1.5, count: 2n, mass: 3, at: 4 };
    expect(read(schema, text, { fields })).toEqual(expected);
    expect(parse(text, { fields: { ...fromJsonSchema(schema), ...fields } })).toEqual(expected);
    expect(write(schema, { id: '1', net: 2 }, { fields })).toBe('{"id":1,"net":2.0}');
  });

  test.each([
    ['{}', /found "\{\}"/],
    [null, /found null/],
    [[], /found an array/],
    [Promise.resolve({}), /a promise/],
    [{ type: 'module' }, /type is "module"/],
    [{ properties: 5 }, /properties are 5/],
    [{ openapi: '3.1.0', paths: {} }, /fromOpenApi/],
  ])('%j is not a schema', (input, message) => {
    expect(thrown(() => fromJsonSchema(input))).toBeInstanceOf(TypeError);
    expect(() => fromJsonSchema(input)).toThrow(message);
  });

  test.each([
    [{ format: {} }, /format/],
    [{ formats: { int64 } }, /"int64" in formats.*call it/],
    [{ fields: { a: 1 } }, /a number type/],
    [{ schemas: { a: '' } }, /parsed documents/],
  ])('%o is a TypeError', (options, message) => {
    expect(thrown(() => fromJsonSchema({}, options))).toBeInstanceOf(TypeError);
    expect(() => fromJsonSchema({}, options)).toThrow(message);
  });
});

test('everything that takes fields takes a schema', async () => {
  const fields = fromJsonSchema({ properties: { id: INT64, mass: { items: DOUBLE } } });
  const text = '{"id":7,"mass":[1,"n/a"]}';
  const written = '{"id":7,"mass":[1.0,"n/a"]}';
  const value = { id: 7n, mass: [1, 'n/a'] };
  expect(get(text, 'id', { fields })).toBe(7n);
  expect(rewrite(text, fields)).toBe(written);
  const writer = new JsonWriter({ fields }).object().key('id').value(7).key('mass').array();
  expect(writer.value(1).value('n/a').end().end().toString()).toBe(written);
  const values = [];
  for await (const item of parseStream(`${text}\n${text}\n`, { fields })) values.push(item);
  expect(values).toEqual([value, value]);
  expect((await stringifyStream(values, { fields }).next()).value).toBe(`${written}\n`);
});
