// The grammar of a number literal (RFC 8259, section 6).

import { codeAt, isDigit, isExponentMark, MINUS, PLUS, POINT, ZERO } from '../chars.ts';

/** The words for the doubles that have no literal. */
export const NON_FINITE_WORD: RegExp = /^(NaN|-?Infinity)$/;

/** Returns the end of the literal at `start`, or `~position` where it lacks a digit. */
export function scanLiteral(text: string, start: number): number {
  let at = codeAt(text, start) === MINUS ? start + 1 : start;
  at = codeAt(text, at) === ZERO ? at + 1 : scanDigits(text, at);
  if (at >= 0 && codeAt(text, at) === POINT) at = scanDigits(text, at + 1);
  if (at >= 0 && isExponentMark(codeAt(text, at))) {
    const sign = codeAt(text, ++at);
    at = scanDigits(text, sign === PLUS || sign === MINUS ? at + 1 : at);
  }
  return at;
}

function scanDigits(text: string, start: number): number {
  const end = endOfDigits(text, start);
  return end > start ? end : ~end;
}

export function endOfDigits(text: string, start: number): number {
  const { length } = text;
  let at = start;
  while (at < length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

export function isLiteral(text: unknown): boolean {
  return typeof text === 'string' && scanLiteral(text, 0) === text.length;
}

/** Whether a literal has neither a point nor an exponent. `-0` is left out: no bigint holds it. */
export function isIntegerLiteral(literal: string): boolean {
  return !/[.eE]/.test(literal) && literal !== '-0';
}
