// Values of decimal.js, big.js, bignumber.js and Prisma's `Decimal` on a decorated property.

import { JsonNumber, JsonNumberError, type NumberInput, type NumberType } from '@jsonum/core';

/** Whether the type holds such objects itself. */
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
