// The OpenAPI schema of what a built-in number type writes.

import {
  decimal,
  float,
  int8,
  int16,
  int32,
  int64,
  integer,
  type JsonNumber,
  type JsonNumberError,
  type NumberType,
  uint8,
  uint16,
  uint32,
  uint64,
} from '@jsonum/core';
import { rangeOf } from '@jsonum/core/internal/values';

export interface WireSchema {
  readonly type: 'string' | 'integer' | 'number';
  readonly format: string | undefined;
  readonly minimum: number | undefined;
  readonly maximum: number | undefined;
}

const INTEGERS = [int8, int16, int32, int64, uint8, uint16, uint32, uint64, integer];
const BUILT_IN = [...INTEGERS, float, decimal].map((create: () => NumberType) => create());

/** `undefined` for a custom type. */
export function wireSchemaOf(type: NumberType): WireSchema | undefined {
  const { name } = type;
  const unlimited = BUILT_IN.find((each) => each.name === name);
  const sample = unlimited && writeSample(type);
  if (!unlimited || sample === undefined) return undefined;
  const isInteger = name !== 'float' && name !== 'decimal';

  function limit(end: 'min' | 'max', sign: number): number | undefined {
    // Under `as: 'number'` the type refuses the first integer that is not safe.
    if (isInteger && tryToWrite(type, `${sign * 2 ** 53}`).code === 'inexact') {
      return sign * Number.MAX_SAFE_INTEGER;
    }
    const given = rangeOf(type)[end];
    // The format says what the type's own limits are.
    return given && !rangeOf(unlimited!)[end]?.equals(given) ? exactNumber(given) : undefined;
  }

  return {
    type: typeof sample === 'string' ? 'string' : isInteger ? 'integer' : 'number',
    format: name === 'integer' ? undefined : name === 'float' ? 'double' : name,
    minimum: limit('min', -1),
    maximum: limit('max', 1),
  };
}

/** Any value as the type writes it, which shows whether it is quoted. */
function writeSample(type: NumberType): unknown {
  const { min, max } = rangeOf(type);
  return [0, min, max, Math.ceil(Number(min?.text)), Math.floor(Number(max?.text))]
    .filter((value) => value !== undefined && !Number.isNaN(value))
    .map((value) => tryToWrite(type, value).written)
    .find((written) => written !== undefined);
}

function tryToWrite(type: NumberType, value: unknown): { written?: unknown; code?: string } {
  try {
    return { written: type.encode(value) };
  } catch (error) {
    return { code: (error as JsonNumberError).code };
  }
}

/** The document is written by native JSON, and no limit is better than a rounded one. */
function exactNumber(limit: JsonNumber): number | undefined {
  const value = limit.toJSON();
  return typeof value === 'number' ? value : undefined;
}
