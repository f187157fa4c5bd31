// Makes NestJS's own ValidationPipe and ClassSerializerInterceptor safe for the values of `parse`.

import { isJsonNumber, JsonNumber, JsonNumberError, stringify } from '@jsonum/core';
import { type ArgumentMetadata, ValidationPipe } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';

export async function prepareValidation(config: ApplicationConfig): Promise<void> {
  const pipes = config.getGlobalPipes();
  for (const [index, pipe] of pipes.entries()) {
    if (!(pipe instanceof ValidationPipe)) continue;
    const transform = (value: unknown, metadata: ArgumentMetadata) =>
      validate(pipe, value, metadata).catch((error) => explain(error, pipe, value, metadata));
    pipes[index] = Object.assign(Object.create(pipe), { transform });
  }
  // Without this, class-transformer turns a JsonNumber into `{ text }`. It fails to load only
  // where that library is not installed, and then nothing needs it.
  await import('../../class-transformer/src/copy.ts').catch(() => {});
}

/** ValidationPipe takes a bigint or a `JsonNumber` for an object, and their classes for DTOs. */
async function validate(
  pipe: ValidationPipe,
  value: unknown,
  metadata: ArgumentMetadata,
): Promise<unknown> {
  const metatype: unknown = metadata.metatype;
  const isExact = typeof value === 'bigint' || isJsonNumber(value);
  if (metatype === BigInt || metatype === JsonNumber || (isExact && metatype === Number))
    return pipe.transform(value, { ...metadata, metatype: Object });
  if (!isExact || !metatype || metatype === String || metatype === Object)
    return pipe.transform(value, metadata);
  // Where a DTO is wanted, it is refused as a small number would be.
  await pipe.transform(0, metadata);
  return value;
}

/**
 * class-transformer throws where it makes a `Date` of a long integer, before any validator has run.
 * Given the digits as a string it makes an invalid date, which the pipe refuses by name.
 */
async function explain(
  error: unknown,
  pipe: ValidationPipe,
  value: unknown,
  metadata: ArgumentMetadata,
): Promise<never> {
  const isFailedConversion =
    (error instanceof TypeError && /bigint/i.test(error.message)) ||
    (error instanceof JsonNumberError && error.code === 'inexact');
  if (isFailedConversion && value !== undefined)
    await pipe.transform(JSON.parse(stringify(value, { quote: 'unsafe' })), metadata);
  // The pipe has no objection to the request, so the fault is the program's.
  throw error;
}
