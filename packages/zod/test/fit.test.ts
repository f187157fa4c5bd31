import { parse } from '@jsonum/core';
import { z } from '@jsonum/zod';
import { describe, expect, test } from 'vitest';
import {
  accepts,
  canEncode,
  expectSameOnAnyJson,
  ID,
  issuesOf,
  LONG,
  literal,
  messageOf,
  nested,
  OVERFLOWS,
  routesOf,
  wrappersFor,
} from './support.ts';

const LAT = Number(LONG);

describe.each(routesOf(z))('%s', (_, wrap, inputOf) => {
  const read = (schema, text) => wrap(schema).parse(inputOf(text));
  const refuse = (schema, text) => issuesOf(wrap(schema), inputOf(text));

  test.each([
    [LONG, LAT],
    ['5', 5],
    ['1.0', 1],
    ['-0', -0],
    ['6.02e23', 6.02e23],
    ['1e-400', 0],
    ['9007199254740992', 2 ** 53],
    ['1000000000000000000000.0', 1e21],
    ['12345678901234567890.5', Number('12345678901234567890.5')],
  ])('z.number() reads %s', (text, number) => {
    expect(read(z.number(), text)).toBe(number);
  });

  test.each([`${ID}`, `-${ID}`, '9007199254740993.0'])('z.number() refuses to round %s', (text) => {
    const issues = refuse(z.object({ id: z.number() }), `{"id":${text}}`);
    expect(JSON.parse(JSON.stringify(issues))).toMatchObject([
      { path: ['id'], params: { code: 'inexact' }, message: expect.stringContaining('z.bigint()') },
    ]);
    expect(refuse(z.coerce.number(), text)[0].params.code).toBe('inexact');
    expect(refuse(z.number('Mine'), text)[0].message).toBe('Mine');
  });

  test('z.number() refuses an overflow, and keeps its checks', () => {
    expect(refuse(z.number(), '1e400')[0].params.code).toBe('out_of_range');
    expect(refuse(z.number().max(3), LONG)[0].code).toBe('too_big');
  });

  test.each([[z.int()], [z.number().int()], [z.int32()]])('an integer is exact (%#)', (schema) => {
    expect(read(schema, '5.0')).toBe(5);
    for (const text of ['9007199254740990.6', '1.00000000000000000001', '1e-400']) {
      expect(refuse(schema, text)[0].params.code).toBe('not_an_integer');
    }
    expect(refuse(schema, '1.50')[0].code).toBe('invalid_type');
  });

  test('bigint schemas get a bigint', () => {
    const schema = z.tuple([z.bigint(), z.int64(), z.uint64().min(1n), z.coerce.bigint()]);
    expect(read(schema, `[5,${ID},1e3,2.0]`)).toEqual([5n, ID, 1000n, 2n]);
    expect(refuse(z.bigint(), '1.5')[0].params.code).toBe('not_an_integer');
    expect(refuse(z.bigint(), '1e999999999')[0].params.code).toBe('out_of_range');
    expect(refuse(z.int64(), '9223372036854775808')[0].code).toBe('too_big');
    expect(refuse(z.bigint(), '"5"')[0].code).toBe('invalid_type');
  });

  test('literals and enums match the exact value', () => {
    expect(read(z.literal(1), '1.0')).toBe(1);
    expect(read(z.literal(['a', 5n]), '5')).toBe(5n);
    expect(read(z.literal(ID), `${ID}`)).toBe(ID);
    expect(read(z.enum({ Low: 1, High: 2 }), '2e0')).toBe(2);
    expect(refuse(z.literal(1), '1.00000000000000000001')[0].code).toBe('invalid_value');
    expect(refuse(z.literal(Number(ID)), `${ID}`)[0].code).toBe('invalid_value');
  });

  test('any, unknown, custom and transforms get what parse gives by default', () => {
    const text = `{"a":[5,1.0,-0,1e2,${ID},${LONG},1e400],"__proto__":{"b":2.50}}`;
    for (const schema of [z.any(), z.unknown(), z.custom(() => true), z.transform((x) => x)]) {
      expect(read(schema, text)).toStrictEqual(parse(text));
    }
  });

  test('a number is no object, and is called a number', () => {
    const optionals = z.object({ text: z.string().optional() });
    const tagged = z.discriminatedUnion('t', [z.object({ t: z.literal(1) })]);
    for (const schema of [optionals, tagged, z.record(z.string(), z.any()), z.array(z.any())]) {
      expect(refuse(schema, LONG)[0].message).toMatch(/received number/);
    }
    expect(refuse(z.string(), '1.0')[0].message).toMatch(/received number/);
    expect(read(z.coerce.boolean(), '0.0')).toBe(false);
  });

  test('objects: plain, strict, loose and catchall', () => {
    const text = `{"lat":${LONG},"id":${ID},"n":1.0}`;
    const shape = { lat: z.number() };
    expect(read(z.object(shape), text)).toStrictEqual({ lat: LAT });
    expect(read(z.looseObject(shape), text)).toStrictEqual({ lat: LAT, id: ID, n: 1 });
    expect(read(z.object(shape).catchall(z.bigint()), text)).toEqual({ lat: LAT, id: ID, n: 1n });
    expect(refuse(z.strictObject(shape), text)).toMatchObject([{ keys: ['id', 'n'] }]);
  });

  test('arrays, tuples and records', () => {
    expect(read(z.array(z.number()).min(1), `[${LONG}]`)).toEqual([LAT]);
    expect(read(z.tuple([z.number()], z.bigint()), `[${LONG},1,2]`)).toEqual([LAT, 1n, 2n]);
    expect(read(z.tuple([z.bigint(), z.number().optional()]), '[1]')).toEqual([1n]);
    expect(read(z.record(z.enum(['a']), z.number()), `{"a":${LONG}}`)).toEqual({ a: LAT });
    expect(refuse(z.record(z.string(), z.array(z.int())), '{"a":[1,0.5]}')[0].path).toEqual([
      'a',
      1,
    ]);
  });

  test.runIf('looseRecord' in z)('loose records', () => {
    const schema = z.looseRecord(z.string().regex(/^id/), z.bigint());
    expect(read(schema, '{"id":5,"other":[5,1.0]}')).toStrictEqual({ id: 5n, other: [5, 1] });
  });

  test('each option of a union sees the number as it was parsed', () => {
    expect(read(z.array(z.number().or(z.bigint())), `[5,${LONG},${ID}]`)).toEqual([5, LAT, ID]);
    const schema = z.union([
      z.object({ v: z.number(), kind: z.literal('float') }),
      z.object({ v: z.jsonumDecimal(), kind: z.literal('exact') }),
    ]);
    expect(read(schema, `{"v":${LONG},"kind":"exact"}`).v).toEqual(literal(LONG));
    expect(read(schema, `{"v":${LONG},"kind":"float"}`).v).toBe(LAT);
  });

  test.runIf('xor' in z)(
    'an exclusive union takes the option that a number matches as it is',
    () => {
      const schema = z.array(z.xor([z.bigint(), z.number()]));
      expect(read(schema, `[5,${LONG},${ID}]`)).toEqual([5, LAT, ID]);
      expect(read(z.xor([z.bigint(), z.string()]), '5')).toBe(5n);
      expect(refuse(z.xor([z.number(), z.int()]), '5')).toMatchObject([{ inclusive: false }]);
    },
  );

  test('discriminated unions, with numeric tags and nested', () => {
    const schema = z.discriminatedUnion('t', [
      z.object({ t: z.literal('s'), v: z.number() }),
      z.discriminatedUnion('t', [
        z.object({ t: z.literal(1), v: z.bigint() }),
        z.object({ t: z.literal(2n), v: z.number() }),
      ]),
    ]);
    expect(read(schema, `{"t":"s","v":${LONG}}`)).toEqual({ t: 's', v: LAT });
    expect(read(schema, '{"t":1.0,"v":5}')).toEqual({ t: 1, v: 5n });
    expect(read(schema, '{"t":2,"v":5}')).toEqual({ t: 2n, v: 5 });
    expect(refuse(schema, '{"t":1.00000000000000000001,"v":5}')[0].path).toEqual(['t']);
  });

  test('in an intersection, the side that names a type decides', () => {
    const typed = z.object({ lat: z.number(), ids: z.array(z.bigint()), net: z.jsonumDecimal() });
    const text = `{"lat":${LONG},"ids":[5],"net":1.5,"rest":2.0}`;
    const expected = { lat: LAT, ids: [5n], net: literal('1.5') };
    expect(read(typed.and(typed), text)).toStrictEqual(expected);
    expect(read(typed.and(z.looseObject({})), text)).toStrictEqual({ ...expected, rest: 2 });
    expect(read(z.unknown().and(typed.readonly()), text)).toStrictEqual({ ...expected, rest: 2 });
    expect(refuse(typed.and(z.unknown()), text.replace('[5]', '[0.5]'))[0].path).toEqual([
      'ids',
      0,
    ]);
    expect(
      refuse(
        typed.and(typed).refine(({ lat }) => lat < 0, 'North'),
        text,
      ),
    ).toMatchObject([{ message: 'North' }]);
  });

  test('recursion through a getter and through z.lazy', () => {
    const Tree = z.object({
      id: z.bigint(),
      get children() {
        return z.array(Tree).optional();
      },
    });
    const List = z.lazy(() => z.union([z.number(), z.array(List)])).refine((item) => item !== 0);
    expect(read(Tree, '{"id":1,"children":[{"id":2}]}')).toEqual({
      id: 1n,
      children: [{ id: 2n }],
    });
    expect(read(List, `[[${LONG}]]`)).toEqual([[LAT]]);
    expect(refuse(List, '0.0')[0].code).toBe('custom');
  });

  test('wrappers', () => {
    let made = 0;
    const schema = z.object({
      a: z.number().optional(),
      b: z.number().nullable().readonly(),
      c: z.number().default(() => ++made),
      d: z.bigint().prefault(4n),
      e: z.number().catch(-1),
      f: z.bigint().optional().nonoptional().brand('f'),
      absent: z.number().optional(),
    });
    const text = `{"a":${LONG},"b":${LONG},"e":${ID},"f":5}`;
    const first = read(schema, text);
    expect(first).toStrictEqual({ a: LAT, b: LAT, c: expect.any(Number), d: 4n, e: -1, f: 5n });
    expect(read(schema, text).c).toBeGreaterThan(first.c);
  });

  test('pipes fit both ends, and hand a transform what the first schema gave', () => {
    expect(read(z.number().transform(Math.floor), LONG)).toBe(3);
    expect(
      read(
        z.bigint().transform((id) => typeof id),
        '5',
      ),
    ).toBe('bigint');
    expect(read(z.jsonumDecimal().pipe(z.any()), '1.5')).toEqual(literal('1.5'));
    expect(
      read(
        z.preprocess(({ data }) => data, z.number()),
        `{"data":${LONG}}`,
      ),
    ).toBe(LAT);
    expect(
      read(
        z.preprocess((x) => [x], z.jsonum(z.array(z.bigint()))),
        '5',
      ),
    ).toEqual([5n]);
  });

  test('one inside another', () => {
    const schema = z.object({ a: z.jsonum(z.bigint()), b: z.jsonumJson(z.jsonumDecimal()) });
    expect(read(schema, '{"a":5,"b":"1.0"}')).toEqual({ a: 5n, b: literal('1.0') });
  });

  test('a refinement runs once, and may be asynchronous', async () => {
    const seen = [];
    const side = z.object({ lat: z.number().refine(async (lat) => seen.push(lat)) });
    const schema = wrap(z.union([z.null(), side.and(z.unknown())]));
    expect(await schema.parseAsync(inputOf(`{"lat":${LONG}}`))).toEqual({ lat: LAT });
    expect(seen).toEqual([LAT]);
  });

  test('the deepest value allowed does not overflow the stack', () => {
    expect(JSON.stringify(read(z.json(), nested(1000)))).toBe(nested(1000).replace('.0', ''));
    expect(read(z.any(), nested(1000))).toHaveLength(1);
  });

  test(
    'a schema that exhausts the stack within the limit gives an issue',
    OVERFLOWS,
    ({ task }) => {
      let heavy = z.lazy(() => z.array(heavy).or(z.number()));
      for (let count = 0; count < wrappersFor(task); count++) heavy = heavy.nullable();
      expect(refuse(heavy, nested(1000))).toMatchObject([{ params: { code: 'too_deep' } }]);
      expect(read(heavy, nested(2))).toEqual([[1]]);
    },
  );

  test("an error thrown by the user's own code is not swallowed", () => {
    expect(() =>
      read(
        z.number().transform((n) => 'x'.repeat(n)),
        '-1',
      ),
    ).toThrow(RangeError);
  });

  test.runIf('compile' in z)('z.compile does not bypass it', () => {
    const schema = z.compile(z.object({ v: wrap(z.compile(z.array(z.any()))) }));
    expect(schema.parse({ v: inputOf('[1.0]') })).toStrictEqual({ v: [1] });
  });

  test('where no number is at stake, the result is that of zod alone', () => {
    const schema = z.union([
      z.array(z.json()).max(2),
      z.record(z.string().min(1), z.union([z.int(), z.string(), z.looseObject({})])),
    ]);
    expectSameOnAnyJson(schema, wrap(schema), inputOf);
  });
});

describe('z.jsonum', () => {
  test('leaves the schema as it was', () => {
    const schema = z.object({ lat: z.number() });
    expect(z.jsonum(schema).parse({ lat: literal(LONG) })).toEqual({ lat: LAT });
    expect(accepts(schema, { lat: literal(LONG) })).toBe(false);
    expect(z.jsonum(schema).unwrap()).toBe(schema);
  });

  test('keeps a key optional', () => {
    expect(z.object({ a: z.jsonum(z.number().optional()) }).parse({})).toStrictEqual({});
  });

  test('does not turn a rounded number into a bigint', () => {
    expect(issuesOf(z.jsonum(z.bigint()), Number(ID))[0].params.code).toBe('already_rounded');
    expect(accepts(z.jsonum(z.literal(10n ** 18n)), 1e18)).toBe(false);
  });

  test('passes values that JSON has no form for', () => {
    const date = new Date(0);
    expect(z.jsonum(z.any()).parse([date])[0]).toBe(date);
    expect(z.jsonum(z.set(z.bigint())).parse(new Set([1]))).toEqual(new Set([1n]));
    expect(accepts(z.jsonum(z.literal(1)), NaN)).toBe(false);
  });
});

describe('z.jsonumJson', () => {
  test('reads each number from its literal', () => {
    const schema = z.tuple([z.jsonumDecimal(), z.jsonumInt64(), z.jsonumInteger(), z.bigint()]);
    expect(z.jsonumJson(schema).parse('[10.50,1.73E+18,1e+21,1e+21]')).toEqual([
      literal('10.50'),
      1730000000000000000n,
      10n ** 21n,
      10n ** 21n,
    ]);
  });

  test('a large literal that a plain number holds exactly is not taken for a rounded one', () => {
    const schema = z.tuple([z.jsonumInt64(), z.bigint(), z.literal(10n ** 18n)]);
    expect(z.jsonumJson(schema).parse('[1e18,1e18,1e18]')).toEqual(Array(3).fill(10n ** 18n));
  });

  test('a decimal keeps its spelling wherever it stands', () => {
    const net = z.jsonumDecimal({ as: 'string' });
    for (const [schema, text] of [
      [z.object({ a: z.lazy(() => net.optional()) }), '{"a":1.50}'],
      [z.object({}).catchall(z.tuple([], net)), '{"a":[1.50]}'],
      [z.record(z.string(), z.null().or(net.transform(String))).and(z.object({})), '{"a":1.50}'],
    ]) {
      expect(JSON.stringify(z.jsonumJson(schema).parse(text))).toContain('"1.50"');
    }
  });

  const endless = (leaf) => z.lazy(() => z.union([z.array(endless(leaf)), leaf]));
  // zod 4.5 itself overflows the stack on such a schema.
  function zodReadsEndless() {
    try {
      return endless(z.number()).safeParse([1]).success;
    } catch {
      return false;
    }
  }

  test.runIf(zodReadsEndless())('a schema that makes new schemas without end still parses', () => {
    expect(z.jsonumJson(endless(z.bigint())).parse('[[1.0]]')).toEqual([[1n]]);
  });

  test('bad text is one issue that says where', () => {
    const schema = z.object({ body: z.jsonumJson(z.any()).refine(() => false) });
    expect(issuesOf(schema, { body: '{"a":01}' })).toMatchObject([
      { path: ['body'], params: { code: 'syntax' }, message: expect.stringContaining('column') },
    ]);
    expect(issuesOf(schema, { body: 5 })).toMatchObject([{ expected: 'string' }]);
    expect(issuesOf(schema, { body: nested(100_000) })[0].params.code).toBe('too_deep');
    expect(messageOf(schema, { body: '1'.repeat(20_000) })).toMatch(/10000 characters \(at/);
  });

  describe.runIf(canEncode)('encoding', () => {
    const Order = z.object({
      id: z.jsonumInt64(),
      ref: z.int64(),
      mass: z.jsonumFloat(),
      net: z.jsonumDecimal(),
      count: z.number(),
      extra: z.unknown(),
    });
    const text = `{"id":${ID},"ref":5,"mass":1.0,"net":10.50,"count":2,"extra":[${ID},${LONG}]}`;

    test.each([
      [Order],
      [Order.and(Order)],
      [z.looseObject({}).and(Order)],
      [Order.refine(Boolean)],
    ])('writes the text back (%#)', async (inner) => {
      const schema = z.jsonumJson(inner);
      expect(z.encode(schema, z.decode(schema, text))).toBe(text);
      expect(await z.encodeAsync(schema, await z.decodeAsync(schema, text))).toBe(text);
    });

    test('goes through codecs', () => {
      const date = z.codec(z.bigint(), z.date(), {
        decode: (ms) => new Date(Number(ms)),
        encode: (value) => BigInt(value.getTime()),
      });
      expect(z.jsonumJson(date).parse('5')).toEqual(new Date(5));
      expect(z.encode(z.jsonumJson(date), new Date(5))).toBe('5');
    });

    test('reports what cannot be written', () => {
      const issues = (schema, value) => z.safeEncode(z.jsonumJson(schema), value).error.issues;
      const circle = [];
      circle.push(circle);
      expect(issues(z.object({ id: z.bigint() }), { id: 5 })).toMatchObject([{ path: ['id'] }]);
      expect(issues(z.any(), circle)).toMatchObject([{ params: { code: 'too_deep' } }]);
      expect(issues(z.any(), undefined)).toMatchObject([{ code: 'invalid_type' }]);
    });
  });
});
