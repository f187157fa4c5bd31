// A ValidationPipe in each place that NestJS allows, beside the decorators.

import 'reflect-metadata';
import { Int64String, Jsonum } from '@jsonum/class-transformer/validator';
import { integer, JsonNumber } from '@jsonum/core';
import { jsonumExpress } from '@jsonum/express';
import { JsonumModule } from '@jsonum/nestjs';
import { Body, Controller, Injectable, Post, UsePipes, ValidationPipe } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { Type } from 'class-transformer';
import { ValidateNested, validateSync } from 'class-validator';
import { describe, expect, test } from 'vitest';
import { ID, LONG, PLATFORMS, serve } from './app.ts';

class Line {
  @Jsonum(integer()) count!: bigint;
}

class Order {
  @Int64String() id!: string;
  @ValidateNested() @Type(() => Line) lines?: Line[];
}

class Entity {
  @ValidateNested() details: unknown = new JsonNumber(LONG);
}

const createPipe = () => new ValidationPipe({ transform: true, whitelist: true });

@Injectable()
class PipeClass extends ValidationPipe {
  constructor() {
    super({ transform: true, whitelist: true });
  }
}

function appWith({ onClass = [], onMethod = [], onParameter = [], providers = [] }) {
  @Controller()
  @UsePipes(...onClass)
  class Totals {
    @Post('total')
    @UsePipes(...onMethod)
    total(@Body('total', ...onParameter) total: JsonNumber) {
      const faults = [false, true].map(
        (whitelist) => validateSync(new Entity(), { forbidUnknownValues: false, whitelist }).length,
      );
      return { total, faults };
    }

    @Post('id')
    @UsePipes(...onMethod)
    id(@Body('id', ...onParameter) id?: bigint) {
      return { id };
    }

    @Post('order')
    @UsePipes(...onMethod)
    order(@Body(...onParameter) order: Order) {
      return order;
    }
  }
  return { controllers: [Totals], providers };
}

const withModule = (places) => ({ ...appWith(places), imports: [JsonumModule.forRoot()] });

describe.each(PLATFORMS)('on %s', (platform) => {
  test.each([
    ['as APP_PIPE', { providers: [{ provide: APP_PIPE, useFactory: createPipe }] }],
    ['on the controller', { onClass: [createPipe()] }],
    ['on the method', { onMethod: [createPipe()] }],
    ['on the parameter', { onParameter: [createPipe()] }],
    ['as a class', { onMethod: [PipeClass] }],
    ['as a class on the parameter', { onParameter: [PipeClass] }],
  ])('a pipe %s', async (_, places) => {
    const send = await serve(platform, withModule(places));
    for (const total of ['10.5', '"10.50"', LONG, ID]) {
      const { text } = await send('/total', `{"total":${total}}`);
      expect(text).toBe(`{"total":${total},"faults":[1,1]}`);
    }
    for (const body of [`{"id":${ID}}`, '{}']) expect((await send('/id', body)).text).toBe(body);
    expect((await send('/order', `{"id":${ID}}`)).text).toBe(`{"id":"${ID}"}`);

    for (const count of [101, 5000]) {
      const lines = Array(count).fill('{"count":1e401}');
      const { status, text } = await send('/order', `{"id":1,"lines":[${lines}]}`);
      expect([status, JSON.parse(text).message]).toEqual([
        400,
        [expect.stringContaining('Expected at most 100 integers')],
      ]);
    }
  });
});

test("a pipe's subclass keeps its own way with a bigint", async () => {
  class Doubling extends ValidationPipe {
    override async transform(value, metadata) {
      return metadata.metatype === BigInt ? BigInt(value) * 2n : super.transform(value, metadata);
    }
  }
  const send = await serve('express', withModule({ onClass: [new Doubling()] }));
  expect((await send('/id', '{"id":"4"}')).text).toBe('{"id":8}');
  expect((await send('/total', '{"total":1.5}')).text).toBe('{"total":1.5,"faults":[1,1]}');
});

test('without the module, a JsonNumber passes and an object does not', async () => {
  const setUp = (app) => app.use(jsonumExpress({ keep: 'all' }));
  const send = await serve('express', appWith({ onClass: [createPipe()] }), { setUp });
  expect((await send('/total', '{"total":10.50}')).text).toBe('{"total":10.50,"faults":[1,1]}');
  expect((await send('/total', '{"total":{"text":"x"}}')).status).toBe(400);
});
