import 'reflect-metadata';
import { setImmediate } from 'node:timers/promises';
import { DecimalString, Int64String, Jsonum } from '@jsonum/class-transformer/validator';
import { float, int64, integer, type JsonNumber } from '@jsonum/core';
import { JsonumModule } from '@jsonum/nestjs';
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Post,
  UseInterceptors,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import { IsOptional, ValidateNested, validateSync } from 'class-validator';
import { expect, test } from 'vitest';
import { ID, LONG, PLATFORMS, serve } from './app.ts';
import { EchoController } from './controller.ts';

class Order {
  @Int64String() id!: bigint;
  @IsOptional() @DecimalString() total?: JsonNumber;
  @IsOptional() @Jsonum(integer()) counts?: bigint[];
}

class Entity {
  @ValidateNested() total: unknown;
}

@Controller()
@UsePipes(new ValidationPipe({ transform: true, whitelist: true }))
class Orders {
  @Post('total')
  total(@Body('total') total: JsonNumber) {
    return { total };
  }

  @Post('order')
  @UseInterceptors(ClassSerializerInterceptor)
  async order(@Body() order: Order) {
    await setImmediate();
    return order;
  }

  @Post('nested')
  nested(@Body() entity: Entity) {
    return entity;
  }

  @Post('entity')
  entity(@Body('total') total: unknown) {
    const entity = Object.assign(new Entity(), { total });
    return { faults: validateSync(entity, { forbidUnknownValues: false }).length };
  }
}

const TYPED = { id: int64(), weight: float() };
const fields = ({ url }) => (url === '/type' ? TYPED : undefined);
const APP = { imports: [JsonumModule.forRoot({ fields })], controllers: [Orders, EchoController] };

const PATHS = '/total /entity /order /nested /type /echo /res /missing'.split(' ');
const BODIES = [
  '{"id":7,"total":10.5}',
  `{"id":${ID},"total":${LONG}}`,
  '{"id":1.5,"total":{"text":"x"}}',
  // Within the budget of one call, but not of two.
  `{"id":1,"total":"10.50","counts":[${Array(60).fill('1e401')}]}`,
];

test.each(PLATFORMS)(
  'on %s, requests to different routes, interleaved, get the answers that they get alone',
  async (platform) => {
    const requests = BODIES.flatMap((body) => PATHS.map((path) => [path, body]));
    const sendAlone = await serve(platform, APP);
    const alone = [];
    for (const request of requests) alone.push(await sendAlone(...request));
    expect(new Set(alone.map(({ status }) => status))).toEqual(new Set([201, 202, 400, 404]));

    const send = await serve(platform, APP);
    const thrice = (list) => [...list.toReversed(), ...list, ...list];
    const together = await Promise.all(thrice(requests).map((request) => send(...request)));
    expect(together).toEqual(thrice(alone));
  },
);
