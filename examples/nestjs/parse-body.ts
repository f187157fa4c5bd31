import { isJsonNumber, parse } from '@jsonum/core';
import { BadRequestException } from '@nestjs/common';

/** Reads a JSON body with every number exact. Whatever is wrong with it is a 400. */
export function parseBody(bytes: Uint8Array): unknown {
  try {
    const body = parse(bytes);
    // As strict as Express's own parser. ValidationPipe fails on a body that is only a bigint.
    if (typeof body === 'object' && body !== null && !isJsonNumber(body)) return body;
  } catch (error) {
    throw new BadRequestException((error as Error).message, { cause: error });
  }
  throw new BadRequestException('Expected a JSON object or array');
}
