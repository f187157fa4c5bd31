// Numbers aside, a schema behaves inside `z.jsonum` as it does outside.

import { z } from '@jsonum/zod';
import { z as mini } from '@jsonum/zod/mini';
import { z as v3 } from '@jsonum/zod/v3';
import { describe, expect, test } from 'vitest';
import {
  ID,
  issuesOf,
  LONG,
  literal,
  messageOf,
  nested,
  OVERFLOWS,
  wrappersFor,
} from './support.ts';

const TOO_DEEP = [{ code: 'custom', params: { code: 'too_deep' }, path: [] }];

function circle(members) {
  const value = { ...members };
  return Object.assign(value, { a: value, b: value });
}

describe.each([
  ['zod 4', z],
  ['zod 3', v3],
])('%s', (_, z) => {
  const lists = z.lazy(() => z.union([z.number(), z.array(lists)]));

  test.each([
    ['an object', z.object({ a: z.number() })],
    ['an object that strips it', z.object({})],
    ['a loose object', z.object({}).passthrough()],
    ['a record', z.record(z.string(), z.unknown())],
    ['a tagged union', z.discriminatedUnion('a', [z.object({ a: z.literal(1) })])],
    ['an intersection', z.object({ a: z.number() }).and(z.object({}).passthrough())],
    ['unknown', z.unknown()],
  ])('a getter is read as often as by zod: %s', (_, schema) => {
    const readsOf = (one) => {
      let reads = 0;
      one.parse({
        get a() {
          reads++;
          return 1;
        },
        other: literal('1.0'),
      });
      return reads;
    };
    expect(readsOf(z.jsonum(schema))).toBe(readsOf(schema));
  });

  test('a cycle passes through z.unknown(), as itself if no number changes', () => {
    const plain = circle({ n: 1, id: ID });
    expect(z.jsonum(z.unknown()).parse(plain)).toBe(plain);

    const spelt = circle({ n: literal('1.0'), inner: {} });
    spelt.inner.outer = spelt;
    const copy = z.jsonum(z.unknown()).parse(spelt);
    expect(copy.n).toBe(1);
    expect(copy.a).toBe(copy);
    expect(copy.inner.outer).toBe(copy);
    expect(spelt.n).toEqual(literal('1.0'));
  });

  test.each([
    ['recursion', lists],
    ['recursion that catches its issues', z.lazy(() => z.array(lists.catch(0)))],
    ['unknown', z.unknown()],
    ['a member that is unknown', z.array(z.any())],
    ['an intersection', lists.and(lists)],
  ])('too deep an input is one issue: %s', async (_, inner) => {
    const schema = z.jsonum(inner);
    expect(issuesOf(schema, JSON.parse(nested(1001)))).toMatchObject(TOO_DEEP);
    const { error } = await schema.safeParseAsync(JSON.parse(nested(20_000)));
    expect(error.issues).toMatchObject(TOO_DEEP);
    expect(schema.parse([[literal('1.0')]])).toEqual([[1]]);
  });

  test(
    'running out of stack is an issue too, in any branch of an asynchronous parse',
    OVERFLOWS,
    async ({ task }) => {
      let heavy = z.lazy(() => z.array(heavy));
      for (let count = 0; count < wrappersFor(task); count++) heavy = heavy.nullable();
      const later = z.preprocess(async (value) => value, heavy);
      const deep = JSON.parse(nested(999));
      const schema = z.jsonum(z.object({ a: later, b: heavy, c: later }));
      const { error } = await schema.safeParseAsync({ a: deep, b: deep, c: deep });
      expect(error.issues).toMatchObject(TOO_DEEP);
    },
  );

  test('the issue is at the field that is too deep, beside the others', () => {
    const schema = z.object({ a: z.string(), b: z.jsonum(lists), c: z.jsonum(lists) });
    const issues = issuesOf(schema, { a: 1, b: JSON.parse(nested(1001)), c: [1] });
    expect(issues.map(({ path }) => path)).toEqual([['a'], ['b']]);
  });

  test('a cycle gives a cycle where zod can follow one, and an issue where it would overflow', () => {
    const Node = z.object({ id: z.bigint(), a: z.lazy(() => Node), b: z.lazy(() => Node) });
    const { data, error } = z.jsonum(Node).safeParse(circle({ id: 5 }));
    if ('memoizer' in z)
      expect([data.id, data.a === data, data.b === data]).toEqual([5n, true, true]);
    else expect(error.issues).toMatchObject(TOO_DEEP);
  });
});

test('a symbol key is fitted too', () => {
  const key = Symbol('id');
  const shape = { [key]: z.bigint() };
  const stock = z.object(shape).parse({ [key]: 5n });
  expect(z.jsonum(z.object(shape)).parse({ [key]: 5 })[key]).toBe(stock[key]);
});

test("an error map sees the user's schemas", () => {
  const error = ({ inst }) => inst.shape.id.description;
  const schema = z.object({ id: z.bigint().describe('The id') }, { error });
  expect(messageOf(z.jsonum(schema), null)).toBe('The id');
});

test("a kind of schema that is not zod's own has the schemas inside it fitted", () => {
  const Pair = z.core.$constructor('Pair', (inst, def) => {
    z.core.$ZodType.init(inst, def);
    inst._zod.parse = (payload, ctx) => {
      const read = (schema, value) => schema._zod.run({ value, issues: [] }, ctx).value;
      payload.value = [read(def.first, payload.value[0]), read(def.others[0], payload.value[1])];
      return payload;
    };
  });
  const schema = new Pair({ type: 'pair', first: z.bigint(), others: [z.number()] });
  expect(z.jsonumJson(schema).parse(`[5,${LONG}]`)).toEqual([5n, Number(LONG)]);
});

describe.runIf('withParser' in z)('z.withParser', () => {
  const parser = (input) =>
    typeof input.n === 'number' ? { n: input.n, by: 'parser' } : z.INVALID;
  const schemas = () => [
    z.withParser(z.object({ n: z.number() }), parser),
    z.withParser(z.object({ n: z.number() }).optional(), parser),
    z.withParser(mini.object({ n: mini.number() }), parser),
  ];

  test('runs the parser, on numbers as parse gives them by default', () => {
    for (const schema of schemas()) {
      expect(z.jsonum(schema).parse({ n: literal('1.0') })).toEqual({ n: 1, by: 'parser' });
      expect(z.jsonumJson(z.array(schema)).parse('[{"n":1}]')).toEqual([{ n: 1, by: 'parser' }]);
    }
    expect(z.jsonum(z.withParser(z.bigint(), (id) => id + 1n)).parse(5)).toBe(6n);
  });

  test('what the parser declines is fitted, and so is an asynchronous parse', async () => {
    for (const schema of schemas()) {
      expect(z.jsonumJson(schema).parse(`{"n":${LONG}}`)).toEqual({ n: Number(LONG) });
      expect(issuesOf(z.jsonum(schema), { n: ID })[0].params.code).toBe('inexact');
      expect(await z.jsonum(schema).parseAsync({ n: 1 })).toEqual({ n: 1 });
    }
  });

  test('a parser made by z.compile does not come before fitting', () => {
    const schema = z.compile(z.object({ id: z.bigint().catch(0n), rest: z.object({}).optional() }));
    expect(z.jsonum(schema).parse({ id: 5 })).toEqual({ id: 5n });
    expect(issuesOf(z.jsonum(schema), { id: 5n, rest: literal(LONG) })[0].path).toEqual(['rest']);
  });
});
