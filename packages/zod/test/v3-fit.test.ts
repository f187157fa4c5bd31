import { parse } from '@jsonum/core';
import { z } from '@jsonum/zod/v3';
import { describe, expect, test } from 'vitest';
import {
  accepts,
  expectSameOnAnyJson,
  ID,
  issuesOf,
  LONG,
  literal,
  messageOf,
  nested,
  routesOf,
} from './support.ts';

const LAT = Number(LONG);

describe.each(routesOf(z))('%s', (_, wrap, inputOf) => {
  const read = (schema, text) => wrap(schema).parse(inputOf(text));
  const refuse = (schema, text) => issuesOf(wrap(schema), inputOf(text));

  test.each([
    [z.number(), LONG, LAT],
    [z.number().int(), '5.0', 5],
    [z.bigint().positive(), '1e3', 1000n],
    [z.coerce.bigint(), `${ID}`, ID],
    [z.literal(5n), '5', 5n],
    [z.nativeEnum({ Low: 1, High: 2 }), '2.0', 2],
    [z.coerce.boolean(), '0.0', false],
    [z.array(z.number().or(z.bigint())), `[5,${LONG},${ID}]`, [5, LAT, ID]],
    [z.tuple([z.number()]).rest(z.bigint()), `[${LONG},1]`, [LAT, 1n]],
    [z.record(z.bigint()), '{"a":1}', { a: 1n }],
    [z.object({ a: z.bigint() }), '{"a":1,"b":2}', { a: 1n }],
    [z.object({ a: z.bigint() }).passthrough(), '{"a":1,"b":[2.0]}', { a: 1n, b: [2] }],
    [z.object({}).passthrough().catchall(z.bigint()), '{"a":1}', { a: 1n }],
    [
      z.object({ a: z.bigint().default(4n), b: z.bigint().default(4n) }),
      '{"a":1}',
      { a: 1n, b: 4n },
    ],
    [z.bigint().nullish().readonly().brand('id'), '5', 5n],
    [z.number().catch(-1), `${ID}`, -1],
    [z.bigint().transform((id) => typeof id), '5', 'bigint'],
    [z.preprocess(({ data }) => data, z.number()), `{"data":${LONG}}`, LAT],
    [z.preprocess((x) => [x], z.jsonum(z.array(z.bigint()))), '5', [5n]],
    [z.jsonumDecimal().pipe(z.any()), '1.5', literal('1.5')],
    [
      z.object({ a: z.jsonum(z.bigint()), b: z.jsonumJson(z.bigint()) }),
      '{"a":5,"b":"6"}',
      { a: 5n, b: 6n },
    ],
  ])('fits (%#)', async (schema, text, value) => {
    expect(read(schema, text)).toStrictEqual(value);
    expect(await wrap(schema).parseAsync(inputOf(text))).toStrictEqual(value);
  });

  test.each([
    [z.number(), `${ID}`, { params: { code: 'inexact' } }],
    [z.coerce.number(), `${ID}`, { params: { code: 'inexact' } }],
    [z.number().int(), '9007199254740990.6', { params: { code: 'not_an_integer' } }],
    [z.bigint(), '1.5', { params: { code: 'not_an_integer' } }],
    [z.number().max(3), LONG, { code: 'too_big' }],
    [z.literal(1), '1.00000000000000000001', { code: 'invalid_literal' }],
    [z.object({ text: z.string().optional() }), LONG, { received: 'number' }],
    [z.record(z.any()), LONG, { received: 'number' }],
    [z.object({}).strict(), '{"a":1}', { keys: ['a'] }],
  ])('refuses (%#)', (schema, text, issue) => {
    const issues = refuse(z.object({ at: schema }), `{"at":${text}}`);
    expect(issues).toMatchObject([{ ...issue, path: ['at'] }]);
  });

  test('any, unknown and custom get what parse gives by default', () => {
    const text = `{"a":[5,1.0,-0,${ID},${LONG},1e400],"__proto__":{"b":2.50}}`;
    for (const schema of [z.any(), z.unknown(), z.custom(() => true)]) {
      expect(read(schema, text)).toStrictEqual(parse(text));
    }
  });

  test('discriminated unions with numeric tags, and recursion', () => {
    const Node = z.discriminatedUnion('t', [
      z.object({ t: z.literal(1), v: z.bigint() }),
      z.object({ t: z.literal(2n), v: z.lazy(() => Node) }),
    ]);
    expect(read(Node, '{"t":2,"v":{"t":1.0,"v":5}}')).toEqual({ t: 2n, v: { t: 1, v: 5n } });
    expect(refuse(Node, '{"t":1.00000000000000000001}')[0].path).toEqual(['t']);
  });

  test('a refinement runs once', () => {
    const seen = [];
    read(z.null().or(z.number().refine((lat) => seen.push(lat))), LONG);
    expect(seen).toEqual([LAT]);
  });

  test('where no number is at stake, the result is that of zod alone', () => {
    const member = z.union([z.number().int(), z.string(), z.object({}).passthrough()]);
    const schema = z.union([z.array(z.boolean().nullable()).max(2), z.record(member)]);
    expectSameOnAnyJson(schema, wrap(schema), inputOf);
  });
});

test('z.jsonum leaves the schema as it was, and works as any other', () => {
  const inner = z.object({ id: z.bigint() });
  const schema = z.jsonum(inner).describe('An order');
  expect(schema['~standard'].validate({ id: 5 })).toEqual({ value: { id: 5n } });
  expect(schema.unwrap()).toBe(inner);
  expect(accepts(inner, { id: 5 })).toBe(false);
  expect(z.object({ a: z.jsonum(z.number().optional()) }).parse({})).toStrictEqual({});
  expect(issuesOf(schema, { id: Number(ID) })[0].params.code).toBe('already_rounded');
});

test("a refusal goes through the user's error maps", () => {
  const errorMap = (_, { defaultError }) => ({ message: `Mine: ${defaultError}` });
  expect(messageOf(z.jsonum(z.number({ errorMap })), ID)).toMatch(/^Mine: .*z\.bigint\(\)/);
  expect(messageOf(z.jsonumJson(z.any()), '{', { errorMap })).toMatch(/^Mine: .*column 2/);
});

test('z.jsonumJson reads each number from its literal', () => {
  const schema = z.jsonumJson(z.tuple([z.jsonumDecimal(), z.jsonumInteger(), z.bigint()]));
  expect(schema.parse('[10.50,1e+21,1e+21]')).toEqual([literal('10.50'), 10n ** 21n, 10n ** 21n]);
});

test('bad text is one issue that says where', () => {
  const schema = z.object({ body: z.jsonumJson(z.any()).refine(() => false) });
  expect(issuesOf(schema, { body: '{"a":01}' })).toMatchObject([
    { path: ['body'], params: { code: 'syntax' }, message: expect.stringContaining('column') },
  ]);
  expect(issuesOf(schema, { body: 5 })).toMatchObject([{ expected: 'string' }]);
  expect(issuesOf(schema, { body: nested(100_000) })[0].params.code).toBe('too_deep');
});
