// Finds the literals that may be at risk, while reading little of the text. One at risk has 16 or
// more digits or a three-digit exponent. Nothing here knows where strings are, so a find may be a
// piece of one: `fast.ts` notices that.

import { plainNumber } from '../numbers/double.ts';
import { codeAt, isDigit, isExponentMark, isIntegerLiteral, MINUS, PLUS, POINT, scanLiteral } from '../numbers/literal.ts';
import type { Settings } from '../options.ts';
import { isSpace } from '../scanner/tokens.ts';
import { convertKept } from './keep.ts';

/** Looking at every 14th character leaves only literals of 13 digits or fewer unseen. */
const STRIDE = 14;

/** The long literals in text order: the double that the engine makes of each, and its right value. */
export interface LongLiterals {
  readonly doubles: number[];
  readonly values: unknown[];
}

/** Gives no literals if none is to be kept, and `undefined` if the text is not for the fast path. */
export function probe(text: string, settings: Settings): LongLiterals | undefined {
  const doubles: number[] = [];
  const values: unknown[] = [];
  let keepsAny = false;
  let hasExponents: boolean | undefined;
  for (let at = STRIDE - 1; at < text.length; at += STRIDE) {
    if (!isMantissa(text.charCodeAt(at))) continue;
    if (!isMantissa(text.charCodeAt(at - STRIDE / 2)) && !isMantissa(codeAt(text, at + STRIDE / 2))) continue;
    const start = edgeOfRun(text, at, -1);
    at = edgeOfRun(text, at, 1) + 1;
    if (at - start < STRIDE || !standsAlone(text, start, at)) continue;
    if (at - start > settings.maxNumberLength) return undefined;

    let double = plainNumber(text, start, at);
    let value: unknown = double;
    if (Number.isNaN(double)) {
      const literal = text.slice(start, at);
      value = convertKept(literal, settings, []);
      double = Number(typeof value === 'bigint' ? value : literal);
      if (value !== double) {
        keepsAny = true;
        // An unseen literal with the same double could take this one's place: `0.1` that of
        // `0.10000000000000001`. For an integer this large it would need an exponent.
        if (hasExponents !== false || typeof value !== 'bigint') {
          if (hasShortSpelling(literal, double)) {
            hasExponents ??= /[:,[]\s*-?[\d.]{1,13}e\+?\d+\s*[,\]}]/i.test(text);
            if (hasExponents || !isIntegerLiteral(literal)) return undefined;
          }
        }
      }
    }
    doubles.push(double);
    values.push(value);
    // Where long numbers are most of the text, reading them here was most of the work of parsing.
    if (doubles.length > 64 && doubles.length * 32 > at) return undefined;
  }
  if (hasUnderflow(text)) return undefined;
  return keepsAny ? { doubles, values } : { doubles: [], values };
}

/** Whether 13 digits can give this double. */
function hasShortSpelling(literal: string, double: number): boolean {
  // An integer would have to go on with 00 or 99, which spares most of them the real test.
  const at = double < 0 ? STRIDE : STRIDE - 1;
  if (literal[at] !== literal[at + 1] && isIntegerLiteral(literal)) return false;
  return Number(double.toPrecision(STRIDE - 1)) === double;
}

/** Whether a literal such as `1e-400` loses digits near zero, which the parsed value cannot show. */
function hasUnderflow(text: string): boolean {
  for (let at = text.indexOf('-', 1); at >= 0; at = text.indexOf('-', at + 1)) {
    if (!isExponentMark(text.charCodeAt(at - 1)) || !isDigit(codeAt(text, at + 3))) continue;
    const start = edgeOfRun(text, at, -1);
    at = edgeOfRun(text, at, 1);
    if (standsAlone(text, start, at + 1) && Number.isNaN(plainNumber(text, start, at + 1))) return true;
  }
  return false;
}

function isMantissa(code: number): boolean {
  return code >= POINT && code <= 57;
}

/** The last position, going one way from `at`, that holds a character of a number. */
function edgeOfRun(text: string, at: number, direction: number): number {
  let next = at + direction;
  for (; next >= 0 && next < text.length; next += direction) {
    const code = text.charCodeAt(next);
    if (!isMantissa(code) && code !== MINUS && code !== PLUS && !isExponentMark(code)) break;
  }
  return next - direction;
}

/** Whether this is a literal with what must stand on each side of a value. */
function standsAlone(text: string, start: number, end: number): boolean {
  let before = start - 1;
  let after = end;
  while (before >= 0 && isSpace(text.charCodeAt(before))) before--;
  while (isSpace(codeAt(text, after))) after++;
  return ':,['.includes(text[before] ?? ',') && ',]}'.includes(text[after] ?? ',') && scanLiteral(text, start) === end;
}
