import { JsonumModule } from '@jsonum/nestjs';
import { Body, Controller, Post, ValidationPipe } from '@nestjs/common';
import { Transform, Type } from 'class-transformer';
import { IsDate, IsOptional } from 'class-validator';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createApp, ID, listen, PLATFORMS } from './app.ts';

class Booking {
  @IsOptional() @Type(() => Date) @IsDate() at?: Date;
  @IsOptional() @Type(() => Date) @IsDate({ each: true }) reminders?: Date[];
  @IsOptional() @Transform(({ value }) => new Date(value)) unchecked?: Date;
}

@Controller()
class Bookings {
  @Post('bookings')
  create(@Body() booking: Booking) {
    return booking;
  }
}

describe.each(
  PLATFORMS.flatMap((platform) => ['bigint', 'JsonNumber'].map((as) => [platform, as])),
)('on %s, with long integers as %s', (platform, integers) => {
  const running = {};
  beforeAll(async () => {
    const metadata = { imports: [JsonumModule.forRoot({ integers })], controllers: [Bookings] };
    running.app = await createApp(platform, metadata);
    running.send = await listen(
      running.app.useGlobalPipes(new ValidationPipe({ transform: true })),
    );
  });
  afterAll(() => running.app.close());

  test.each([
    ['{"at":1700000000000000000}', 'at must be a Date instance'],
    [`{"reminders":[0,-${ID}]}`, 'each value in reminders must be a Date instance'],
  ])('%s is a 400 that names the field', async (body, message) => {
    const { status, text } = await running.send('/bookings', body);
    expect([status, JSON.parse(text).message]).toEqual([400, [message]]);
  });

  test('a timestamp in milliseconds is still a date', async () => {
    const { text } = await running.send('/bookings', '{"at":1700000000000}');
    expect(text).toBe('{"at":"2023-11-14T22:13:20.000Z"}');
  });

  test('a failed conversion that no validator explains does not reach the handler', async () => {
    expect((await running.send('/bookings', `{"unchecked":${ID}}`)).status).toBe(500);
  });
});
