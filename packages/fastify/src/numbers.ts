// Small questions about numbers in any of their forms.

import { isJsonNumber, JsonNumber, parse } from '@jsonum/core';
import { isMultipleOf, isPlainContainer } from '@jsonum/core/internal/values';

export type Numeric = number | bigint | JsonNumber;

/** A shorter string that holds a number has at most 15 digits. */
const SHORTEST_AT_RISK = 16;

/** The default limit of `parse`, which never sees a number that is inside a string. */
const LONGEST_PARSED = 10_000;

/**
 * A quick test, which most text fails. A number starts with a digit, a sign, a point or a space,
 * or is `Infinity`.
 */
export function mayHoldNumber(text: string): boolean {
  const first = text.charCodeAt(0);
  return first <= 0x39 || first >= 0xa0 || (first === 0x49 && text.startsWith('Infinity'));
}

/** Whether `Number` surely gives the value in a string, if there is one, as a finite double. */
export function isHarmless(text: string): boolean {
  return text.length < SHORTEST_AT_RISK && !/e[+-]?\d{3}|Infinity/i.test(text);
}

export function nearestDouble(value: Numeric): number {
  return Number(isJsonNumber(value) ? value.text : value);
}

export function toJsonNumber(value: Numeric): JsonNumber {
  return isJsonNumber(value) ? value : new JsonNumber(`${value}`);
}

/** What `Number` reads in a string, but exactly. That includes `+1`, `007`, `.5` and `0x10`. */
export function readString(text: string): JsonNumber | undefined {
  const trimmed = text.trim();
  const double = Number(trimmed);
  if (Number.isNaN(double) || !/\d/.test(trimmed)) return undefined;
  if (/^0[box]/i.test(trimmed))
    return Number.isFinite(double) ? toJsonNumber(BigInt(trimmed)) : undefined;
  const [, sign, whole, fraction, exponent] = /^(?:\+|(-))?0*(\d*)\.?(\d*)(.*)$/.exec(trimmed)!;
  return new JsonNumber(`${sign ?? ''}${whole || 0}${fraction && `.${fraction}`}${exponent}`);
}

/** As `parse` would read the number, except that `9007199254740993.0` too is a bigint. */
export function byValue(value: Numeric): Numeric {
  if (!isJsonNumber(value) || value.text.length > LONGEST_PARSED) return value;
  if (overflows(value) && /e/i.test(value.text)) return value;
  const read: Numeric = parse(value.text);
  const isWhole = isJsonNumber(read) && Math.abs(nearestDouble(read)) < 1e21 && isInteger(read);
  return isWhole ? read.toBigInt() : read;
}

export function isInteger(value: JsonNumber): boolean {
  return isMultipleOf(value.text, '1');
}

export function compare(a: Numeric, b: Numeric): number {
  // No literal has the value of an infinity.
  if (isInfinite(a)) return a === b ? 0 : Math.sign(a);
  // Rounding keeps the order of values, so different doubles settle it.
  return Math.sign(nearestDouble(a) - nearestDouble(b)) || toJsonNumber(a).compare(b);
}

export function isInfinite(value: unknown): value is number {
  return value === Infinity || value === -Infinity;
}

/** Whether a value is infinite, or is a literal that `Number` would make so. */
export function overflows(value: Numeric): boolean {
  return typeof value !== 'bigint' && isInfinite(nearestDouble(value));
}

/** Every value in some data that is not an array or a plain object. The data may have cycles. */
export function leavesOf(data: unknown): unknown[] {
  // A Set's iterator also visits what is added on the way, and nothing twice.
  const values = new Set([data]);
  for (const value of values)
    if (isPlainContainer(value)) for (const member of Object.values(value)) values.add(member);
  return [...values].filter((value) => !isPlainContainer(value));
}
