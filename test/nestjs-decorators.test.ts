// The decorators among NestJS's own features, on a real server.

import 'reflect-metadata';
import {
  DecimalNumber,
  DecimalString,
  Int64,
  Int64String,
  Uint64,
} from '@jsonum/class-transformer/validator';
import { decimal, JsonNumber } from '@jsonum/core';
import { JsonumModule, JsonumPipe } from '@jsonum/nestjs';
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Module,
  Post,
  Query,
  SerializeOptions,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { IntersectionType, OmitType, PartialType, PickType } from '@nestjs/swagger';
import Big from 'big.js';
import { Expose, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import { IsDate, IsInt, IsOptional, validateSync } from 'class-validator';
import Decimal from 'decimal.js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const ID = '512281913614499841';
const LONG = '0.12345678901234567890123';

class Order {
  @Type(() => Number) @Int64({ min: 1 }) id!: bigint;
  @Type(() => Number) @DecimalString() total!: JsonNumber;
}

class Patch extends PartialType(Order) {}

class Search {
  @Type(() => Number) @Int64String() after!: bigint;
  @IsOptional() @Type(() => Number) @IsInt() page?: number;
}

class Summary {
  @Expose() @Int64String() id!: bigint;
  @Expose() @DecimalString() total!: JsonNumber;
}

class Payment {
  @DecimalNumber({ precision: 18, places: 2, as: Big }) net!: Big;
  @DecimalString({ places: 8, as: Decimal }) rate!: Decimal;
}

class Dates {
  @IsOptional() @Type(() => Date) @IsDate() typed?: Date;

  @IsOptional()
  @Type(() => Object)
  @Transform(({ value }) => (typeof value === 'bigint' ? value : new Date(value)))
  @IsDate()
  guarded?: Date;
}

class OrdersController {
  @Post('order') create(@Body() order: Order) {
    return order;
  }
  @Post('patch') patch(@Body() patch: Patch) {
    return patch;
  }
  @Get('search') search(@Query() search: Search) {
    return search;
  }
  @Post('total') total(@Body('total') total: JsonNumber) {
    return { total, isWrapped: total instanceof JsonNumber };
  }
  @Post('several') several(
    @Body('a') a: JsonNumber,
    @Body('b') b: JsonNumber,
    @Body('order') order: Order,
    @Body('c') c: JsonNumber,
  ) {
    return { a, b, order, c };
  }
  @Get('least') least(@Query('total', new JsonumPipe(decimal())) total: JsonNumber) {
    return { total };
  }
  @Post('payment') pay(@Body() payment: Payment) {
    return Object.assign(payment, { net: payment.net.plus('0.01') });
  }
  @Post('fee') fee(@Body('fee', new JsonumPipe(decimal({ places: 2, as: Decimal }))) fee: Decimal) {
    return { fee: fee.toFixed(2) };
  }
  @Post('dates') dates(@Body() dates: Dates) {
    return dates;
  }
  @Get('row') @SerializeOptions({ type: Summary, excludeExtraneousValues: true }) row() {
    return { id: BigInt(ID), total: new Decimal(LONG), secret: 1 };
  }
}

describe.each([
  { transform: true },
  {
    transform: true,
    whitelist: true,
    forbidNonWhitelisted: true,
    transformOptions: { enableImplicitConversion: true },
  },
])('under a ValidationPipe with %j', (pipeOptions) => {
  const running = {};
  beforeAll(async () => {
    @Controller()
    @UsePipes(new ValidationPipe(pipeOptions))
    class Validated extends OrdersController {}

    @Module({ imports: [JsonumModule.forRoot()], controllers: [Validated] })
    class AppModule {}

    const app = await NestFactory.create(AppModule, { logger: false });
    app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
    await app.listen(0, '127.0.0.1');
    Object.assign(running, { app, url: await app.getUrl() });
  });
  afterAll(() => running.app.close());

  async function send(path, body?) {
    const init = body && { method: 'POST', headers: { 'Content-Type': 'application/json' }, body };
    const response = await fetch(`${running.url}/${path}`, init);
    return [response.status, await response.text()];
  }

  describe.each(['order', 'patch'])('a @Type(() => Number) left on /%s', (path) => {
    test('rounds nothing', async () => {
      const reply = [201, `{"id":${ID},"total":"${LONG}"}`];
      expect(await send(path, `{"id":${ID},"total":"${LONG}"}`)).toEqual(reply);
      expect(await send(path, `{"id":"${ID}","total":${LONG}}`)).toEqual(reply);
    });

    test.each(['""', 'true', '"9007199254740990.6"', '0'])('refuses the id %s', async (id) => {
      const reply = await send(path, `{"id":${id},"total":1}`);
      expect(reply).toEqual([400, expect.stringContaining('id: Expected')]);
    });
  });

  test('money is added exactly, and leaves with its places', async () => {
    expect(await send('payment', '{"net":90071992547409.89,"rate":0.00000010}')).toEqual([
      201,
      '{"net":90071992547409.90,"rate":"0.00000010"}',
    ]);
  });

  test.each([
    ['10.999', 'at most 2 decimal places, found 10.999'],
    ['1e999999', 'decimal (-9999999999999999.99 to 9999999999999999.99), found 1e999999'],
    ['"NaN"', 'decimal, found'],
    ['{"s":1,"e":0,"c":[1]}', 'decimal, found an object'],
    ['null', 'decimal, found null'],
  ])('the amount %s is a 400', async (net, reason) => {
    const reply = await send('payment', `{"net":${net},"rate":1}`);
    expect(reply).toEqual([400, expect.stringContaining(`net: Expected ${reason}`)]);
  });

  test.each(['10.50', '"10.50"', '90071992547409.93'])(
    'a pipe gives a class for %s',
    async (fee) => {
      const reply = await send('fee', `{"fee":${fee}}`);
      expect(reply).toEqual([201, `{"fee":"${fee.replaceAll('"', '')}"}`]);
    },
  );

  test('a query keeps its id, and its other numbers convert as before', async () => {
    expect(await send(`search?after=${ID}&page=2`)).toEqual([200, `{"after":"${ID}","page":2}`]);
  });

  test("a database row's decimal is serialized as its digits", async () => {
    expect(await send('row')).toEqual([200, `{"id":"${ID}","total":"${LONG}"}`]);
  });

  test('a parameter declared as a JsonNumber gets one, or a 400', async () => {
    const reply = await send('total', `{"total":${LONG}}`);
    expect(reply).toEqual([201, `{"total":${LONG},"isWrapped":true}`]);
    for (const body of ['{}', '{"total":{"text":"x"}}']) {
      expect([body, await send('total', body)]).toEqual([body, [400, expect.any(String)]]);
    }
  });

  test('such parameters get short numbers and strings too, in any mixture', async () => {
    const values = [LONG, '10.5', '"10.50"'];
    const bodies = values.flatMap((a) =>
      values.flatMap((b) =>
        values.map((c) => `{"a":${a},"b":${b},"order":{"id":1,"total":${LONG}},"c":${c}}`),
      ),
    );
    expect(await Promise.all(bodies.map((body) => send('several', body)))).toEqual(
      bodies.map((body) => [201, body.replace(`"total":${LONG}`, `"total":"${LONG}"`)]),
    );
  });

  test('a JsonumPipe after it gets its string', async () => {
    expect(await send('least?total=10.50')).toEqual([200, '{"total":10.50}']);
  });

  test('a bigint reaches such a parameter too', async () => {
    expect(await send('total', `{"total":${ID}}`)).toEqual([
      201,
      `{"total":${ID},"isWrapped":false}`,
    ]);
  });

  test('a bigint for a date is a 400', async () => {
    for (const key of ['typed', 'guarded']) {
      expect(await send('dates', `{"${key}":1700000000000000000}`)).toEqual([
        400,
        expect.stringContaining(`${key} must be a Date`),
      ]);
    }
    const valid = '{"guarded":"2023-11-14T22:13:20.000Z"}';
    expect(await send('dates', valid)).toEqual([201, valid]);
    expect(await send('dates', '{"guarded":1700000000000}')).toEqual([201, valid]);
  });
});

describe.each(
  Object.entries({
    PartialType,
    PickType: (Class) => PickType(Class, ['id']),
    OmitType: (Class) => OmitType(Class, ['other']),
    IntersectionType: (Class) => IntersectionType(Class, Search),
    'two of them': (Class) => PartialType(PickType(Class, ['id'])),
  }),
)('%s', (_, map) => {
  function declare(decorators, Parent = class {}) {
    class Dto extends Parent {}
    Reflect.decorate(decorators, Dto.prototype, 'id', undefined);
    return Dto;
  }
  const toNumber = Type(() => Number);

  test.each(
    Object.entries({
      'a @Type above': () => map(declare([toNumber, Int64String()])),
      'a @Type in the parent': () => map(declare([Int64String()], declare([toNumber]))),
      'a @Type in a subclass': () => map(declare([toNumber], declare([Int64String()]))),
      'a @Type added after': () => declare([toNumber], map(declare([Int64String()]))),
      'another decorator in the parent': () => map(declare([Int64String()], declare([Uint64()]))),
    }),
  )('converts exactly with %s', (_name, create) => {
    const id = -BigInt(ID);
    const Class = create();
    expect(instanceToPlain(Object.assign(new Class(), { id })).id).toBe(`${id}`);
    expect(plainToInstance(create(), { id: `${id}` }).id).toBe(id);
    const errors = validateSync(plainToInstance(create(), { id: '', after: 1 }));
    expect(errors.map(({ property }) => property)).toEqual(['id']);
  });
});

test('a mapped type declared after its parent was used converts the same each time', () => {
  plainToInstance(Summary, { id: ID });
  class Picked extends PickType(Summary, ['id']) {
    @Type(() => Number) override id = BigInt(ID);
  }
  for (let call = 0; call < 2; call++) {
    expect(instanceToPlain(new Picked())).toEqual({ id: ID });
    expect(plainToInstance(Picked, { id: ID }).id).toBe(BigInt(ID));
  }
});
