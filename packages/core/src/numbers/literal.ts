// The grammar of a number literal (RFC 8259, section 6).

export const PLUS = 43;
export const MINUS = 45;
export const POINT = 46;
export const ZERO = 48;

/** Like `charCodeAt`, but -1 past the end: one read out of bounds slows V8's code for good. */
export function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : -1;
}

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= 57;
}

export function isExponentMark(code: number): boolean {
  return (code | 32) === 101;
}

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
  let at = start;
  while (isDigit(codeAt(text, at))) at++;
  return at > start ? at : ~at;
}

export function isLiteral(text: unknown): boolean {
  return typeof text === 'string' && scanLiteral(text, 0) === text.length;
}

/** Whether a literal has neither a point nor an exponent. `-0` is left out: no bigint holds it. */
export function isIntegerLiteral(literal: string): boolean {
  return scanDigits(literal, literal[0] === '-' ? 1 : 0) === literal.length && literal !== '-0';
}
