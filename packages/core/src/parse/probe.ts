// Finds the literals that may be at risk: one has 16 or more digits, or a three-digit exponent.
// Nothing here knows where strings are, so a find may be a piece of one. `fast.ts` notices that.

import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  codeAt,
  isDigit,
  isExponentMark,
  isSpace,
  MINUS,
  NINE,
  OPEN_BRACKET,
  POINT,
  QUOTE,
  ZERO,
} from '../chars.ts';
import { POWERS, plainNumber, toDouble } from '../numbers/double.ts';
import { scanLiteral } from '../numbers/literal.ts';
import type { Settings } from '../options.ts';
import { convertKept } from './keep.ts';

/** A literal of at most this many digits is not looked at. */
const SHORT = 13;

/** The longest that such a literal can be: a sign, the digits, `e-` and as many digits again. */
export const LONGEST_UNSEEN: number = 2 * SHORT + 3;

/** Looking at every 14th character finds each longer one. */
const STRIDE = 14;

// Matches at the minus of a short literal's exponent, if that is 200 or more.
const TINY_EXPONENT = /-(?:[2-9]|\d\d)\d\d/y;

/** The long literals in text order: the double that the engine makes of each, and its right value. */
export interface LongLiterals {
  doubles: number[];
  values: unknown[];
}

/** Lists the long literals, if any is to be kept. False means that the text is not for the fast path. */
export function probe(text: string, settings: Settings, found: LongLiterals): boolean {
  let count = 0;
  let keepsAny = false;
  let hasExponents: boolean | undefined;
  for (let end = nextHit(text, SHORT); end >= 0; end = nextHit(text, end + STRIDE)) {
    let start = end;
    let isInteger = true;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === POINT) isInteger = false;
      else if (!isDigit(code)) break;
    }
    // Ids are often sent in quotes as well, and that is the quickest thing to see.
    if (codeAt(text, end) === QUOTE) continue;
    for (; start > 0; start--) {
      const code = text.charCodeAt(start - 1);
      if (code === POINT) isInteger = false;
      else if (!isDigit(code)) break;
    }
    if (end - start <= SHORT) continue;

    const hasExponent = isExponentMark(codeAt(text, end));
    isInteger &&= !hasExponent;
    const integerDigits = isInteger && text.charCodeAt(start) !== ZERO ? end - start : 0;
    if (start > 0 && text.charCodeAt(start - 1) === MINUS) start--;
    if (hasExponent) end = Math.max(end, scanLiteral(text, start));
    // The run may itself be the exponent of a literal that is too long.
    if (end - start + LONGEST_UNSEEN > settings.maxNumberLength) return false;
    if (!standsAlone(text, start, end)) continue;

    let double = integerDigits > 16 ? NaN : plainNumber(text, start, end);
    let value: unknown = double;
    if (Number.isNaN(double)) {
      const literal = text.slice(start, end);
      value = convertKept(literal, isInteger, settings);
      double = typeof value === 'bigint' ? toDouble(value) : Number(literal);
      keepsAny ||= value !== double;
      // An unseen literal with the same double could take this one's place, as `0.1` could that
      // of `0.10000000000000001`. For a large number it would need an exponent.
      if (value !== double && hasShortSpelling(double, integerDigits)) {
        hasExponents ??= /\d[eE]\+?\d+\s*[,\]}]/.test(text);
        if (hasExponents || Math.abs(double) < 10 ** SHORT) return false;
      }
    }
    // A message often has just one, and `push` would make room for 17.
    if (count++ === 0) {
      found.doubles = [double];
      found.values = [value];
    } else {
      found.doubles.push(double);
      found.values.push(value);
    }
    // Where long numbers are most of the text, reading them here is most of the work of parsing.
    if (count > 64 && count * 32 > end) return false;
  }
  if (!keepsAny) found.doubles = [];
  return true;
}

/** The next position, by strides, that may lie in a long run: one also reaches half a stride away. */
function nextHit(text: string, from: number): number {
  const { length } = text;
  for (let at = from; at < length; at += STRIDE) {
    if (!isDigitOrPoint(text.charCodeAt(at))) continue;
    if (
      isDigitOrPoint(text.charCodeAt(at - STRIDE / 2)) ||
      isDigitOrPoint(codeAt(text, at + STRIDE / 2))
    )
      return at;
  }
  return -1;
}

/** One comparison, which lets the slash between the point and the digits through as well. */
function isDigitOrPoint(code: number): boolean {
  return (code - POINT) >>> 0 <= NINE - POINT;
}

function hasShortSpelling(double: number, integerDigits: number): boolean {
  const unit = integerDigits && POWERS[integerDigits - SHORT];
  return (unit ? Math.round(double / unit) * unit : Number(double.toPrecision(SHORT))) === double;
}

/** The walk sees `1e400` as Infinity, but it cannot tell `1e-400` from a real zero. */
export function mayUnderflow(text: string): boolean {
  for (let at = text.indexOf('-', 1); at >= 0; at = text.indexOf('-', at + 1)) {
    if (!isExponentMark(codeAt(text, at - 1))) continue;
    TINY_EXPONENT.lastIndex = at;
    if (TINY_EXPONENT.test(text)) return true;
  }
  return false;
}

/** Whether each side has what must stand beside a value. */
function standsAlone(text: string, start: number, end: number): boolean {
  const before = neighbour(text, start - 1, -1);
  if (before !== COLON && before !== COMMA && before !== OPEN_BRACKET) return false;
  const after = neighbour(text, end, 1);
  return after === COMMA || after === CLOSE_BRACE || after === CLOSE_BRACKET;
}

/** The first character one way that is not white space. An end of the text counts as a comma. */
function neighbour(text: string, from: number, direction: number): number {
  for (let at = from; at >= 0 && at < text.length; at += direction) {
    if (!isSpace(text.charCodeAt(at))) return text.charCodeAt(at);
  }
  return COMMA;
}
