import 'reflect-metadata';
import { createRequire } from 'node:module';
import * as main from '@jsonum/class-transformer';
import {
  DecimalNumber,
  DecimalString,
  Float,
  Int64,
  Int64String,
  Jsonum,
  Uint64,
  Uint64String,
} from '@jsonum/class-transformer/validator';
import { int32, integer, type JsonNumber, parse, stringify, uint8 } from '@jsonum/core';
import { fromJsonSchema } from '@jsonum/core/schema';
import { Controller, Get, Module, Query } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  ApiHideProperty,
  ApiProperty,
  ApiPropertyOptional,
  DocumentBuilder,
  IntersectionType,
  OmitType,
  PartialType,
  PickType,
  SwaggerModule,
} from '@nestjs/swagger';
import Big from 'big.js';
import { IsOptional } from 'class-validator';
import { afterAll, beforeAll, expect, test } from 'vitest';

const require = createRequire(import.meta.url);

class Search {
  @Int64String() after!: bigint;
  @IsOptional() @Uint64({ as: 'number', max: 100 }) size?: number;
}

@Controller()
class SearchController {
  @Get() search(@Query() _search: Search) {}
}

@Module({ controllers: [SearchController] })
class AppModule {}

const running = {};
beforeAll(async () => {
  running.app = await NestFactory.create(AppModule, { logger: false });
});
afterAll(() => running.app.close());

function documentWith(...extraModels) {
  const config = new DocumentBuilder().build();
  // As it is served.
  return JSON.parse(
    JSON.stringify(SwaggerModule.createDocument(running.app, config, { extraModels })),
  );
}
const schemaOf = (Class) => documentWith(Class).components.schemas[Class.name];

const ID = { type: 'string', format: 'int64' };
const MONEY = { type: 'string', format: 'decimal' };
const SAFE = Number.MAX_SAFE_INTEGER;

test.each([
  [Int64String(), ID],
  [main.Int64String(), ID],
  [Uint64String(), { type: 'string', format: 'uint64' }],
  [Int64(), { type: 'integer', format: 'int64' }],
  [Uint64({ as: 'string' }), { type: 'integer', format: 'uint64' }],
  [DecimalString(), MONEY],
  [DecimalNumber(), { type: 'number', format: 'decimal' }],
  [Float(), { type: 'number', format: 'double' }],
  [Float({ quoted: true, places: 2 }), { type: 'string', format: 'double' }],
  [Jsonum(int32()), { type: 'integer', format: 'int32' }],
  [Jsonum(integer({ quoted: true, min: 0.5 })), { type: 'string', minimum: 0.5 }],
  [Jsonum(uint8({ max: 10 })), { type: 'integer', format: 'uint8', maximum: 10 }],
  [Int64String({ min: 1n }), { ...ID, minimum: 1 }],
  [DecimalString({ min: '0.01', max: '100.00' }), { ...MONEY, minimum: 0.01, maximum: 100 }],
  [DecimalString({ places: 2 }), MONEY],
  [DecimalString({ precision: 6, places: 2, min: 0 }), { ...MONEY, minimum: 0, maximum: 9999.99 }],
  [
    DecimalString({ precision: 2, places: 2, as: Big }),
    { ...MONEY, minimum: -0.99, maximum: 0.99 },
  ],
  [DecimalString({ precision: 20, places: 2 }), MONEY],
  [
    DecimalString({ places: 2, min: 0.001, max: 0.015 }),
    { ...MONEY, minimum: 0.001, maximum: 0.015 },
  ],
  [Int64String({ max: '9007199254740993' }), ID],
  [Int64String({ as: 'number' }), { ...ID, minimum: -SAFE, maximum: SAFE }],
  [Int64String({ as: 'number', min: 1 }), { ...ID, minimum: 1, maximum: SAFE }],
  [Int64String({ each: true, min: 1 }), { type: 'array', items: { ...ID, minimum: 1 } }],
])('decorator %# gives its schema, alone or beside @ApiProperty()', (ours, schema) => {
  for (const decorators of [[ours], [ApiProperty(), ours], [ours, ApiProperty()]]) {
    class Dto {}
    Reflect.decorate([...decorators, Reflect.metadata('design:type', BigInt)], Dto.prototype, 'a');
    expect(schemaOf(Dto)).toEqual({ type: 'object', properties: { a: schema }, required: ['a'] });
  }
});

test("the user's own options win, in either order", () => {
  class Dto {
    @ApiProperty({ description: 'Sum', example: '1.50' }) @DecimalString() a!: JsonNumber;
    @DecimalString() @ApiProperty({ description: 'Sum', example: '1.50' }) b!: JsonNumber;
    @ApiProperty({ type: Number, format: 'id', minimum: 5 }) @Int64({ min: 1 }) c!: bigint;
    @Int64({ min: 1 }) @ApiProperty({ type: Number, format: 'id', minimum: 5 }) d!: bigint;
    @ApiProperty({ type: [String] }) @Int64String() e!: bigint[] | null;
    @Int64String() @ApiProperty({ type: [String] }) f!: bigint[] | null;
  }
  const described = { ...MONEY, description: 'Sum', example: '1.50' };
  const replaced = { type: 'number', format: 'id', minimum: 5 };
  const list = { type: 'array', items: ID };
  expect(Object.values(schemaOf(Dto).properties)).toEqual(
    [described, replaced, list].flatMap((schema) => [schema, schema]),
  );
});

test('a property is required unless it is optional, and can be hidden', () => {
  class Dto {
    @Int64() a!: bigint;
    @IsOptional() @Int64() b?: bigint;
    @Int64() @IsOptional() c?: bigint;
    @ApiPropertyOptional() @Int64() d?: bigint;
    @Int64() @ApiPropertyOptional() e?: bigint;
    @ApiProperty({ required: true }) @IsOptional() @Int64() f?: bigint;
    @ApiHideProperty() @Int64() hidden!: bigint;
    @Int64() get computed() {
      return this.a + 1n;
    }
  }
  const { properties, required } = schemaOf(Dto);
  expect([Object.keys(properties).join(''), required]).toEqual(['abcdef', ['a', 'f']]);
  expect(schemaOf(class Picked extends PickType(Dto, ['a', 'b']) {}).required).toEqual(['a']);
});

test('subclasses and mapped types follow', () => {
  class Base {
    @ApiProperty({ description: 'Key' }) @Int64String({ min: 1 }) id!: bigint;
    @DecimalString() totals!: JsonNumber[];
  }
  class Wider extends Base {
    @Uint64() @ApiProperty() override id: bigint = 0n;
  }
  class Patch extends PartialType(Base) {
    @Int64String() version!: bigint;
  }
  class Joined extends IntersectionType(PickType(Base, ['id']), OmitType(Base, ['id'])) {}
  const id = { ...ID, minimum: 1, description: 'Key' };
  const properties = { id, totals: { type: 'array', items: MONEY } };
  expect(schemaOf(Patch)).toEqual({
    type: 'object',
    properties: { ...properties, version: ID },
    required: ['version'],
  });
  expect(schemaOf(Joined)).toEqual({ type: 'object', properties, required: ['id', 'totals'] });
  expect(schemaOf(Wider).properties.id).toEqual({
    type: 'integer',
    format: 'uint64',
    description: 'Key',
  });
  expect(schemaOf(Base).properties).toEqual(properties);
});

test("under Nest's compiler plugin, its shapes and choices hold", () => {
  class Dto {
    @Int64String() id?: bigint;
    @Int64String() ids!: bigint[] | null;
    @ApiProperty() @Int64String() grid!: bigint[][];
    @Int64String() hidden!: bigint;
    @DecimalString({ as: Big }) total!: Big;
    // What the plugin adds to the class.
    static _OPENAPI_METADATA_FACTORY() {
      return {
        id: { required: false, type: () => BigInt },
        ids: { required: true, type: () => [BigInt], nullable: true },
        grid: { required: true, type: () => [[BigInt]] },
        // A file that its package does not export.
        total: { required: false, type: () => require('bignumber.js/dist/bignumber').BigNumber },
      };
    }
  }
  const list = { type: 'array', items: ID };
  const { properties, required } = schemaOf(Dto);
  expect(properties).toEqual({
    id: ID,
    ids: { ...list, nullable: true },
    grid: { type: 'array', items: list },
    total: MONEY,
  });
  expect(required.sort()).toEqual(['grid', 'ids']);
  expect(schemaOf(class Picked extends PickType(Dto, ['id', 'ids']) {})).toEqual({
    type: 'object',
    properties: { id: ID, ids: { ...list, nullable: true } },
    required: ['ids'],
  });
});

test('a custom type is left to the user', () => {
  const type = { name: 'seconds', decode: Number, encode: Number };
  class Dto {
    @ApiProperty() @Jsonum(type) a!: number;
    @Jsonum(type) b!: number;
  }
  expect(schemaOf(Dto).properties).toEqual({ a: { type: 'number' } });
});

test('a query class gives parameters', () => {
  expect(documentWith().paths['/'].get.parameters).toEqual([
    { name: 'after', in: 'query', required: true, schema: ID },
    {
      name: 'size',
      in: 'query',
      required: false,
      schema: { type: 'integer', format: 'uint64', maximum: 100 },
    },
  ]);
});

test('a client that reads by the document gets the types of the class', () => {
  class Order {
    @Int64() id!: bigint;
    @DecimalNumber() total!: JsonNumber;
    @Float() mass!: number;
  }
  const fields = fromJsonSchema(schemaOf(Order));
  const text = '{"id":7,"total":10.50,"mass":1.0}';
  const order = parse(text, { fields });
  expect(order).toStrictEqual({ ...main.parseInstance(Order, text) });
  expect(stringify(order, { fields })).toBe(text);
});
