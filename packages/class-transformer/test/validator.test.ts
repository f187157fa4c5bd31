import 'reflect-metadata';
import * as main from '@jsonum/class-transformer';
import * as validator from '@jsonum/class-transformer/validator';
import { int32, JsonNumber } from '@jsonum/core';
import { instanceToInstance, instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { IsNumber, IsObject, IsOptional, Min, ValidateNested, validateSync } from 'class-validator';
import { expect, test, vi } from 'vitest';

const { DecimalString, Float, Int64, Int64String, Jsonum, parseInstance, Uint64 } = validator;

class Line {
  @IsOptional() @Uint64() ids?: bigint[];
  @IsOptional() @DecimalString() price?: JsonNumber;
  @IsOptional() @Float({ places: 2 }) mass?: number;
  @IsOptional() @Jsonum(int32({ accept: 'quoted' })) count?: number;
}

class Order {
  @Int64String() id!: bigint;
  @IsOptional() @ValidateNested() @Type(() => Line) lines?: Line[];
}

function messages(instance, options = {}) {
  const list = (errors, prefix) =>
    errors.flatMap(({ property, constraints = {}, children = [] }) => [
      ...Object.values(constraints).map((message) => prefix + message),
      ...list(children, `${prefix}${property}.`),
    ]);
  return list(validateSync(instance, options), '');
}

test('exports what the main entry exports', () => {
  expect(Object.keys(validator).sort()).toEqual(Object.keys(main).sort());
});

test('good values pass, and stay under whitelist', () => {
  const order = parseInstance(
    Order,
    '{"id":1,"x":1,"lines":[{"ids":[2],"price":10.50,"count":"3"}]}',
  );
  expect(messages(order, { whitelist: true })).toEqual([]);
  expect(validator.stringifyInstance(order)).toBe(
    '{"id":"1","lines":[{"ids":[2],"price":"10.50","count":3}]}',
  );
});

test.each([
  [{ ids: [1, -1] }, 'ids[1]: Expected uint64 (0 to 18446744073709551615), found -1'],
  [{ ids: [null] }, 'ids[0]: Expected uint64, found null'],
  [{ ids: 1 }, 'ids: Expected an array of uint64, found a number'],
  [{ price: ['1'] }, 'price: Expected decimal, found an array'],
  [{ price: { text: '1' } }, 'price: Expected decimal, found an object'],
  [{ price: '' }, 'price: Expected decimal, found ""'],
  [{ count: 5 }, 'count: Expected int32 in quotes, found 5'],
  [
    { mass: 0.004 },
    'mass: Expected a float with at most 2 decimal places, or round: true, found 0.004',
  ],
])('%j is reported, not thrown', (line, message) => {
  for (const options of [{}, { enableImplicitConversion: true }]) {
    const order = plainToInstance(Order, { id: 1, lines: [{}, line] }, options);
    expect(messages(order)).toEqual([`lines.1.${message}`]);
  }
});

test('a value is required unless it is optional', () => {
  expect(messages(plainToInstance(Order, {}))).toEqual(['id: Expected int64, found nothing']);
  expect(messages(plainToInstance(Order, { id: null }))).toEqual([
    'id: Expected int64, found null',
  ]);
  expect(messages(plainToInstance(Order, {}), { skipMissingProperties: true })).toEqual([]);
  expect(messages(plainToInstance(Line, { price: null }))).toEqual([]);
});

test('the current value is what counts', () => {
  const order = plainToInstance(Order, { id: 'x' });
  expect(messages(instanceToInstance(order))).toHaveLength(1);
  order.id = 1n;
  expect(messages(order)).toEqual([]);
  order.id = 2n ** 63n;
  expect(messages(order)).toEqual([expect.stringContaining('found 9223372036854775808')]);
});

test('a bad value still throws on its way out', () => {
  expect(() => instanceToPlain(plainToInstance(Order, { id: 'x' }))).toThrow(
    'Order.id: Expected int64',
  );
});

test('input is never expanded into a message', () => {
  const [message] = messages(plainToInstance(Order, { id: `$value$target${'x'.repeat(100_000)}` }));
  expect(message).toMatch(/^id: Expected int64, found "\\u0024value\\u0024targetx{1,50}…"$/);
});

test("class-validator's options apply", () => {
  class Grouped {
    @Int64String({
      accept: 'quoted',
      groups: ['edit'],
      message: 'bad $property',
      context: { a: 1 },
    })
    id!: bigint;
  }
  const grouped = plainToInstance(Grouped, { id: 1 });
  expect(validateSync(grouped, { groups: ['edit'] })).toMatchObject([
    { constraints: { jsonum: 'bad id' }, contexts: { jsonum: { a: 1 } } },
  ]);
  expect(messages(grouped, { groups: ['new'], forbidUnknownValues: false })).toEqual([]);
});

test('a subclass inherits or replaces the constraint', () => {
  class Same extends Order {}
  class Wider extends Order {
    @Uint64() override id = 0n;
  }
  expect(messages(plainToInstance(Same, { id: 2n ** 63n }))).toHaveLength(1);
  expect(messages(plainToInstance(Wider, { id: 2n ** 63n }))).toEqual([]);
  expect(messages(plainToInstance(Wider, { id: -1 }))).toHaveLength(1);
});

test("a JsonNumber under class-validator's own decorators", () => {
  class Mixed {
    @IsNumber() amount!: number;
    @ValidateNested() untyped: unknown;
    @IsObject() @ValidateNested() @Type(() => Line) typed!: Line;
  }
  const number = new JsonNumber('1e400');
  const mixed = plainToInstance(Mixed, { amount: number, untyped: number, typed: number });
  expect(messages(mixed, { whitelist: true, forbidUnknownValues: false })).toEqual([
    expect.stringContaining('amount must be a number'),
    'untyped.text: Expected an object, found a number',
  ]);
  // class-transformer has already made an empty Line of it.
  expect(mixed.typed).toStrictEqual(new Line());
});

test('a JsonNumber is valid alone, and no other object is', () => {
  const strict = { whitelist: true, forbidNonWhitelisted: true };
  expect(messages(new JsonNumber('1e400'), strict)).toEqual([]);
  for (const plain of [{}, { text: 'x' }, { text: 1 }, { text: '1', other: 1 }]) {
    expect(messages(plainToInstance(JsonNumber, plain))).toEqual(['Expected a number']);
  }
});

test("validating NestJS's stand-in for a parameter changes no other validation", () => {
  class Holder {
    @ValidateNested() inner: unknown = new JsonNumber('3.3333333333333333');
  }
  const lenient = { forbidUnknownValues: false };
  expect(messages({ constructor: JsonNumber }, lenient)).toEqual([]);
  for (const options of [lenient, { ...lenient, whitelist: true }])
    expect(messages(new Holder(), options)).toEqual([
      'inner.text: Expected an object, found a number',
    ]);
});

test('a second copy of the adapter on the same core changes none of that', async () => {
  const core = await import('@jsonum/core');
  vi.resetModules();
  vi.doMock('@jsonum/core', () => core);
  await import('@jsonum/class-transformer');
  expect(messages(plainToInstance(JsonNumber, {}))).toEqual(['Expected a number']);
});

test('min does for a bigint what @Min cannot', () => {
  class Limited {
    @Int64({ min: 1 }) ours!: bigint;
    @Min(1) @Int64() theirs!: bigint;
    @Min(1) @Int64({ as: 'number' }) plain!: number;
  }
  const check = (value) =>
    messages(plainToInstance(Limited, { ours: value, theirs: value, plain: value }));
  expect(check('1')).toEqual(['theirs must not be less than 1']);
  expect(check('0')).toEqual([
    'ours: Expected int64 (1 to 9223372036854775807), found 0',
    'theirs must not be less than 1',
    'plain must not be less than 1',
  ]);
});
