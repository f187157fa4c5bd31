import { parse, stringify } from '@jsonum/core';
import * as entry from '@jsonum/zod';
import byDefault, { z } from '@jsonum/zod';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import * as zod from 'zod/v4';
import { accepts, canEncode, ID, issuesOf, literal, messageOf } from './support.ts';

const ALL = ['jsonumInt64', 'jsonumUint64', 'jsonumInteger', 'jsonumFloat', 'jsonumDecimal'];

describe('the entry', () => {
  test("z holds all of zod's own members, and zod gains none", () => {
    for (const name of Object.keys(zod.z)) expect(z[name], name).toBe(zod.z[name]);
    expect(Object.keys(zod.z).filter((name) => name.startsWith('jsonum'))).toEqual([]);
  });

  test.each([...ALL, 'jsonum', 'jsonumJson'])('%s is also a named export', (name) => {
    expect(Reflect.get(entry, name)).toBeTypeOf('function');
    expect(Reflect.get(entry, name)).toBe(z[name]);
  });

  test('z is the default export, as in zod', () => {
    expect(byDefault).toBe(z);
  });

  test('the module itself serves as z, and is not mistaken for the z of zod', () => {
    expect(entry.object({ id: entry.jsonumInt64() }).parse({ id: 5 })).toEqual({ id: 5n });
    expect(entry.z).not.toBe(zod.z);
  });
});

describe('reading', () => {
  test.each([
    ['jsonumInt64', 5, 5n],
    ['jsonumInt64', ID, ID],
    ['jsonumInt64', '-9223372036854775808', -(2n ** 63n)],
    ['jsonumInt64', literal('1.73E+18'), 1730000000000000000n],
    ['jsonumInt64', literal('1.0'), 1n],
    ['jsonumUint64', '9223372036854775808', 2n ** 63n],
    ['jsonumInteger', '38793000000000000001', 38793000000000000001n],
    ['jsonumFloat', literal('3.3333333333333333'), Number('3.3333333333333333')],
    ['jsonumFloat', ID, Number(ID)],
    ['jsonumFloat', '-0.0', -0],
    ['jsonumFloat', 'NaN', NaN],
    ['jsonumDecimal', '10.50', literal('10.50')],
    ['jsonumDecimal', 0.1, literal('0.1')],
    ['jsonumDecimal', ID, literal(`${ID}`)],
  ])('%s reads %s', (name, input, output) => {
    expect(z[name]().parse(input)).toStrictEqual(output);
  });

  test('any int64 survives, bare or quoted', () => {
    const schema = z.array(z.jsonumInt64());
    const property = fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (id) => {
      expect(schema.parse(parse(`[${id},"${id}"]`))).toEqual([id, id]);
    });
    fc.assert(property, { seed: 1 });
  });

  test("the core type's options apply", () => {
    expect(z.jsonumInt64({ as: 'string' }).parse(ID)).toBe(`${ID}`);
    expect(z.jsonumDecimal({ as: 'string' }).parse(literal('10.50'))).toBe('10.50');
    expect(issuesOf(z.jsonumInt64({ accept: 'bare' }), '5')[0].params.code).toBe('quoted');
    expect(issuesOf(z.jsonumFloat({ accept: 'quoted' }), 5)[0].params.code).toBe('bare');
    expect(() => z.jsonumInt64({ acept: 'bare' })).toThrow(/Unknown option "acept"/);
  });

  test('optional, nullable, default, catch and unions', () => {
    const schema = z.object({
      optional: z.jsonumInt64().optional(),
      nullable: z.jsonumDecimal().nullable(),
      fixed: z.jsonumInt64().default(7n),
      made: z.jsonumInteger().default(() => 8n),
      caught: z.jsonumFloat().catch(0),
      either: z.union([z.jsonumInt64(), z.string()]),
    });
    const expected = { nullable: null, fixed: 7n, made: 8n, caught: 0, either: 'x' };
    expect(schema.parse({ nullable: null, caught: 'x', either: 'x' })).toStrictEqual(expected);
    expect(schema.shape.fixed.parse(1)).toBe(1n);
    expect(schema.shape.either.parse('5')).toBe(5n);
  });

  test("they are instances of zod's own classes", () => {
    expect(z.jsonumInt64()).toBeInstanceOf(z.ZodBigInt);
    expect(z.jsonumFloat()).toBeInstanceOf(z.ZodNumber);
    expect(z.jsonumUint64().max(9n)).toMatchObject({ format: 'uint64', maxValue: 9n });
  });

  test('both sides of an intersection give back the JsonNumber they were given', () => {
    const both = z.jsonumDecimal().min(1).and(z.jsonumDecimal().max(2));
    expect(both.parse(literal('1.50'))).toEqual(literal('1.50'));
  });

  test('Standard Schema', () => {
    const { validate } = z.object({ id: z.jsonumInt64() })['~standard'];
    expect(validate({ id: '5' })).toEqual({ value: { id: 5n } });
    expect(validate({ id: 1.5 }).issues).toMatchObject([
      { path: ['id'], message: expect.stringContaining('whole') },
    ]);
  });

  test.runIf('compile' in z)('z.compile does not bypass them', () => {
    const fields = { a: z.jsonumInt64().min(1n), b: z.jsonumFloat(), c: z.jsonumDecimal() };
    const schema = z.compile(z.object({ ...fields, d: z.jsonumInt64({ accept: 'quoted' }) }));
    const input = { a: 5, b: '1.5', c: 2, d: '3' };
    expect(schema.parse(input)).toEqual({ a: 5n, b: 1.5, c: literal('2'), d: 3n });
    expect(accepts(schema, { ...input, d: 3n })).toBe(false);
  });
});

describe('checks', () => {
  test('bigint bounds are exact, and survive cloning', () => {
    const schema = z.jsonumInt64().min(ID).describe('id').max(ID);
    expect(schema.parse(`${ID}`)).toBe(ID);
    expect(issuesOf(schema, ID - 1n)).toMatchObject([{ code: 'too_small', minimum: `${ID}` }]);
    expect(issuesOf(schema, ID + 1n)).toMatchObject([{ code: 'too_big', maximum: `${ID}` }]);
    expect(issuesOf(z.jsonumInteger().positive(), 0)).toMatchObject([{ minimum: 0 }]);
    expect(issuesOf(z.jsonumInt64().multipleOf(5n), 7)).toMatchObject([{ divisor: 5 }]);
    expect(z.jsonumInt64().multipleOf(5n).parse(10)).toBe(10n);
  });

  test.each([
    ['min', [0.1], '0.10', '0.09999999999999999999'],
    ['gte', ['0.1'], '0.1', '0.09999999999999999999'],
    ['gt', [0.1], '0.10000000000000000001', '0.10'],
    ['max', [ID], `${ID}.0`, `${ID}.1`],
    ['lte', [literal(`${ID}`)], `${ID}`, `${ID + 1n}`],
    ['lt', ['1e400'], '9e399', '1e400'],
    ['positive', [], '1e-400', '0.0'],
    ['nonnegative', [], '-0', '-1e-400'],
    ['negative', [], '-1e-999999999', '-0.0'],
    ['nonpositive', [], '0', '1e999999999'],
  ])('a decimal under .%s(%s) takes %s but not %s', (method, args, inside, outside) => {
    for (const schema of [z.jsonumDecimal(), z.jsonumDecimal({ as: 'string' })]) {
      expect(`${schema[method](...args).parse(inside)}`).toBe(inside);
      expect(issuesOf(schema[method](...args), outside)[0].code).toMatch(/^too_/);
    }
  });

  test('a limit that is no number is refused when the schema is made', () => {
    expect(() => z.jsonumDecimal().min('ten')).toThrow(/"ten"/);
    expect(() => z.jsonumDecimal().min(NaN)).toThrow(/NaN/);
  });

  test("a float has a number's checks", () => {
    expect(z.jsonumFloat().min(1).int().parse('2.0')).toBe(2);
    expect(accepts(z.jsonumFloat().min(1), 'NaN')).toBe(false);
    expect(accepts(z.jsonumFloat().int(), '2.5')).toBe(false);
  });

  test('every broken check is reported unless one aborts, and none runs on a refused value', () => {
    expect(issuesOf(z.jsonumDecimal().min(5).min(6), 1)).toHaveLength(2);
    expect(issuesOf(z.jsonumDecimal().min(5, { abort: true }).min(6), 1)).toHaveLength(1);
    expect(issuesOf(z.jsonumDecimal().min(5), 'x')).toHaveLength(1);
  });
});

describe('bad input', () => {
  const BAD = ['', ' 5', '0x10', '007', true, null, undefined, {}, [], { text: '1' }, Symbol()];

  test.each(ALL)('%s reports it at the field, in issues that survive JSON', (name) => {
    for (const bad of BAD) {
      const issues = issuesOf(z.object({ rows: z.array(z[name]()) }), { rows: [1, bad] });
      expect(JSON.parse(JSON.stringify(issues))).toMatchObject([{ path: ['rows', 1] }]);
    }
  });

  test.each(ALL)('%s never throws', (name) => {
    const schema = z[name]().positive();
    const property = fc.property(fc.anything({ withBigInt: true }), (input) => {
      const { success, error } = schema.safeParse(input);
      expect(success || JSON.stringify(error.issues).length > 2).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("a value out of range is zod's too_big or too_small", () => {
    expect(issuesOf(z.jsonumInt64(), 2n ** 63n)).toMatchObject([
      { code: 'too_big', maximum: '9223372036854775807' },
    ]);
    expect(issuesOf(z.jsonumUint64(), -1)).toMatchObject([{ code: 'too_small', minimum: 0 }]);
    expect(issuesOf(z.jsonumUint64({ as: 'string' }), '1e999999999')[0].code).toBe('too_big');
    expect(issuesOf(z.jsonumInteger(), '1e999999999')[0].params.code).toBe('out_of_range');
    expect(issuesOf(z.jsonumFloat(), '1e400')[0].params.code).toBe('out_of_range');
  });

  test.each(['jsonumInt64', 'jsonumInteger', 'jsonumDecimal'])(
    '%s refuses a rounded id',
    (name) => {
      const [issue] = issuesOf(z[name](), JSON.parse(`${ID}`));
      expect(issue.params.code).toBe('already_rounded');
      expect(issue.message).toContain('parse the JSON with jsonum');
    },
  );

  test('a huge input is not echoed', () => {
    expect(messageOf(z.jsonumDecimal(), '9'.repeat(1e6)).length).toBeLessThan(200);
  });
});

describe('messages', () => {
  afterEach(() => z.config({ ...z.locales.en(), customError: undefined }));

  test.each([undefined, 'x', 1.5, 2n ** 64n])("the schema's own error covers %s", (input) => {
    expect(messageOf(z.jsonumInt64('Bad id'), input)).toBe('Bad id');
    expect(messageOf(z.jsonumInt64({ error: 'Bad id' }).min(1n), input)).toBe('Bad id');
    expect(messageOf(z.jsonumInt64({ message: 'Bad id' }), input)).toBe('Bad id');
  });

  test("error maps rank as in zod, and the core's reason comes last", () => {
    const schema = z.jsonumInt64({ error: (issue) => (issue.input === 'a' ? 'own' : undefined) });
    expect(messageOf(schema, 'b')).toBe('Expected int64, found "b"');
    z.config({ customError: () => 'global' });
    expect(messageOf(schema, 'b')).toBe('global');
    expect(messageOf(schema, 'b', { error: () => 'call' })).toBe('call');
    expect(messageOf(schema, 'a', { error: () => 'call' })).toBe('own');
  });

  test('checks take their own message, or follow the locale', () => {
    expect(messageOf(z.jsonumDecimal().min('0.01', 'Too cheap'), 0)).toBe('Too cheap');
    expect(messageOf(z.jsonumInt64().max(1n, { error: 'Too many' }), 2)).toBe('Too many');
    z.config(z.locales.de());
    expect(messageOf(z.jsonumInt64().max(ID), ID + 1n)).toBe(messageOf(z.int64().max(ID), ID + 1n));
    expect(messageOf(z.jsonumInt64(), null)).toMatch(/^Ungültige Eingabe/);
  });
});

describe.runIf(canEncode)('encoding', () => {
  test('gives what stringify writes in the wire form', () => {
    const schema = z.object({
      id: z.jsonumInt64().positive(),
      ref: z.jsonumUint64({ quoted: true }),
      key: z.jsonumInt64({ as: 'string' }).min(1),
      mass: z.jsonumFloat().min(0),
      fee: z.jsonumFloat({ places: 2 }),
      net: z.jsonumDecimal().positive(),
    });
    const value = { id: ID, ref: 5n, key: '6', mass: 1, fee: 3, net: literal('10.50') };
    expect(stringify(z.encode(schema, value))).toBe(
      `{"id":${ID},"ref":"5","key":6,"mass":1.0,"fee":3.00,"net":10.50}`,
    );
  });

  test.each([
    [z.jsonumInt64(), 5, 'invalid_type'],
    [z.jsonumDecimal(), '5', 'invalid_type'],
    [z.jsonumInt64(), 2n ** 63n, 'too_big'],
    [z.jsonumInt64({ quoted: true }).min(9n), 5n, 'too_small'],
    [z.jsonumDecimal().positive(), literal('0.0'), 'too_small'],
    [z.jsonumFloat({ places: 2 }), 0.004, 'custom'],
  ])('checks as strictly as decoding (%#)', (schema, value, code) => {
    expect(z.safeEncode(schema, value).error.issues).toMatchObject([{ code }]);
  });

  test('a string in a union stays a string', () => {
    expect(z.encode(z.union([z.jsonumInt64(), z.string()]), '5')).toBe('5');
  });
});
