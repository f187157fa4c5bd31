// Says which values of a reply fast-json-stringify would write wrongly, and what is right instead.

import { isJsonNumber, JsonNumberError, type NumberType } from '@jsonum/core';
import { isInstanceOfAnyCopy, isNumberInput, isPlainContainer } from '@jsonum/core/adapter';
import { byValue, type Numeric, readString, SHORTEST_AT_RISK } from '../numbers.ts';
import type { Settings } from '../settings.ts';
import { type Formats, isByValue, isFloat } from './formats.ts';
import type { Field } from './route-schema.ts';

/** Gives what must be written for a value, or `undefined` if the serializer may have it as it is. */
export type Corrector = (value: unknown, field: Field | undefined) => Numeric | string | undefined;

export function correctorOf(
  formats: Formats,
  numberClasses: Settings['numberClasses'],
  trustsBigints: boolean,
): Corrector {
  function ofNumber(value: number, { type }: Field): ReturnType<Corrector> {
    const lacksPoint = Number.isInteger(value) && isFloat(type);
    if (!Number.isFinite(value) || !(lacksPoint || formats.isChosen(type))) return undefined;
    const encoded = encode(type, value);
    return typeof encoded === 'bigint' && Number(encoded) === value ? undefined : encoded;
  }

  function ofExact(value: Exclude<Numeric, number>, field?: Field): ReturnType<Corrector> {
    if (!field) return value;
    const { type } = field;
    // A float's type would round it.
    const written = (formats.isChosen(type) && !isFloat(type) && encode(type, value)) || value;
    const isTrusted = trustsBigints && !field.passesStrings && formats.isInteger(type);
    return isTrusted && typeof value === 'bigint' && written === value ? undefined : written;
  }

  /** Database drivers give an `int8` or a `numeric` as a string. */
  function ofString(value: string, { type }: Field): ReturnType<Corrector> {
    const number = readString(value);
    if (!number) return undefined;
    const encoded = isByValue(type) ? undefined : encode(type, number);
    if (encoded !== undefined || value.length < SHORTEST_AT_RISK) return encoded;
    const exact = byValue(number);
    return typeof exact === 'number' ? undefined : exact;
  }

  /** The serializer would call `Number` on a decimal.js value, or on a custom type's. */
  function ofInstance(value: object, field?: Field): ReturnType<Corrector> {
    const isNumber = numberClasses.some((Class) => isInstanceOfAnyCopy(value, Class));
    const number = isNumber ? readString(`${value}`) : undefined;
    if (number) return ofExact(number, field);
    if (!field || field.passesStrings) return undefined;
    const encoded = formats.isChosen(field.type) ? encode(field.type, value) : undefined;
    return encoded ?? ofString(`${value}`, field);
  }

  return (value, field) => {
    if (typeof value === 'number') return field && ofNumber(value, field);
    if (typeof value === 'string')
      return field && !field.passesStrings ? ofString(value, field) : undefined;
    if (typeof value === 'bigint' || isJsonNumber(value)) return ofExact(value, field);
    const isInstance = typeof value === 'object' && value !== null && !isPlainContainer(value);
    return isInstance ? ofInstance(value, field) : undefined;
  };
}

/** A value that does not fit is written as if its position had no type. */
function encode(type: NumberType, value: unknown): ReturnType<Corrector> {
  try {
    const encoded = type.encode(value);
    return isNumberInput(encoded) ? encoded : undefined;
  } catch (error) {
    if (error instanceof JsonNumberError) return undefined;
    throw error;
  }
}
