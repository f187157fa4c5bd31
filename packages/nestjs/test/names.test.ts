// The options `ids` and `money`, beside NestJS's own pipes.

import { int64 } from '@jsonum/core';
import { JsonumModule, JsonumPipe } from '@jsonum/nestjs';
import {
  Body,
  ConflictException,
  Controller,
  Get,
  Param,
  ParseArrayPipe,
  ParseIntPipe,
  Post,
  Query,
  Sse,
  ValidationPipe,
} from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { Type } from 'class-transformer';
import { IsInt, IsNumberString, IsOptional, Matches, ValidateNested } from 'class-validator';
import { of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { ID, PLATFORMS, serve } from './app.ts';

const NAMES = { ids: true, money: ['amount'] };
const ORDER = `{"id":${ID},"amount":10.50}`;

class Line {
  @IsInt()
  @Type(() => Number)
  skuId: number;
}

class Order {
  @Matches(/^\d+$/)
  id: string;
  @IsNumberString()
  amount: string;
  @IsOptional()
  @ValidateNested()
  @Type(() => Line)
  lines?: Line[];
}

const described = (value) => `${typeof value} ${value}`;

function start(platform, options = NAMES) {
  @Controller()
  class Orders {
    @Post('echo')
    echo(@Body() order: Order) {
      return order;
    }
    @Post('refuse')
    refuse(@Body() order: object) {
      throw new ConflictException(order);
    }
    @Sse('events')
    events() {
      return of({ data: { id: ID, amount: '10.50' } });
    }
    @Post('members')
    members(@Body('id') id: number, @Body('id', new JsonumPipe(int64())) exact: bigint) {
      return [id, exact].map(described);
    }
    @Get('one/:id')
    one(
      @Param('id') declared: number,
      @Param('id', ParseIntPipe) byClass: string,
      @Param('id', new ParseIntPipe()) byInstance: number,
    ) {
      return [declared, byClass, byInstance].map(described);
    }
    @Get('several')
    several(@Query('ids', new ParseArrayPipe({ items: Number })) ids: number[]) {
      return ids;
    }
  }
  const pipe = new ValidationPipe({
    transform: true,
    transformOptions: { enableImplicitConversion: true },
  });
  return serve(platform, {
    imports: [JsonumModule.forRoot(options)],
    controllers: [Orders],
    providers: [{ provide: APP_PIPE, useValue: pipe }],
  });
}

test.each([{ ids: 'yes' }, { ids: { alos: [] } }, { money: 'amount' }, { id: true }])(
  '%j is refused at set-up',
  (options) => expect(() => JsonumModule.forRoot(options)).toThrow(TypeError),
);

describe.each(PLATFORMS)('on %s', (platform) => {
  test('strings meet a DTO, and go back bare in a reply, an exception and an event', async () => {
    const send = await start(platform);
    expect((await send('/echo', ORDER)).text).toBe(ORDER);
    expect(await send('/refuse', ORDER)).toMatchObject({ status: 409, text: ORDER });
    expect((await send('/events')).text).toContain(`data: ${ORDER}\n`);
  });

  test('null in fields turns them off', async () => {
    const send = await start(platform, { ...NAMES, fields: { id: null } });
    expect((await send('/echo', ORDER)).text).toBe(`{"id":"${ID}","amount":10.50}`);
  });

  test('a parameter that is a long id stays a string, and a short one is a number', async () => {
    const send = await start(platform);
    const got = async (...request) => JSON.parse((await send(...request)).text);
    expect(await got(`/one/${ID}`)).toEqual(Array(3).fill(`string ${ID}`));
    expect(await got('/one/7')).toEqual(Array(3).fill('number 7'));
    expect(await got('/members', ORDER)).toEqual([`string ${ID}`, `bigint ${ID}`]);
    expect((await send(`/one/${ID}x`)).status).toBe(400);
    expect((await send(`/one/0${ID}`)).status).toBe(400);
  });

  test('a DTO or a list that would round one is refused', async () => {
    const send = await start(platform);
    const withLine = (skuId) => `{"id":${ID},"amount":1,"lines":[{"skuId":${skuId}}]}`;
    expect((await send('/echo', withLine(7))).text).toBe(withLine(7));
    expect((await send('/several?ids=1,2')).text).toBe('[1,2]');
    for (const [name, ...request] of [
      ['skuId', '/echo', withLine(ID)],
      ['ids', `/several?ids=1,${ID}`],
    ]) {
      expect(JSON.parse((await send(...request)).text)).toEqual({
        statusCode: 400,
        error: 'Bad Request',
        message: [`${name} is too long for a plain number`],
      });
    }
  });

  test('without ids the pipes give a double, as in stock', async () => {
    const send = await start(platform, {});
    expect((await send(`/one/${ID}`)).text).toBe(JSON.stringify(Array(3).fill(described(+ID))));
  });
});
