// What the values at one place show about the options `ids` and `money`.

import { isIdName } from '../../names/id-name.ts';
import { fits64Bits, isLongInteger } from '../../names/long-integers.ts';
import { mayBeRounded } from '../../numbers/double.ts';
import { isIntegerLiteral, isLiteral } from '../../numbers/literal.ts';

export type Sign =
  /** An integer beyond ±(2^53−1). */
  | 'long integer'
  /** One that `ids: true` alone would send back in quotes. */
  | 'gains quotes'
  /** A string that spells any number. */
  | 'quoted number'
  | 'quoted long integer'
  /** One that `ids: true` alone would send back without its quotes. */
  | 'loses quotes'
  /** A fraction that no double holds, such as `1234567890123456.78`. */
  | 'long fraction'
  /** A double with the 17 digits that C prints, such as `0.10000000000000001`. */
  | 'printed double'
  /** A number beyond ±(2^53−1) that has a point or an exponent, such as `1e18`. */
  | 'large double'
  | 'not finite';

const DOUBLE_DIGITS = 17;
const SMALLEST_FULL_DOUBLE = 2 ** -1022;

/** For a number that `parse` would keep, under the key `name`. */
export function signsOfKept(literal: string, name: string): Sign[] {
  if (isIntegerLiteral(literal))
    return isUnquoted(literal, name) ? ['long integer'] : ['long integer', 'gains quotes'];
  const size = Math.abs(Number(literal));
  const isInRange = size >= SMALLEST_FULL_DOUBLE && size < Infinity;
  if (!isInRange || significantDigits(literal) > DOUBLE_DIGITS) return ['long fraction'];
  return mayBeRounded(size) ? ['printed double', 'large double'] : ['printed double'];
}

export function signsOfString(text: string, name: string): Sign[] {
  if (!isLongInteger(text)) return isLiteral(text) ? ['quoted number'] : [];
  const signs: Sign[] = ['quoted number', 'quoted long integer'];
  return isUnquoted(text, name) ? [...signs, 'loses quotes'] : signs;
}

function isUnquoted(digits: string, name: string): boolean {
  return fits64Bits(digits) && isIdName(name);
}

function significantDigits(literal: string): number {
  const [digits = ''] = /[1-9](?:\d*[1-9])?/.exec(literal.replace(/\.|e.*/gi, '')) ?? [];
  return digits.length;
}
