// Bounds such as `.min()`, for every version of zod. zod's own compare through `valueOf`, which
// rounds a decimal, and put bigints in their issues, which `JSON.stringify` refuses.

import {
  isJsonNumber,
  JsonNumber,
  type JsonNumberError,
  type NumberInput,
  type NumberType,
} from '@jsonum/core';
import { rangeOf } from '@jsonum/core/internal/values';

export interface Bound {
  readonly side: 'minimum' | 'maximum';
  readonly limit: number | bigint | JsonNumber;
  readonly inclusive: boolean;
}

/** Throws for a limit that is no number, so that the mistake shows when the schema is made. */
export function createBound(side: Bound['side'], limit: NumberInput, inclusive: boolean): Bound {
  const isReady = typeof limit === 'bigint' || (typeof limit === 'number' && !Number.isNaN(limit));
  return { side, limit: isReady ? limit : toJsonNumber(limit), inclusive };
}

export function isWithin(value: NumberInput, { side, limit, inclusive }: Bound): boolean {
  const order = compare(value, limit);
  return (inclusive && order === 0) || order === (side === 'minimum' ? 1 : -1);
}

/** -1, 0 or 1, exactly; NaN if the value is NaN. */
function compare(value: NumberInput, limit: Bound['limit']): number {
  if (typeof value === 'string' || isJsonNumber(value)) return toJsonNumber(value).compare(limit);
  if (Number.isNaN(value)) return NaN;
  if (isJsonNumber(limit)) return -limit.compare(value);
  return value < limit ? -1 : value > limit ? 1 : 0;
}

function toJsonNumber(input: NumberInput): JsonNumber {
  return isJsonNumber(input) ? input : new JsonNumber(`${input}`);
}

/** A limit in a form that survives `JSON.stringify`: a number where that is safe, else digits. */
export function portable(limit: Bound['limit']): number | string {
  return typeof limit === 'number' ? limit : toJsonNumber(limit).toJSON();
}

/** A type's own range, narrowed by the options `min` and `max`. */
export function boundsOfType(type: NumberType): Bound[] {
  const { min, max } = rangeOf(type);
  return [
    ...(min ? [createBound('minimum', min, true)] : []),
    ...(max ? [createBound('maximum', max, true)] : []),
  ];
}

/** Which end of its type's range a refused input lies beyond, if that is why it was refused. */
export function passedBound(
  type: NumberType,
  input: NumberInput,
  error: JsonNumberError,
): Bound | undefined {
  if (error.code !== 'out_of_range') return undefined;
  // A float also reads NaN and the infinities from strings.
  const value = /\d/.test(`${input}`) ? input : Number(input);
  return boundsOfType(type).find((bound) => !isWithin(value, bound));
}
