import { parse } from '@jsonum/core';
import * as entry from '@jsonum/zod/mini';
import { z } from '@jsonum/zod/mini';
import { expect, test } from 'vitest';
import * as mini from 'zod/v4/mini';
import { canEncode, ID, issuesOf, literal, messageOf } from './support.ts';

const Order = z.object({
  id: z.jsonumInt64().check(z.positive()),
  ref: z.jsonumUint64({ as: 'string', quoted: true }),
  big: z.jsonumInteger(),
  mass: z.jsonumFloat(),
  net: z.jsonumDecimal().check(z.gt(0.1)),
  count: z.bigint(),
});
const text = `{"id":${ID},"ref":"7","big":8,"mass":1.0,"net":10.50,"count":5}`;
const order = { id: ID, ref: '7', big: 8n, mass: 1, net: literal('10.50'), count: 5n };

test("z holds all of zod mini's own members, and ours are named exports too", () => {
  for (const name of Object.keys(mini.z)) expect(z[name], name).toBe(mini.z[name]);
  expect(entry.jsonumInt64).toBe(z.jsonumInt64);
  expect(z.jsonumInt64()).toBeInstanceOf(z.ZodMiniType);
  expect(z.jsonumInt64().min).toBeUndefined();
});

test('there is no default export, as in zod mini', () => {
  expect(['default' in entry, 'default' in mini]).toEqual([false, false]);
});

test('reads text and parsed values', () => {
  expect(z.jsonumJson(Order).parse(text)).toEqual(order);
  expect(z.jsonum(Order).parse(parse(text, { keep: 'all' }))).toEqual(order);
});

test.runIf(canEncode)('writes the text back', () => {
  expect(z.encode(z.jsonumJson(Order), order)).toBe(text);
});

test("zod's own bounds compare a decimal exactly", () => {
  expect(Order.shape.net.parse('0.10000000000000000001').text).toBe('0.10000000000000000001');
  expect(issuesOf(Order.shape.net, '0.10')).toMatchObject([{ code: 'too_small', minimum: 0.1 }]);
  expect(issuesOf(z.jsonumDecimal().check(z.lte(ID)), `${ID}.1`)[0].maximum).toBe(`${ID}`);
});

test('a refusal gives its reason though no locale is loaded', () => {
  expect(messageOf(z.jsonumInt64(), Number(ID))).toContain('may already have been rounded');
  expect(messageOf(z.jsonumInt64('Bad id'), 1.5)).toBe('Bad id');
});

test('JSON Schema', () => {
  const schema = z.jsonumInt64({ accept: 'bare' }).check(z.gte(1n));
  expect(z.toJSONSchema(schema)).toMatchObject({ type: 'integer', format: 'int64', minimum: 1 });
});

test.runIf('meta' in z)("fitting does not register anything in the user's registry", () => {
  const Point = z.object({ x: z.bigint() }).check(z.meta({ id: 'Point' }));
  expect(z.jsonum(Point).parse({ x: 1 })).toEqual({ x: 1n });
  expect(z.globalRegistry._idmap.get('Point')).toBe(Point);
});
