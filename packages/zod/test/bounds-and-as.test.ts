// The options `min`, `max` and `as: 'number'`, which the schemas take from the core's number types.

import { z as classic } from '@jsonum/zod';
import { z as mini } from '@jsonum/zod/mini';
import { z as v3 } from '@jsonum/zod/v3';
import { describe, expect, test } from 'vitest';
import { canEncode, ID, issuesOf, literal, messageOf } from './support.ts';

describe.each([
  ['zod 4', classic],
  ['zod mini', mini],
  ['zod 3', v3],
])('%s', (_, z) => {
  test.each([
    ['jsonumInt64', { min: 1 }, 1, 0, { code: 'too_small', minimum: 1 }],
    ['jsonumInt64', { min: ID, max: ID }, ID, ID + 1n, { code: 'too_big', maximum: `${ID}` }],
    ['jsonumInt64', { min: ID, max: ID }, ID, ID - 1n, { code: 'too_small', minimum: `${ID}` }],
    ['jsonumInt64', { max: 9 }, 9, '-1e30', { minimum: '-9223372036854775808' }],
    ['jsonumUint64', { as: 'string', max: 9n }, 9, 10, { code: 'too_big', maximum: 9 }],
    ['jsonumInteger', { as: 'number', min: '0' }, 0, -1, { code: 'too_small', minimum: 0 }],
    ['jsonumDecimal', { max: '0.1' }, '0.10', '0.10000000000000000001', { maximum: 0.1 }],
    ['jsonumDecimal', { min: literal('1e400') }, '1e400', '9e399', { minimum: '1e400' }],
    ['jsonumFloat', { max: 1 }, '-Infinity', 'Infinity', { code: 'too_big', maximum: 1 }],
    ['jsonumFloat', { min: 0 }, 0, '-1e-400', { code: 'too_small', minimum: 0 }],
    ['jsonumFloat', { min: 0 }, 0, 'NaN', { code: 'too_small', minimum: 0 }],
  ])('%s(%o) takes %s but not %s', (name, options, inside, outside, issue) => {
    const schema = z.object({ n: z[name](options) });
    expect(schema.safeParse({ n: inside }).success).toBe(true);
    expect(JSON.parse(JSON.stringify(issuesOf(schema, { n: outside })))).toMatchObject([
      { ...issue, inclusive: true, path: ['n'] },
    ]);
  });

  test('a number that is refused for another reason is not blamed on a limit', () => {
    expect(issuesOf(z.jsonumFloat({ min: 0 }), '1e400')[0].params.code).toBe('out_of_range');
    expect(issuesOf(z.jsonumInt64({ min: 0 }), 1.5)[0].params.code).toBe('not_an_integer');
  });

  test('a wrong option is refused when the schema is made', () => {
    expect(() => z.jsonumInt64({ min: 2, max: 1 })).toThrow(/leave no value/);
    expect(() => z.jsonumDecimal({ as: 'number' })).toThrow(TypeError);
  });

  test.each(['jsonumInt64', 'jsonumUint64', 'jsonumInteger'])(
    "%s({ as: 'number' }) gives a safe integer, and never rounds",
    (name) => {
      const schema = z[name]({ as: 'number' });
      expect([5, 5n, '5', literal('5.0')].map((one) => schema.parse(one))).toEqual([5, 5, 5, 5]);
      expect(z.jsonumJson(schema).parse('9007199254740991')).toBe(Number.MAX_SAFE_INTEGER);
      for (const input of [ID, `${ID}`, Number(ID), 2n ** 53n]) {
        expect(issuesOf(schema, input)[0].params.code).toBe('inexact');
      }
      expect(issuesOf(schema, '9007199254740990.6')[0].params.code).toBe('not_an_integer');
    },
  );
});

test("a limit's issue reads as that of .min(), and takes the schema's message", () => {
  const z = classic;
  expect(messageOf(z.jsonumInt64({ min: 1 }), 0)).toBe(messageOf(z.int64().min(1n), 0n));
  expect(messageOf(z.jsonumDecimal({ max: 1 }), 2)).toBe(messageOf(z.number().max(1), 2));
  expect(messageOf(z.jsonumInt64({ min: 1, error: 'Bad id' }), 0)).toBe('Bad id');
});

test("under as: 'number' a schema is a z.number(), with its checks", () => {
  const schema = classic.jsonumInt64({ as: 'number' }).positive().multipleOf(2);
  expect(schema).toBeInstanceOf(classic.ZodNumber);
  expect(schema.parse('4')).toBe(4);
  expect(issuesOf(schema, -1)).toMatchObject([{ origin: 'number' }, { code: 'not_multiple_of' }]);
});

test.runIf(canEncode)('the options hold in encoding too', () => {
  const z = classic;
  const schema = z.jsonumJson(z.jsonumInt64({ as: 'number', quoted: true, min: 1 }));
  expect(z.encode(schema, 5)).toBe('"5"');
  expect(z.safeEncode(schema, 0).error.issues).toMatchObject([{ code: 'too_small', minimum: 1 }]);
  expect(z.safeEncode(schema, 2 ** 60).error.issues[0].params.code).toBe('inexact');
  expect(z.safeEncode(schema, 5n).error.issues[0].code).toBe('invalid_type');
});
