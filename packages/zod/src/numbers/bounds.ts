// Bounds such as `.min()`, and `.multipleOf()`, for every version of zod. zod's own compare through `valueOf`, which
// rounds a decimal, and put bigints in their issues, which `JSON.stringify` refuses.

import {
  isJsonNumber,
  JsonNumber,
  type JsonNumberError,
  type NumberInput,
  type NumberType,
} from '@jsonum/core';
import {
  isMultipleOf,
  isNumberInput,
  literalOfInstance,
  rangeOf,
} from '@jsonum/core/internal/values';

export interface Bound {
  readonly side: 'minimum' | 'maximum';
  readonly limit: number | bigint | JsonNumber;
  readonly inclusive: boolean;
}

export function createBound(side: Bound['side'], limit: NumberInput, inclusive: boolean): Bound {
  return { side, limit: toLimit(limit), inclusive };
}

/** Throws for what is no number, so that the mistake shows when the schema is made. */
export function toLimit(limit: NumberInput): Bound['limit'] {
  const isReady = typeof limit === 'bigint' || (typeof limit === 'number' && !Number.isNaN(limit));
  return isReady ? limit : toJsonNumber(limit);
}

/** What a schema holds, with an instance of a decimal class as a `JsonNumber`, NaN or an infinity. */
export function toNumberInput(value: unknown): NumberInput {
  if (isNumberInput(value)) return value;
  const literal = literalOfInstance(value as object);
  return literal ? new JsonNumber(literal) : Number(`${value}`);
}

export function isWithin(value: unknown, { side, limit, inclusive }: Bound): boolean {
  const order = compare(toNumberInput(value), limit);
  return (inclusive && order === 0) || order === (side === 'minimum' ? 1 : -1);
}

/** Exactly: 19.99 is a multiple of 0.01, and 19.990000000000000001 is not. */
export function isMultiple(value: unknown, divisor: Bound['limit']): boolean {
  const [literal, unit] = [`${toNumberInput(value)}`, `${divisor}`];
  return hasDigits(literal) && hasDigits(unit) && isMultipleOf(literal, unit);
}

/** False for NaN and the infinities, which a float also reads from strings. */
function hasDigits(input: NumberInput): boolean {
  return /\d/.test(`${input}`);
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
  given: unknown,
  error: JsonNumberError,
): Bound | undefined {
  if (error.code !== 'out_of_range') return undefined;
  const input = toNumberInput(given);
  const value = hasDigits(input) ? input : Number(input);
  return boundsOfType(type).find((bound) => !isWithin(value, bound));
}
