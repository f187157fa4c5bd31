import { z as classic } from '@jsonum/zod';
import { z as v3 } from '@jsonum/zod/v3';
import { describe, expect, test } from 'vitest';
import { canEncode, ID, issuesOf, LONG, literal, routesOf } from './support.ts';

const conflictAt = (...path) => [{ code: 'custom', params: { code: 'intersection' }, path }];

describe.each([
  ['zod 4', classic],
  ['zod 3', v3],
])('%s', (_, z) => {
  const loose = (shape = {}) => z.object(shape).passthrough();
  const bothOrders = (a, b) => [a.and(b), b.and(a)];

  describe.each(routesOf(z))('%s', (_, wrap, inputOf) => {
    const read = (schema, text) => wrap(schema).parse(inputOf(text));
    const refuse = (schema, text) => issuesOf(wrap(schema), inputOf(text));
    const floats = z.record(z.string(), z.jsonumFloat());

    test.each([
      ['a number schema', z.object({ id: z.jsonumInt64() })],
      ["zod's own", z.object({ id: z.bigint() })],
      ['digits', z.object({ id: z.jsonumInt64({ as: 'string' }) })],
      ['a decimal', z.object({ id: z.jsonumDecimal() })],
      ['a literal', z.object({ id: z.literal(ID).or(z.literal(5n)) })],
      ['wrappers', z.lazy(() => z.object({ id: z.bigint().nullish().catch(0n) }).readonly())],
      ['a catchall', z.object({}).catchall(z.bigint().brand('id'))],
      ['a union', z.null().or(z.object({ id: z.bigint() }))],
      ['another intersection', loose().and(z.object({ id: z.bigint() }))],
      ['a pipe', z.object({ id: z.bigint() }).pipe(loose())],
      ['a preprocessor', z.preprocess((x) => x, z.object({ id: z.bigint() }))],
      ['a transform', z.any().transform(({ id }) => ({ id: BigInt(id) }))],
    ])('a side with a type does not give way to a float: %s', (_, typed) => {
      for (const schema of bothOrders(typed, floats)) {
        expect(refuse(schema, `{"id":${ID}}`)).toMatchObject(conflictAt('id'));
        expect(refuse(schema, '{"id":5}')).toMatchObject(conflictAt('id'));
      }
    });

    test('nor does z.custom(), or a long fraction', () => {
      const custom = z.custom((value) => typeof value === 'bigint');
      expect(refuse(custom.and(z.jsonumFloat()), `${ID}`)).toMatchObject(conflictAt());
      const schema = z.array(z.tuple([z.jsonumDecimal()])).and(z.array(z.array(z.number())));
      expect(refuse(schema, `[[${LONG}]]`)).toMatchObject(conflictAt(0, 0));
    });

    test.each([
      ['unknown', z.unknown()],
      ['a loose object', loose({ kind: z.string() })],
      ['a record of anything', z.record(z.string(), z.any())],
      ['fields of anything', z.object({ id: z.any(), ids: z.array(z.unknown()).optional() })],
      ['a refined object', loose().refine(() => true)],
      ['a preprocessor', z.preprocess((x) => x, loose())],
      [
        'the option that the tag picks',
        z.discriminatedUnion('kind', [
          loose({ kind: z.literal('a') }),
          loose({ kind: z.literal('b'), id: z.bigint() }),
        ]),
      ],
    ])('a side with no type gives way: %s', (_, untyped) => {
      const typed = z.object({
        kind: z.string(),
        id: z.bigint(),
        ids: z.tuple([z.jsonumInt64(), z.jsonumInt64({ as: 'string' })]),
        net: z.jsonumDecimal(),
        lat: z.number(),
      });
      const text = `{"kind":"a","id":5,"ids":["6",${ID}],"net":1.5,"lat":${LONG}}`;
      for (const schema of bothOrders(typed, untyped)) {
        expect(read(schema, text)).toStrictEqual({
          kind: 'a',
          id: 5n,
          ids: [6n, `${ID}`],
          net: literal('1.5'),
          lat: Number(LONG),
        });
      }
    });

    test('each field is judged alone', () => {
      const bigints = z.object({ a: z.bigint(), b: z.bigint() });
      const schema = loose({ a: z.number() }).and(bigints);
      expect(refuse(schema, '{"a":5,"b":5}')).toMatchObject(conflictAt('a'));
      const crossed = loose({ a: z.bigint() }).and(loose({ b: z.bigint() }));
      expect(read(crossed, '{"a":5,"b":5,"c":5.0}')).toEqual({ a: 5n, b: 5n, c: 5 });
    });

    test('two decimals give one JsonNumber', () => {
      const schema = z.jsonumDecimal().min(1).and(z.jsonumDecimal().max(2));
      expect(read(schema, '"1.50"')).toStrictEqual(literal('1.50'));
      expect(refuse(schema, '3')).toMatchObject([{ code: 'too_big' }]);
    });

    test("what the user's code makes different is refused as by zod", () => {
      const outcome = (run) => {
        try {
          return run().error.issues;
        } catch (error) {
          return error.message;
        }
      };
      const percent = z.number().transform((n) => n * 100);
      for (const other of [z.number().max(10), z.unknown()]) {
        for (const schema of bothOrders(other, percent)) {
          const stock = outcome(() => schema.safeParse(5));
          expect(JSON.stringify(stock)).toMatch(/Unmergable|invalid_intersection_types/);
          expect(outcome(() => wrap(schema).safeParse(inputOf('5')))).toEqual(stock);
        }
      }
      const cents = z.bigint().transform((n) => n * 100n);
      expect(refuse(z.unknown().and(cents), '5')).toMatchObject(conflictAt());
    });

    test('a number that one side refuses gets only that issue', () => {
      const schema = z.object({ id: z.string() }).and(z.object({ id: z.bigint() }));
      expect(refuse(schema, '{"id":5}')).toMatchObject([{ code: 'invalid_type', path: ['id'] }]);
    });

    test('digits in two spellings are one number too', () => {
      const digits = z.jsonumInt64({ as: 'string' });
      expect(read(digits.and(z.unknown()), '"1e3"')).toBe('1000');
      const spelt = z.jsonumDecimal({ as: 'string' });
      expect(refuse(digits.and(spelt), '"1.0"')).toMatchObject(conflictAt());
    });

    test('a JsonNumber is never merged with an object', () => {
      const boxed = z.jsonumDecimal().transform((net) => ({ net }));
      for (const schema of bothOrders(boxed, z.unknown())) {
        expect(refuse(schema, LONG)).toMatchObject(conflictAt());
      }
    });

    test('NaN on both sides is an issue, not a throw', () => {
      expect(refuse(floats.and(floats), '{"a":"NaN"}')).toMatchObject(conflictAt('a'));
    });

    test('the sides may be asynchronous', async () => {
      const slow = z.object({ id: z.bigint().refine(async () => true) });
      const input = inputOf('[{"id":5},{"id":6}]');
      const agreed = await wrap(z.array(slow.and(loose()))).parseAsync(input);
      expect(agreed).toEqual([{ id: 5n }, { id: 6n }]);
      const { error } = await wrap(z.array(floats.and(slow))).safeParseAsync(input);
      expect(error.issues).toMatchObject([...conflictAt(0, 'id'), ...conflictAt(1, 'id')]);
    });
  });
});

test.runIf(canEncode)('in encoding too, only a side with no type gives way', () => {
  const z = classic;
  const fee = z.object({ fee: z.jsonumFloat({ places: 2, round: true }) });
  expect(z.encode(z.jsonumJson(z.looseObject({}).and(fee)), { fee: 0.125 })).toBe('{"fee":0.13}');
  const both = z.jsonumJson(z.object({ fee: z.number() }).and(fee));
  expect(z.safeEncode(both, { fee: 0.125 }).error.issues).toMatchObject(conflictAt('fee'));
});
