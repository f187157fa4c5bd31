// Values of decimal.js, big.js, bignumber.js and Prisma's `Decimal` on a decorated property.

import { JsonNumber, JsonNumberError, type NumberInput, type NumberType } from '@jsonum/core';

/** Known by a method that all of them have, and that no parsed JSON can. */
export function isDecimalObject(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    typeof (value as { toExponential?: unknown } | null)?.toExponential === 'function' &&
    !(value instanceof Number)
  );
}

/** Whether the type is a custom one that holds such objects itself. */
export function isOwnValue(type: NumberType, value: object): boolean {
  try {
    type.encode(value);
    return true;
  } catch (error) {
    if (error instanceof JsonNumberError && error.code === 'not_a_number') return false;
    throw error;
  }
}

/** NaN and the infinities stay strings, which only `float()` takes. */
export function digitsOf(value: object): NumberInput {
  const text = String(value);
  return /^-?\d/.test(text) ? new JsonNumber(text) : text;
}

/** An object is neither bare nor quoted, so it is read in whichever form the type accepts. */
export function decodeDigits(type: NumberType, value: object): unknown {
  try {
    return type.decode(digitsOf(value));
  } catch (error) {
    if (!(error instanceof JsonNumberError) || error.code !== 'bare') throw error;
    return type.decode(String(value));
  }
}
