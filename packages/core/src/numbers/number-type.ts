import { JsonNumberError } from '../errors.ts';
import type { Link } from '../paths/pattern.ts';
import { show } from '../show.ts';
import { isJsonNumber, type Numeric, refusal } from './json-number.ts';

/** A number in any of its forms. A string holds what was, or will be, quoted. */
export type NumberInput = Numeric | string;

/** How one kind of number is read from JSON and written back. */
export interface NumberType<Value = unknown> {
  readonly name: string;
  /** Throws `JsonNumberError` for an input that does not fit. */
  decode(input: NumberInput): Value;
  /** Returns something that `stringify` writes as the wire form. */
  encode(value: Value | NumberInput): unknown;
}

/** Path patterns and their number types. The first pattern that matches wins. */
export type Fields = Readonly<Record<string, NumberType>>;

/** Converts the value at a matching field. Null passes, as does any non-number under `**`. */
export function convertField(
  { target: type, deep }: Link<NumberType>,
  direction: 'decode' | 'encode',
  value: unknown,
): unknown {
  if (value === null || value === undefined) return value;
  const kind = typeof value;
  if (kind === 'number' || kind === 'bigint' || kind === 'string' || isJsonNumber(value)) {
    try {
      return type[direction](value as NumberInput);
    } catch (error) {
      if (!deep || kind !== 'string' || !isNotANumber(error)) throw error;
    }
  }
  if (deep) return value;
  throw refusal('not_a_number', type.name, show(value));
}

/**
 * Offers an object to a field's type, since a custom one may decode to a `Date` or a `Decimal`.
 * Gives `undefined` if the type has no use for it.
 */
export function encodeObject({ target: type, deep }: Link<NumberType>, object: object): unknown {
  if (deep && (Array.isArray(object) || (object.constructor ?? Object) === Object)) return;
  try {
    return type.encode(object);
  } catch (error) {
    if (!isNotANumber(error)) throw error;
  }
}

function isNotANumber(error: unknown): boolean {
  return error instanceof JsonNumberError && error.code === 'not_a_number';
}
