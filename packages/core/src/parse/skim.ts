// Questions about JSON text that can be answered without reading all of it, provided it is valid.

import {
  BACKSLASH,
  COLON,
  COMMA,
  isExponentMark,
  isSpace,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
} from '../chars.ts';

/** Tells whether pieces of text with no quote are inside strings. Ask from left to right. */
export class Strings {
  readonly #text: string;
  /** The last answer, beyond which the next question need not look back. */
  #known = 0;
  #isKnownInside = false;

  constructor(text: string) {
    this.#text = text;
  }

  /** Goes back over the quotes, each of which changes the side, to one whose own side is plain. */
  includes(start: number, end: number = start): boolean {
    const text = this.#text;
    let isInside = this.#isKnownInside;
    let hasCrossed = false;
    const known = this.#known;
    for (let at = start - 1; at >= known; at--) {
      if (text.charCodeAt(at) !== QUOTE) continue;
      if (at === 0 || mayPrecedeString(text.charCodeAt(at - 1))) hasCrossed = !hasCrossed;
      else {
        // This quote opens no string, so it closes one unless it is escaped.
        isInside = isEscaped(text, at);
        break;
      }
    }
    this.#known = end;
    this.#isKnownInside = isInside !== hasCrossed;
    return this.#isKnownInside;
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

export function isEscaped(text: string, at: number): boolean {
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
    if (before !== QUOTE && !isSpace(before)) continue;
    // A quote after a small letter can only close a string, and most keys end that way.
    const last = text.charCodeAt(colon - 2);
    if ((before === QUOTE && last > BACKSLASH && last < OPEN_BRACE) || !strings.includes(colon))
      keys++;
  }
  return keys;
}

/** Whether a number has a negative exponent of three digits or more. */
export function hasTinyExponent(text: string): boolean {
  const strings = new Strings(text);
  for (let minus = text.indexOf('-', 1); minus >= 0; minus = text.indexOf('-', minus + 1)) {
    const isLongExponent =
      isExponentMark(text.charCodeAt(minus - 1)) && /^-\d{3}/.test(text.slice(minus, minus + 4));
    if (isLongExponent && !strings.includes(minus)) return true;
  }
  return false;
}
