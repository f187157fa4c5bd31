import { decimal, int32, int64, JsonNumber } from '@jsonum/core';
import { JsonumModule, JsonumPipe } from '@jsonum/nestjs';
import {
  Body,
  Controller,
  DefaultValuePipe,
  Get,
  NotFoundException,
  Param,
  Post,
  Query,
  ValidationPipe,
} from '@nestjs/common';
import Big from 'big.js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createApp, ID, LONG, listen, PLATFORMS } from './app.ts';

const notFound = { exceptionFactory: (message) => new NotFoundException(message) };

@Controller()
class Numbers {
  @Get('next/:id')
  next(@Param('id', new JsonumPipe(int64({ min: 1 }))) id: bigint) {
    return { next: id + 1n };
  }

  @Get('required')
  required(@Query('id', new JsonumPipe(int64())) id: bigint) {
    return { id };
  }

  @Get('optional')
  optional(
    @Query('page', new DefaultValuePipe(1), new JsonumPipe(int32(), notFound)) page: number,
    @Query('after', new JsonumPipe(int64(), { optional: true })) after?: bigint,
    @Query('total', new JsonumPipe(decimal(), { optional: true })) total?: JsonNumber,
  ) {
    return { page, after, total, isExact: total instanceof JsonNumber };
  }

  @Post('field')
  field(@Body('id', new JsonumPipe(int64())) id: bigint) {
    return { next: id + 1n };
  }

  @Post('big')
  big(@Body('total', new JsonumPipe(decimal({ as: Big }))) total: Big) {
    return [total.plus('0.01').toFixed()];
  }
}

const PIPES = [[], [new ValidationPipe({ transform: true, whitelist: true })]];

describe.each(
  PLATFORMS.flatMap((platform) => PIPES.map((pipes) => [platform, pipes.length, pipes])),
)('on %s, with %i ValidationPipe', (platform, _, pipes) => {
  const running = {};
  beforeAll(async () => {
    const metadata = { imports: [JsonumModule.forRoot()], controllers: [Numbers] };
    running.app = await createApp(platform, metadata);
    running.send = await listen(running.app.useGlobalPipes(...pipes));
  });
  afterAll(() => running.app.close());

  test.each([
    [`/next/${ID}`, '{"next":512281913614499842}'],
    ['/next/7', '{"next":8}'],
    ['/optional', '{"page":1,"isExact":false}'],
    [
      `/optional?page=2&after=-${ID}&total=${LONG}`,
      `{"page":2,"after":-${ID},"total":${LONG},"isExact":true}`,
    ],
    ['/field', '{"next":8}', '{"id":7}'],
    ['/field', '{"next":512281913614499842}', `{"id":${ID}}`],
    ['/big', '["90071992547409.94"]', '{"total":90071992547409.93}'],
  ])('%s gives %s', async (path, text, body) => {
    expect((await running.send(path, body)).text).toBe(text);
  });

  test.each([
    ['/next/0', 400, 'id: Expected int64 ('],
    ['/next/9223372036854775808', 400, 'id: Expected int64 ('],
    ['/next/1.5', 400, 'id: Expected a whole number'],
    ['/next/0x10', 400, 'id: Expected int64'],
    ['/required', 400, 'id: Expected int64, found undefined'],
    ['/required?id=', 400, 'id: Expected int64, found ""'],
    ['/required?id=1&id=2', 400, 'id: Expected int64, found an array'],
    ['/optional?page=3000000000', 404, 'page: Expected int32'],
    ['/field', 400, 'id: Expected int64, found an object', '{"id":{}}'],
    ['/big', 400, 'total: Expected decimal, found an object', '{"total":{"x":1}}'],
  ])('%s is a %i', async (path, expected, message, body) => {
    const { status, text } = await running.send(path, body);
    expect([status, JSON.parse(text).message]).toEqual([
      expected,
      expect.stringContaining(message),
    ]);
  });
});

test.each([undefined, int64])('what is no number type fails at set-up', (type) => {
  expect(() => new JsonumPipe(type)).toThrow('new JsonumPipe(int64())');
});
