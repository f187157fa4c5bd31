// Quick questions about a text that is known to be valid JSON. None of them reads all of it.

import {
  BACKSLASH,
  COLON,
  COMMA,
  codeAt,
  isDigit,
  isExponentMark,
  isSpace,
  NINE,
  OPEN_BRACE,
  OPEN_BRACKET,
  POINT,
  QUOTE,
} from '../chars.ts';

/** A run of digits and points is short up to this length, and the probe may not see it. */
export const SHORT = 13;

/** Every run that is not short holds a character at this interval. */
export const STRIDE: number = SHORT + 1;

/** The next position, by strides, that may lie in a long run; or -1. */
export function nextHit(text: string, from: number): number {
  const { length } = text;
  for (let at = from; at < length; at += STRIDE) {
    if (!isInRun(text.charCodeAt(at))) continue;
    // A long run also reaches half a stride to one side or the other.
    if (isInRun(text.charCodeAt(at - STRIDE / 2)) || isInRun(codeAt(text, at + STRIDE / 2)))
      return at;
  }
  return -1;
}

/** A digit or a point, in one comparison. The slash passes too, but stands only in strings. */
function isInRun(code: number): boolean {
  return (code - POINT) >>> 0 <= NINE - POINT;
}

export function runStart(text: string, inside: number): number {
  let at = inside;
  while (at > 0 && isInRun(text.charCodeAt(at - 1))) at--;
  return at;
}

export function runEnd(text: string, inside: number): number {
  let at = inside;
  while (at < text.length && isInRun(text.charCodeAt(at))) at++;
  return at;
}

/** Tells whether positions are inside strings. They must be asked for from left to right. */
export class Strings {
  private readonly text: string;
  /** The last answer, beyond which the next question need not look back. */
  private known = 0;
  private isKnownInside = false;

  constructor(text: string) {
    this.text = text;
  }

  /** Goes back over the quotes, each of which changes the side, to one whose own side is plain. */
  includes(position: number): boolean {
    const { text } = this;
    let isInside = this.isKnownInside;
    let hasCrossed = false;
    for (let at = position - 1; at >= this.known; at--) {
      if (text.charCodeAt(at) !== QUOTE) continue;
      if (at === 0 || mayPrecedeString(text.charCodeAt(at - 1))) hasCrossed = !hasCrossed;
      else {
        // This quote opens no string, so it closes one unless it is escaped.
        isInside = isEscaped(text, at);
        break;
      }
    }
    this.known = position;
    this.isKnownInside = isInside !== hasCrossed;
    return this.isKnownInside;
  }
}

function mayPrecedeString(code: number): boolean {
  return (
    code === COMMA ||
    code === COLON ||
    code === OPEN_BRACKET ||
    code === OPEN_BRACE ||
    isSpace(code)
  );
}

function isEscaped(text: string, at: number): boolean {
  let before = at - 1;
  while (text.charCodeAt(before) === BACKSLASH) before--;
  return (at - before) % 2 === 0;
}

/** The number of keys, repeated ones included: one for each colon outside a string. */
export function countKeys(text: string): number {
  const strings = new Strings(text);
  let keys = 0;
  for (let colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    const before = text.charCodeAt(colon - 1);
    if ((before === QUOTE || isSpace(before)) && !strings.includes(colon)) keys++;
  }
  return keys;
}

/** Whether a number has a negative exponent of three digits or more. */
export function hasTinyExponent(text: string): boolean {
  let strings: Strings | undefined;
  for (let minus = text.indexOf('-', 1); minus >= 0; minus = text.indexOf('-', minus + 1)) {
    if (!isExponentMark(text.charCodeAt(minus - 1))) continue;
    if (!isDigit(codeAt(text, minus + 1)) || runEnd(text, minus + 1) < minus + 4) continue;
    strings ??= new Strings(text);
    if (!strings.includes(minus)) return true;
  }
  return false;
}
