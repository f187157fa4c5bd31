import { JsonNumberError, type NumberInput, type NumberType } from '@jsonum/core';
import { type ArgumentMetadata, BadRequestException, type PipeTransform } from '@nestjs/common';

export interface JsonumPipeOptions {
  /** Lets a missing value or `null` pass. Default: `false`. */
  optional?: boolean | undefined;
  /** Makes what is thrown for a bad value. Default: a `BadRequestException`. */
  exceptionFactory?: ((message: string) => unknown) | undefined;
}

/**
 * Converts a `@Param`, a `@Query` or one field of a `@Body` by a number type. A value that is missing
 * or does not fit is a 400 that names it.
 *
 * @example
 * class Orders { find(@Param('id', new JsonumPipe(int64())) id: bigint) {} }
 */
export class JsonumPipe<Value = unknown> implements PipeTransform<unknown, Value> {
  /**
   * @param type A number type, such as `int64()`.
   * @param options `optional` and `exceptionFactory`.
   * @throws `TypeError` if `type` is no number type.
   */
  constructor(
    private readonly type: NumberType<Value>,
    private readonly options: JsonumPipeOptions = {},
  ) {
    if (typeof type?.decode !== 'function') {
      const hint = typeof type === 'function' ? '; call it, as in' : ': write';
      throw new TypeError(`JsonumPipe takes a number type${hint} new JsonumPipe(int64())`);
    }
  }

  transform(value: unknown, metadata?: ArgumentMetadata): Value {
    const { optional, exceptionFactory } = this.options;
    if (optional && (value === undefined || value === null)) return value as Value;
    try {
      return this.type.decode(value as NumberInput);
    } catch (error) {
      if (!(error instanceof JsonNumberError)) throw error;
      const message = metadata?.data ? `${metadata.data}: ${error.reason}` : error.reason;
      throw exceptionFactory?.(message) ?? new BadRequestException(message);
    }
  }
}
