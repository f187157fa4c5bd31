import { createRequire } from 'node:module';
import { decimal, parse } from '@jsonum/core';
import { z as classic } from '@jsonum/zod';
import { z as mini } from '@jsonum/zod/mini';
import { z as v3 } from '@jsonum/zod/v3';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import Decimal from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { accepts, canEncode, ID, issuesOf, literal, routesOf } from './support.ts';

const require = createRequire(import.meta.url);
const LONG = '123456789012345678901234567890.12';
const CLASSES = [
  ['big.js', Big, require('big.js')],
  ['big.js as CommonJS', require('big.js'), Big],
  ['decimal.js', Decimal, require('decimal.js')],
  ['decimal.js as CommonJS', require('decimal.js'), Decimal],
  ['bignumber.js', BigNumber, require('bignumber.js')],
  ['bignumber.js as CommonJS', require('bignumber.js'), BigNumber],
];

describe.each([
  ['zod 4', classic],
  ['zod mini', mini],
  ['zod 3', v3],
])('%s', (_name, z) => {
  const loose = z === v3 ? z.object({}).passthrough() : z.looseObject({});

  test('every form of input is held with its places', () => {
    for (const input of [10.5, '10.5', literal('10.5'), literal('1.0500e1')]) {
      expect(z.jsonumDecimal({ places: 2 }).parse(input)).toEqual(literal('10.50'));
      expect(z.jsonumDecimal({ places: 2, as: 'string' }).parse(input)).toBe('10.50');
    }
    expect(z.jsonumDecimal({ places: 2, round: true }).parse(literal('10.995')).text).toBe('11.00');
  });

  test.each([
    [
      '10.999',
      { params: { code: 'inexact' }, message: expect.stringContaining('2 decimal places') },
    ],
    ['1e-999999', { params: { code: 'inexact' } }],
    ['1000', { code: 'too_big', maximum: 999.99 }],
    ['-1e999999', { code: 'too_small', minimum: -999.99 }],
  ])('%s is an issue at its field', (text, issue) => {
    for (const as of [undefined, 'string', Big]) {
      const schema = z.object({ net: z.jsonumDecimal({ precision: 5, places: 2, as }) });
      for (const [, wrap, inputOf] of routesOf(z)) {
        const issues = issuesOf(wrap(schema), inputOf(`{"net":${text}}`));
        expect(issues).toMatchObject([{ ...issue, path: ['net'] }]);
      }
    }
  });

  test('places spends the budget for large exponents', () => {
    const schema = z.jsonum(z.array(z.jsonumDecimal({ places: 2 })));
    expect(issuesOf(schema, Array(101).fill('1e500'))[0].params.code).toBe('number_too_long');
  });

  test.each([undefined, 'string', Big])('multipleOf is exact under as %#', (as) => {
    const amount = z.jsonumDecimal({ as });
    const schemas = [0.05, '0.05', literal('5e-2')].map((unit) => amount.multipleOf(unit, 'No'));
    if (z !== v3) schemas.push(amount.check(z.multipleOf(0.05, 'No')));
    for (const schema of schemas) {
      for (const input of [19.95, '-0.10', 0, '1e999999', '90071992547409.95'])
        expect(accepts(schema, input)).toBe(true);
      for (const input of [19.99, '19.950000000000000001', '1e-999999']) {
        const issues = JSON.parse(JSON.stringify(issuesOf(schema, input)));
        const divisor = { [z === v3 ? 'multipleOf' : 'divisor']: 0.05 };
        expect(issues).toMatchObject([{ code: 'not_multiple_of', message: 'No', ...divisor }]);
      }
    }
    expect(() => amount.multipleOf('a nickel')).toThrow('Expected a JSON number');
  });

  describe.each(CLASSES)('as: %s', (_class, Class, OtherBuild) => {
    const net = z.jsonumDecimal({ as: Class, places: 2 });

    test('gives an instance, from text or from an instance', () => {
      const schema = z.object({ net });
      const results = routesOf(z).map(([, wrap, inputOf]) =>
        wrap(schema).parse(inputOf(`{"net":${LONG}}`)),
      );
      const fields = { net: decimal({ as: OtherBuild }) };
      results.push(z.jsonum(schema).parse(parse(`{"net":${LONG}}`, { fields })));
      for (const result of results) {
        expect(result.net).toBeInstanceOf(Class);
        expect(result.net.toFixed()).toBe(LONG);
      }
      expect(issuesOf(net, new Class('0.001'))[0].params.code).toBe('inexact');
      expect(issuesOf(net, { ...new Class('1') })[0].code).toBe('invalid_type');
    });

    test('has exact bounds', () => {
      const capped = z === mini ? net.check(z.lt(literal(LONG))) : net.lt(LONG);
      expect(accepts(capped, LONG.replace(/2$/, '1'))).toBe(true);
      expect(issuesOf(capped, LONG)[0].code).toBe('too_big');
      const limited = z.jsonumDecimal({ as: Class, max: 5 });
      expect(issuesOf(limited, new Class('1e999999'))[0].code).toBe('too_big');
    });

    test('passes through an intersection', () => {
      const own = z.object({ net });
      for (const other of [own, loose]) {
        for (const both of [z.intersection(own, other), z.intersection(other, own)])
          expect(z.jsonumJson(both).parse('{"net":1.5}').net).toBeInstanceOf(Class);
      }
      const conflict = z.intersection(own, z.object({ net: z.jsonumDecimal() }));
      expect(issuesOf(z.jsonumJson(conflict), '{"net":1.5}')[0].params.code).toBe('intersection');
    });

    test.runIf(canEncode && z !== v3)('encodes with its places', () => {
      const rate = z.jsonumDecimal({ as: Class, places: 8, quoted: true });
      const schema = z.jsonumJson(z.object({ net: net.multipleOf('0.5'), rate }));
      const value = { net: new OtherBuild('10.5'), rate: new Class('1e-7') };
      expect(z.encode(schema, value)).toBe('{"net":10.50,"rate":"0.00000010"}');
      const { issues } = z.safeEncode(schema, { net: new Class('0.2'), rate: '1' }).error;
      expect(issues.map(({ code }) => code)).toEqual(['not_multiple_of', 'invalid_type']);
    });
  });

  test.each([Decimal, BigNumber])('NaN and the infinities of class %# are issues', (as) => {
    for (const word of ['NaN', '-Infinity'])
      expect(issuesOf(z.jsonumDecimal({ as }), new as(word))[0].params.code).toBe('not_a_number');
  });

  test('the strings that ids and money give are read without rounding', () => {
    const text = `{"id":${ID},"parentId":0,"amount":${LONG},"fee":10.50}`;
    const data = parse(text, { ids: true, money: ['amount', 'fee'] });
    const schema = z.object({
      id: z.jsonumInt64(),
      parentId: z.jsonumInt64(),
      amount: z.jsonumDecimal(),
      fee: z.jsonumDecimal({ as: 'string' }),
    });
    for (const reader of [schema, z.jsonum(schema)])
      expect(reader.parse(data)).toEqual({
        id: ID,
        parentId: 0n,
        amount: literal(LONG),
        fee: '10.50',
      });

    // A string stays one for zod's own schemas, so none of them rounds it.
    expect(z.jsonum(z.object({ id: z.string() })).parse(data)).toEqual({ id: `${ID}` });
    const plain = z.jsonum(z.object({ id: z.bigint(), amount: z.number() }));
    expect(issuesOf(plain, data).map(({ code }) => code)).toEqual(['invalid_type', 'invalid_type']);
  });
});

test.each([classic, mini])('JSON Schema has precision as bounds, and not places (%#)', (z) => {
  const described = (schema) => {
    const { $schema: _, ...rest } = z.toJSONSchema(schema, { io: 'input' });
    return rest;
  };
  const bare = { type: 'number', format: 'decimal' };
  for (const as of [undefined, 'string', Big]) {
    const money = (precision) => z.jsonumDecimal({ precision, places: 2, accept: 'bare', as });
    expect(described(money(6))).toEqual({ ...bare, minimum: -9999.99, maximum: 9999.99 });
    expect(described(money(20))).toEqual(bare);
    expect(described(money(20).multipleOf('0.25'))).toEqual({ ...bare, multipleOf: 0.25 });
  }
});
