// Small questions about numbers in any of their forms.

import { isJsonNumber, JsonNumber, parse } from '@jsonum/core';

export type Numeric = number | bigint | JsonNumber;

/** A shorter string that holds a number has at most 15 digits, which a double keeps. */
export const SHORTEST_AT_RISK = 16;

/** The default limit of `parse`, which never sees a number that is inside a string. */
const LONGEST_PARSED = 10_000;

/** Whether a value is a plain number so large that it stands for several integers. */
export function isUnsafe(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** A quick test, which most text fails. A number starts with a digit, a sign, a point or a space. */
export function mayHoldNumber(text: string): boolean {
  const first = text.charCodeAt(0);
  return first <= 0x39 || first >= 0xa0;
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
  const read: Numeric = parse(value.text);
  const isWhole = isJsonNumber(read) && Math.abs(nearestDouble(read)) < 1e21 && isInteger(read);
  return isWhole ? read.toBigInt() : read;
}

/** The value as `digits × 10^exponent`, with no zero at the end of `digits`. */
export function decompose(value: Numeric): { digits: string; exponent: number } {
  const [mantissa, power = 0] = `${value}`.split(/e/i) as [string, string?];
  const [whole, fraction = ''] = mantissa.split('.') as [string, string?];
  const all = whole + fraction;
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const digits = all.slice(0, end).replace(/^(-?)0*/, '$1');
  const isZero = digits === '' || digits === '-';
  return isZero
    ? { digits: '0', exponent: 0 }
    : { digits, exponent: Number(power) + whole.length - end };
}

export function isInteger(value: Numeric): boolean {
  return decompose(value).exponent >= 0;
}

export function compare(a: Numeric, b: Numeric): number {
  // Rounding keeps the order of values, so different doubles settle it.
  return Math.sign(nearestDouble(a) - nearestDouble(b)) || toJsonNumber(a).compare(b);
}

export function isMultiple(value: Numeric, divisor: Numeric): boolean {
  const a = decompose(value);
  const b = decompose(divisor);
  if (a.digits === '0') return true;
  if (a.exponent < b.exponent) return false;
  // Each digit of the divisor holds fewer than four twos or fives, so more zeros add nothing.
  const zeros = Math.min(a.exponent - b.exponent, b.digits.length * 4);
  return BigInt(a.digits + '0'.repeat(zeros)) % BigInt(b.digits) === 0n;
}
