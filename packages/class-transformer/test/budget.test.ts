import 'reflect-metadata';
import * as main from '@jsonum/class-transformer';
import * as validator from '@jsonum/class-transformer/validator';
import { integer, JsonNumber } from '@jsonum/core';
import { instanceToInstance, instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { IsOptional, ValidateNested, validateSync } from 'class-validator';
import { describe, expect, test } from 'vitest';

const OVER_BUDGET = 'Expected at most 100 integers with an exponent above 400';
const limitError = expect.objectContaining({
  name: 'JsonLimitError',
  code: 'number_too_long',
  message: expect.stringContaining(`.value: ${OVER_BUDGET}`),
});

function declare(decorator) {
  class Line {
    @IsOptional() @decorator value: unknown;
  }
  class Order extends Line {
    @ValidateNested() @Type(() => Line) lines?: Line[];
  }
  return Order;
}

const messagesOf = (errors) =>
  errors.flatMap(({ constraints = {}, children = [] }) => [
    ...Object.values(constraints),
    ...messagesOf(children),
  ]);

describe.each([
  ['bare', new JsonNumber('1e401')],
  ['quoted', '1e401'],
])('%s literals with a large exponent', (_, literal) => {
  const inArray = (count) => ({ value: Array(count).fill(literal) });
  const inObjects = (count) => ({ lines: Array(count).fill({ value: literal }) });
  const inSmallArrays = (count) => ({ lines: Array(count).fill({ value: [[0], [literal]] }) });

  test.each([inArray, inObjects])('%o: each call may expand 100, and no more', (shape) => {
    const Order = declare(main.Jsonum(integer()));
    const options = {};
    for (let call = 0; call < 2; call++) {
      const { value, lines } = plainToInstance(Order, shape(100), options);
      expect(value?.[99] ?? lines[99].value).toBe(10n ** 401n);
      expect(() => plainToInstance(Order, shape(101), options)).toThrow(limitError);
    }
  });

  test('the budget holds in every direction, and names the place', () => {
    const order = Object.assign(new (declare(main.Jsonum(integer())))(), inArray(101));
    for (const convert of [instanceToPlain, instanceToInstance])
      expect(() => convert(order)).toThrow(
        /^Order\.value: Expected at most .*\(at value\[100\]\)$/,
      );
  });

  test('a decimal expands nothing, and has no budget', () => {
    const { value } = plainToInstance(declare(main.DecimalNumber()), inArray(500));
    expect(value).toStrictEqual(Array(500).fill(new JsonNumber('1e401')));
  });

  test('class-validator reports it, whether or not the value was converted', () => {
    const Order = declare(validator.Jsonum(integer()));
    for (const order of [
      plainToInstance(Order, inArray(5000)),
      plainToInstance(Order, inObjects(101)),
      Object.assign(new Order(), inArray(101)),
    ])
      expect(messagesOf(validateSync(order))).toEqual([expect.stringContaining(OVER_BUDGET)]);
  });

  test.each([inObjects, inSmallArrays])('%o: a flood of refusals ends the call', (shape) => {
    for (const decorator of [validator.Jsonum(integer()), validator.Int64()])
      expect(() => plainToInstance(declare(decorator), shape(201))).toThrow(limitError);
  });
});

test('other refusals are all reported, however many', () => {
  const order = plainToInstance(declare(validator.Int64()), {
    lines: Array(300).fill({ value: 'x' }),
  });
  expect(messagesOf(validateSync(order))).toHaveLength(300);
});
