// The functions that fill an object which already has values.

import 'reflect-metadata';
import { DecimalNumber, Float, Int64 } from '@jsonum/class-transformer';
import { JsonNumber, stringify } from '@jsonum/core';
import {
  classToClassFromExist,
  classToPlainFromExist,
  plainToClassFromExist,
  plainToInstance,
  Transform,
} from 'class-transformer';
import { expect, test } from 'vitest';

const number = (text) => new JsonNumber(text);

class Invoice {
  @DecimalNumber() total = number('0.00');
  @DecimalNumber() parts: JsonNumber[] = [number('1.0'), number('2.0')];
  @Int64() id = 1n;
  @Float() mass = 1;
}

const changes = { total: number('10.50'), parts: [number('3.0')], id: number('7'), mass: 2 };
const TEXT = '{"total":10.50,"parts":[3.0],"id":7,"mass":2}';

test('the new value replaces the old', () => {
  const invoice = new Invoice();
  expect(plainToClassFromExist(invoice, changes)).toBe(invoice);
  expect(stringify(invoice)).toBe(TEXT);
  expect(stringify(classToClassFromExist(invoice, new Invoice()))).toBe(TEXT);
  expect(stringify(classToPlainFromExist(invoice, { ...new Invoice() }))).toBe(
    TEXT.replace('2}', '2.0}'),
  );
});

test('what is not given, or is refused, stays', () => {
  class Strict extends Invoice {
    @Transform(({ value }) => value.missing.method()) @Int64() other = 5n;
  }
  const strict = new Strict();
  plainToClassFromExist(strict, { id: 2 });
  expect(() => plainToClassFromExist(strict, { total: 'x' })).toThrow('Strict.total');
  expect(() => plainToClassFromExist(strict, { other: 1 })).toThrow("reading 'method'");
  expect(Object.getOwnPropertyDescriptors(strict)).toStrictEqual(
    Object.getOwnPropertyDescriptors(Object.assign(new Strict(), { id: 2n })),
  );
});

test('a default still serves exposeDefaultValues', () => {
  const invoice = plainToInstance(Invoice, { total: undefined }, { exposeDefaultValues: true });
  expect(invoice).toStrictEqual(new Invoice());
});

test.each([number('1.0'), 5, 5n, 'five'])('an undecorated %s cannot be replaced', (old) => {
  expect(() => plainToClassFromExist({ total: old }, { total: number('2.0') })).toThrow(
    'give the property a jsonum decorator',
  );
});
