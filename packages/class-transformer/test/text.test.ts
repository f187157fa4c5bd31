import 'reflect-metadata';
import {
  DecimalNumber,
  Float,
  Int64,
  parseInstance,
  stringifyInstance,
} from '@jsonum/class-transformer';
import { JsonLimitError, type JsonNumber, JsonSyntaxError, parse } from '@jsonum/core';
import { Expose, Transform, Type } from 'class-transformer';
import fc from 'fast-check';
import { expect, test } from 'vitest';

class Line {
  @Expose({ name: 'net_price' }) @DecimalNumber() price!: JsonNumber;
  @Expose({ name: 'price' }) @DecimalNumber() gross!: JsonNumber;
}

class Order {
  @Int64() id!: bigint;
  @Float() mass!: number;
  @DecimalNumber() rates!: JsonNumber[][];
  @Type(() => Line) lines!: Line[];
  other: unknown;
}

test('each decorated number is read from its own literal', () => {
  const text =
    '{"mass":1.0,"rates":[[1.0,1.00],[-0,1E3,null]],"lines":[{"net_price":1.50,"price":1.500}]}';
  const order = parseInstance(Order, text);
  expect(order.lines[0]?.price.text).toBe('1.50');
  expect(stringifyInstance(order)).toBe(text);
});

test('any spelling survives', () => {
  const literal = fc.stringMatching(/^-?(0|[1-9]\d{0,22})(\.\d{1,22})?([eE][+-]?\d{1,3})?$/);
  fc.assert(
    fc.property(literal, literal, (net, gross) => {
      const text = `{"net_price":${net},"price":${gross}}`;
      expect(stringifyInstance(parseInstance(Line, text))).toBe(text);
    }),
    { seed: 1 },
  );
});

test('an exponent form is not taken for a rounded number', () => {
  expect(parseInstance(Order, '{"id":1.73E+18}').id).toBe(1730000000000000000n);
});

test('the rest is as parse reads it', () => {
  const other = '[10.50,1.0,{"a":9007199254740993,"b":1e400,"c":[2.50]}]';
  expect(parseInstance(Order, `{"other":${other}}`).other).toStrictEqual(parse(other));
});

test("the user's transforms see what parse gives, and their changes hold", () => {
  class Scaled {
    @Transform(({ value, obj }) => (obj.double === 1 ? value * 2 : value))
    @DecimalNumber()
    value!: JsonNumber;
    @Transform(({ value }) => typeof value) kind!: string;
  }
  expect(parseInstance(Scaled, '{"value":1.50,"double":1.0}').value.text).toBe('3');
  const kept = parseInstance(Scaled, '{"value":1.50,"double":1.5000,"kind":1.0}');
  expect([kept.value.text, kept.kind]).toEqual(['1.50', 'number']);
});

test('bytes, arrays, duplicate keys and options', () => {
  const bytes = new TextEncoder().encode('[{"price":1.0,"price":1.00,"extra":1}]');
  const lines = parseInstance(Line, bytes, { excludeExtraneousValues: true });
  expect(stringifyInstance(lines, {}, { quote: 'always' })).toBe('[{"price":"1.00"}]');
  expect(() => parseInstance(Line, bytes, {}, { duplicateKeys: 'error' })).toThrow(JsonSyntaxError);
  const order = parseInstance(
    Order,
    '{"rates":[[1e400]],"other":1e400}',
    {},
    { decimals: 'number' },
  );
  expect([order.rates[0]?.[0]?.text, order.other]).toEqual(['1e400', Infinity]);
});

test('the keys that class-transformer skips do no harm', () => {
  const order = parseInstance(Order, '{"__proto__":{"x":1},"other":{"constructor":1,"a":1}}');
  expect(Object.getPrototypeOf(order)).toBe(Order.prototype);
  expect(order.other).toEqual({ a: 1 });
});

test('bad input is an error', () => {
  const nested = (depth) => `{"rates":${'['.repeat(depth)}${']'.repeat(depth)}}`;
  expect(stringifyInstance(parseInstance(Order, nested(999)))).toBe(nested(999));
  expect(() => parseInstance(Order, nested(100_000))).toThrow(JsonLimitError);
  expect(() => parseInstance(Order, '{"id":')).toThrow(JsonSyntaxError);
  expect(() => parseInstance(Order, '{"id":1.5}')).toThrow('Order.id: Expected a whole number');
  for (const text of ['null', '5', '1e400', '"a"']) {
    expect(() => parseInstance(Order, text)).toThrow('Expected a JSON object or array for Order');
  }
});
