import { stringify } from '@jsonum/core';
import { z as classic } from '@jsonum/zod';
import { z as mini } from '@jsonum/zod/mini';
import { z as v3 } from '@jsonum/zod/v3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { version } from 'zod/v4/core';
import { canEncode, issuesOf, literal, nested } from './support.ts';

const LARGE = '1e500';
const bare = (length) => Array.from({ length }, () => literal(LARGE));
const quoted = (length) => Array(length).fill(LARGE);
const overBudget = (path) => ({
  code: 'custom',
  params: { code: 'number_too_long' },
  message: expect.stringContaining('at most 100 integers with an exponent above 400'),
  path,
});

/** Before zod 4.4 only `z.jsonum` and `z.jsonumJson` can tell one validation from the next. */
const countsAnywhere = version.minor >= 4;

describe.each([
  ['zod 4', classic, countsAnywhere],
  ['zod mini', mini, countsAnywhere],
  ['zod 3', v3, true],
])('%s', (_name, z, countsOutside) => {
  const caught = (schema) => (z.catch ? z.catch(schema, 0n) : schema.catch(0n));

  test.each([
    ['z.bigint()', z.bigint(), bare],
    ['a bare z.jsonumInteger()', z.jsonumInteger(), bare],
    ['a quoted z.jsonumInteger()', z.jsonumInteger(), quoted],
    ['a union', z.union([z.null(), z.jsonumInteger()]), quoted],
    ['a catch', caught(z.bigint()), bare],
  ])('large exponents under %s end in one issue past the budget', async (_kind, item, inputOf) => {
    for (const [schema, send] of [
      [z.jsonum(z.array(item)), (value) => value],
      [z.jsonumJson(z.array(item)), stringify],
    ]) {
      expect(issuesOf(schema, send(inputOf(500)))).toEqual([overBudget([])]);
      const { error } = await schema.safeParseAsync(send(inputOf(101)));
      expect(error.issues).toEqual([overBudget([])]);
      expect(schema.parse(send(inputOf(100)))).toEqual(Array(100).fill(10n ** 500n));
    }
  });

  test.runIf(countsOutside).each([
    ['z.jsonumInteger()', z.jsonumInteger(), quoted],
    ['z.jsonum', z.jsonum(z.bigint()), bare],
    ['z.jsonumJson', z.jsonumJson(z.bigint()), quoted],
  ])('each %s in an array spends the same budget', (_kind, item, inputOf) => {
    expect(issuesOf(z.array(item), inputOf(102))).toEqual([overBudget([100]), overBudget([101])]);
  });

  test.runIf(countsOutside)('a catch past the budget still lets ordinary numbers by', () => {
    const parsed = z.array(caught(z.jsonumInteger())).parse([...quoted(101), '1e3']);
    expect(parsed.slice(-3)).toEqual([10n ** 500n, 0n, 1000n]);
  });

  test('no call spends the budget of another, even with the same params', async () => {
    const params = {};
    const items = z.array(z.jsonumInteger());
    for (const schema of [items, z.jsonum(items)]) {
      for (let call = 0; call < 3; call++) expect(schema.parse(bare(60), params)).toHaveLength(60);
      const together = [1, 2, 3].map(() => schema.parseAsync(bare(60), params));
      expect((await Promise.all(together)).flat()).toHaveLength(180);
    }
  });

  test("endless recursion in the user's own code is the user's own error", async () => {
    const endless = (value) => !endless(value);
    const refined = (schema) =>
      z === mini ? schema.check(z.refine(endless)) : schema.refine(endless);
    const inner = z.object({ a: refined(z.number()) });
    for (const [schema, input] of [
      [z.jsonum(refined(z.object({ a: z.number() }))), { a: 1 }],
      [z.jsonumJson(z.array(inner)), '[{"a":1}]'],
    ]) {
      expect(() => schema.safeParse(input)).toThrow(RangeError);
      await expect(schema.safeParseAsync(input)).rejects.toThrow(RangeError);
    }
  });

  test('an intersection passes a cycle on, or gives an issue where its sides hold copies', () => {
    const schema = z.jsonum(z.intersection(z.unknown(), z.unknown()));
    const body = { id: 1 };
    Object.assign(body, { a: { body }, b: { body } });
    expect(schema.parse(body)).toBe(body);
    body.id = literal('1.0');
    expect(issuesOf(schema, body)).toMatchObject([{ params: { code: 'too_deep' } }]);
  });

  test('decimals and smaller exponents cost nothing', () => {
    expect(z.jsonum(z.array(z.jsonumDecimal())).parse(bare(200))).toHaveLength(200);
    expect(z.jsonum(z.array(z.jsonumInteger())).parse(Array(200).fill('1e400'))).toHaveLength(200);
  });

  test.each([
    [`[${'1'.repeat(10_001)}]`, /^A number is longer than 10000 characters \(at .*column 2\)$/],
    [nested(1001), /^Nesting is deeper than 1000 levels \(at .*column 1001\)$/],
  ])('text past a limit says where, and advises no option (%#)', (text, message) => {
    expect(issuesOf(z.jsonumJson(z.unknown()), text)[0].message).toMatch(message);
  });
});

test.runIf(classic.compile)('z.jsonum adds up what a compiled schema would not', () => {
  const compiled = classic.compile(classic.array(classic.jsonumInteger()));
  expect(issuesOf(classic.jsonum(compiled), quoted(101))).toEqual([overBudget([])]);
});

test.runIf(classic.compile)(
  'a compiled schema gives the data, also where that fits already',
  () => {
    const z = classic;
    for (const [schema, data] of [
      [z.object({ id: z.bigint() }), { id: 5n }],
      [z.array(z.string()), ['a']],
      [z.number().optional(), 1],
    ])
      expect(z.jsonum(z.compile(schema)).parse(data)).toEqual(data);
  },
);

describe.runIf(canEncode)('encoding', () => {
  const z = classic;

  test('has the budget too', () => {
    const schema = z.jsonumJson(z.array(z.jsonumInteger({ as: 'string' })));
    expect(z.safeEncode(schema, quoted(101)).error.issues).toEqual([overBudget([])]);
  });

  test("tells a cycle from a TypeError of the user's, whatever that says", () => {
    const schema = z.jsonumJson(z.any());
    const mine = new TypeError('Converting circular structure, as it happens');
    const shared = {};
    const failing = {
      toJSON() {
        throw mine;
      },
    };
    expect(() => z.safeEncode(schema, [shared, shared, failing])).toThrow(mine);

    const parent = new (class Parent {})();
    parent.children = [{ parent }];
    expect(z.safeEncode(schema, parent).error.issues[0].params).toEqual({ code: 'too_deep' });
  });
});

test('a zod 3 that lacks a private name is refused when a schema is made', () => {
  const { prototype } = v3.ZodType;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, '_getOrReturnCtx');
  onTestFinished(() => void Object.defineProperty(prototype, '_getOrReturnCtx', descriptor));
  delete prototype._getOrReturnCtx;
  for (const make of [v3.jsonumInt64, () => v3.jsonum(v3.any()), () => v3.jsonumJson(v3.any())]) {
    expect(make).toThrow(`"_getOrReturnCtx", which the zod with core version 4.${version.minor}.`);
  }
});
