import { isJsonNumber, type Numeric } from './json-number.ts';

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

/** Whether a value is a number, a bigint or a `JsonNumber`. */
export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || isJsonNumber(value);
}

/** Whether a value is of a kind that `decode` takes: numeric, or a string. */
export function isNumberInput(value: unknown): value is NumberInput {
  return typeof value === 'string' || isNumeric(value);
}
