// Exact arithmetic on the digits of a literal.

import { JsonNumberError } from '../errors.ts';
import { clip } from '../show.ts';

/** The most digits that a conversion will write out, and the default longest literal. */
export const MAX_DIGITS = 10_000;

/** The value `sign × 0.digits × 10^point`. `digits` has no zero at either end. */
interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly point: bigint;
}

function decompose(literal: string): Decimal {
  const [mantissa, exponent = 0] = literal.split(/e/i) as [string, string?];
  const [whole, fraction = ''] = mantissa.split('.') as [string, string?];
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', point: 1n };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return {
    sign: literal[0] === '-' ? -1 : 1,
    digits: all.slice(first, end),
    point: BigInt(whole.length - first) + BigInt(exponent),
  };
}

export function compareLiterals(left: string, right: string): -1 | 0 | 1 {
  const a = decompose(left);
  const b = decompose(right);
  if (a.sign !== b.sign) return a.sign < b.sign ? -1 : 1;
  if (a.point === b.point && a.digits === b.digits) return 0;
  const smaller = a.point === b.point ? a.digits < b.digits : a.point < b.point;
  return smaller === a.sign > 0 ? -1 : 1;
}

/** Whether the value needs no more than this many digits after the point. */
export function fitsPlaces(literal: string, places: number): boolean {
  const { digits, point } = decompose(literal);
  return digits.length - places <= point;
}

/** One spelling for each value, to use as a key: `10.50` and `1.05e1` both give `0.105e2`. */
export function canonicalLiteral(literal: string): string {
  const { sign, digits, point } = decompose(literal);
  return sign === 0 ? '0' : `${sign < 0 ? '-' : ''}0.${digits}e${point}`;
}

/** Whether a value is a whole number of times the divisor. No exponent is written out in full. */
export function isMultipleOf(literal: string, divisor: string): boolean {
  const value = decompose(literal);
  const unit = decompose(divisor);
  if (value.sign === 0 || unit.sign === 0) return value.sign === 0;
  // How many places the value's last digit stands to the left of the divisor's.
  const shift = value.point - unit.point - BigInt(value.digits.length - unit.digits.length);
  if (shift < 0) return false;
  // Each digit of the divisor holds fewer than four twos or fives, so more zeros add nothing.
  const zeros = Math.min(Number(`${shift}`), unit.digits.length * 4);
  return BigInt(value.digits + '0'.repeat(zeros)) % BigInt(unit.digits) === 0n;
}

/** The first `count` digits as an integer, with a half rounded away from zero. */
function leadingDigits(digits: string, count: number): string {
  if (count >= digits.length) return digits.padEnd(count, '0');
  return count < 0 ? '0' : `${BigInt(digits.slice(0, count)) + (digits[count]! > '4' ? 1n : 0n)}`;
}

function insertPoint(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, '0');
  return places ? `${padded.slice(0, -places)}.${padded.slice(-places)}` : padded;
}

export function toFixed(literal: string, places: number): string {
  const { sign, digits, point } = decompose(literal);
  if (point > Math.max(MAX_DIGITS, literal.length)) {
    const reason = `Expected at most ${MAX_DIGITS} digits when written out, found ${clip(literal)}`;
    throw new JsonNumberError('out_of_range', reason);
  }
  return (
    (sign < 0 ? '-' : '') + insertPoint(leadingDigits(digits, Number(`${point}`) + places), places)
  );
}

/** The shortest spelling with no exponent, unless that would take over a hundred zeros. */
export function toPlain(literal: string): string {
  const { digits, point } = decompose(literal);
  if (point < -100 || point > digits.length + 100) return literal;
  return toFixed(literal, Math.max(0, digits.length - Number(`${point}`)));
}

export function toPrecision(literal: string, precision: number): string {
  const { sign, digits, point } = decompose(literal);
  const rounded = leadingDigits(digits, precision);
  // Rounding 9.99 up adds a digit, which moves the point.
  const exponent = point + BigInt(rounded.length - precision - 1);
  const kept = rounded.slice(0, precision);
  const text =
    exponent < -6 || exponent >= precision
      ? `${insertPoint(kept, precision - 1)}e${exponent < 0 ? '' : '+'}${exponent}`
      : insertPoint(kept, precision - 1 - Number(exponent));
  return sign < 0 ? `-${text}` : text;
}
