import { JsonNumber, parse } from '@jsonum/core';
import * as entry from '@jsonum/zod/v3';
import byDefault, { z } from '@jsonum/zod/v3';
import { afterEach, expect, test } from 'vitest';
import * as zod from 'zod/v3';

const ID = 512281913614499841n;
const ALL = ['jsonumInt64', 'jsonumUint64', 'jsonumInteger', 'jsonumFloat', 'jsonumDecimal'];

const issuesOf = (schema, input, params) => schema.safeParse(input, params).error.issues;
const messageOf = (schema, input, params) => issuesOf(schema, input, params)[0].message;

afterEach(() => z.setErrorMap(z.defaultErrorMap));

test("z holds all of zod 3's own members, and ours are named exports too", () => {
  for (const name of Object.keys(zod.z)) expect(z[name], name).toBe(zod.z[name]);
  for (const name of ALL) expect(Reflect.get(entry, name)()).toBeInstanceOf(zod.ZodType);
});

test('z is the default export, as in zod', () => {
  expect(byDefault).toBe(z);
});

test("the number schemas nest in zod 3's own", async () => {
  const schema = zod.object({
    id: z.jsonumInt64().positive(),
    ref: z.jsonumUint64({ as: 'string' }),
    big: z.jsonumInteger().array(),
    lat: z.jsonumFloat().nullable(),
    net: z.jsonumDecimal().optional(),
    page: z.jsonumInt64().default(1),
    either: z.jsonumInt64().or(z.string()),
  });
  const input = parse(
    `{"id":${ID},"ref":7,"big":["8"],"lat":3.3333333333333333,"net":"10.50","either":"x"}`,
  );
  const lat = Number('3.3333333333333333');
  const net = new JsonNumber('10.50');
  const expected = { id: ID, ref: '7', big: [8n], lat, net, page: 1n, either: 'x' };
  expect(schema.parse(input)).toEqual(expected);
  expect(await schema.parseAsync(input)).toEqual(expected);
  expect(schema['~standard'].validate(input)).toEqual({ value: expected });
});

test.each([
  ['jsonumInt64', 'min', [ID], ID, ID - 1n],
  ['jsonumInt64', 'max', [ID], ID, ID + 1n],
  ['jsonumInt64', 'multipleOf', [5n], 10, 11],
  ['jsonumFloat', 'multipleOf', [0.1], '0.3', '0.35'],
  ['jsonumFloat', 'gte', ['1'], 'Infinity', 'NaN'],
  ['jsonumFloat', 'lte', [1], '1.0', '1.5'],
  ['jsonumDecimal', 'gt', [0.1], '0.10000000000000000001', '0.10'],
  ['jsonumDecimal', 'lt', ['1e400'], '9e399', '1e400'],
  ['jsonumDecimal', 'positive', [], '1e-400', '0'],
  ['jsonumDecimal', 'nonnegative', [], '0', '-1e-400'],
  ['jsonumDecimal', 'negative', [], '-1e-400', '0'],
  ['jsonumDecimal', 'nonpositive', [], '0', '1e-400'],
])('%s().%s(%s) takes %s but not %s', (name, method, args, inside, outside) => {
  const schema = z[name]()
    [method](...args)
    .describe('cloned');
  expect(schema.safeParse(inside).success).toBe(true);
  expect(JSON.stringify(issuesOf(schema, outside))).toMatch(/"message":"Number must be/);
  expect(messageOf(z[name]()[method](...args, 'Mine'), outside)).toBe('Mine');
});

test.each(ALL)('%s reports bad input at the field, in issues that survive JSON', (name) => {
  for (const bad of ['', '0x10', true, null, undefined, { text: '1' }]) {
    const issues = issuesOf(z.object({ id: z[name]() }), { id: bad });
    expect(JSON.parse(JSON.stringify(issues))).toMatchObject([{ path: ['id'] }]);
  }
});

test('range, rounding and options', () => {
  expect(issuesOf(z.jsonumInt64(), 2n ** 63n)).toMatchObject([
    { code: 'too_big', maximum: '9223372036854775807' },
  ]);
  expect(messageOf(z.jsonumInt64(), Number(ID))).toContain('parse the JSON with jsonum');
  expect(issuesOf(z.jsonumInt64({ accept: 'bare' }), '5')[0].params.code).toBe('quoted');
  expect(() => z.jsonumInt64({ acept: 'bare' })).toThrow(/Unknown option "acept"/);
});

test('an intersection of two decimals gives a JsonNumber, even outside z.jsonum', async () => {
  const side = (net) => z.object({ nets: z.array(net.nullable()) });
  const schema = side(z.jsonumDecimal().min(1)).and(side(z.jsonumDecimal().max(2)));
  const expected = { nets: [new JsonNumber('1.50'), new JsonNumber('2'), new JsonNumber('2')] };
  const input = { nets: ['1.50', 2, 2] };
  expect(await schema.parseAsync(input)).toStrictEqual(expected);
  const { nets } = schema.parse(input);
  expect({ nets }).toStrictEqual(expected);
  expect(nets[1]).not.toBe(nets[2]);
});

test("zod 3's own ways to set a message", () => {
  const worded = z.jsonumInt64({ required_error: 'Missing', invalid_type_error: 'Wrong' });
  expect([undefined, true, 'x'].map((input) => messageOf(worded, input))).toEqual([
    'Missing',
    'Wrong',
    'Wrong',
  ]);
  expect(z.jsonumFloat({ description: 'Mass' }).description).toBe('Mass');

  const prefix = (word) => (_, ctx) => ({ message: `${word} ${ctx.defaultError}` });
  z.setErrorMap(prefix('global'));
  expect(
    messageOf(z.jsonumInt64({ errorMap: prefix('own') }), 'x', { errorMap: prefix('call') }),
  ).toBe('call own global Expected int64, found "x"');
});
