// What happens to a value that stands where a number type does.

import { JsonNumberError } from '../errors.ts';
import { refusal } from '../numbers/json-number.ts';
import { isNumberInput, type NumberType } from '../numbers/number-type.ts';
import { show } from '../show.ts';
import type { ExpansionBudget } from '../types/budget.ts';
import type { Traits } from '../types/traits.ts';

/** A number type at one position, and how much it insists. */
export interface Field {
  readonly type: NumberType;
  /** Whether a string is left as it is, even one that holds a number. */
  readonly passesStrings?: boolean;
  /** Whether a value that is no number is left as it is, rather than refused. */
  readonly passesNonNumbers: boolean;
  /** Whether a number that the type refuses is treated as if the position had no type. */
  readonly passesMisfits?: boolean;
  /** The field of `ids` or `money` that writes such a number instead. */
  readonly forMisfits?: Field | undefined;
  /** Only on a field of `ids` or `money`: whether a string is written without its quotes. */
  readonly unquotes?: (text: string) => boolean;
  /** `undefined` for a custom type. */
  readonly traits: Traits | undefined;
}

/** What `convertField` gives for a value that is to be treated as if there were no field. */
export const PASSED: unique symbol = Symbol();

/** Converts a value through a field's type. Null always passes. */
export function convertField(
  field: Field,
  direction: 'decode' | 'encode',
  value: unknown,
  budget: ExpansionBudget,
): unknown {
  if (value === null || value === undefined) return PASSED;
  if (!isNumberInput(value)) {
    if (field.passesNonNumbers) return PASSED;
    throw refusal('not_a_number', field.type.name, show(value));
  }
  const isString = typeof value === 'string';
  if (isString && field.passesStrings) return PASSED;
  // An error is too dear to make for each of many strings, only to drop it.
  if (isString && field.passesNonNumbers && field.traits?.isNoNumber(value)) return PASSED;
  if (field.traits?.expandsExponents) budget.spend(field.type, value);
  try {
    return field.type[direction](value);
  } catch (error) {
    if (isString && field.passesNonNumbers && isNotANumber(error)) return PASSED;
    if (!field.passesMisfits || !(error instanceof JsonNumberError)) throw error;
    const instead = direction === 'encode' && field.forMisfits;
    return instead ? convertField(instead, direction, value, budget) : PASSED;
  }
}

/**
 * Offers an object to a field's type, since a custom one may decode to a `Date` or a `Decimal`.
 * Gives `undefined` if the type has no use for it.
 */
export function encodeObject(field: Field, object: object, budget: ExpansionBudget): unknown {
  if (passesOver(field, object)) return;
  budget.spend(field.type, object);
  try {
    return field.type.encode(object);
  } catch (error) {
    const passes = field.passesMisfits ? error instanceof JsonNumberError : isNotANumber(error);
    if (!passes) throw error;
  }
}

/** Whether an object is plain data, at a field that lets such data be. */
export function passesOver(field: Field, object: object): boolean {
  return (
    field.passesNonNumbers && (Array.isArray(object) || (object.constructor ?? Object) === Object)
  );
}

function isNotANumber(error: unknown): boolean {
  return error instanceof JsonNumberError && error.code === 'not_a_number';
}
