// The option `jsonc`. What it allows is replaced by spaces, so every position and line stays true
// and the rest of the library reads standard JSON.

import { BACKSLASH, CLOSE_BRACE, CLOSE_BRACKET, COMMA, isSpace, QUOTE, SLASH } from '../chars.ts';
import { BYTE_ORDER_MARK } from './location.ts';

/** The white space that TypeScript reads and JSON does not, as the inside of a character class. */
export const ODD_SPACES =
  '\\v\\f\\x85\\xa0\\u1680\\u2000-\\u200b\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff';

const ODD_SPACE = new RegExp(`[${ODD_SPACES}]`);

export function isOddSpace(code: number): boolean {
  return (code < 32 || code > 127) && ODD_SPACE.test(String.fromCharCode(code));
}

/**
 * The text with spaces for its comments, trailing commas and odd white space. A byte-order mark
 * stays, and so does what is invalid, to be refused.
 */
export function blankComments(text: string): string {
  const pieces: string[] = [];
  let copied = 0;
  /** The last character that is neither white space nor in a comment. */
  let previous = ',';
  /** Which piece is a comma that follows a value and has nothing after it yet; or -1. */
  let openComma = -1;
  for (let at = text[0] === BYTE_ORDER_MARK ? 1 : 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) continue;
    if (code === SLASH || isOddSpace(code)) {
      const end = code === SLASH ? commentEnd(text, at) : at + 1;
      if (end < 0) break;
      pieces.push(text.slice(copied, at), text.slice(at, end).replace(/[^\r\n]/g, ' '));
      copied = end;
      at = end - 1;
      continue;
    }
    if (openComma >= 0 && (code === CLOSE_BRACE || code === CLOSE_BRACKET)) pieces[openComma] = ' ';
    openComma = -1;
    if (code === QUOTE) at = closingQuote(text, at);
    else if (code === COMMA && !'[{,:'.includes(previous)) {
      openComma = pieces.push(text.slice(copied, at), ',') - 1;
      copied = at + 1;
    }
    previous = text[at]!;
  }
  return pieces.join('') + text.slice(copied);
}

/** The end of the comment at `start`, short of any line end; -1 if there is none or it is not closed. */
export function commentEnd(text: string, start: number): number {
  if (text[start + 1] === '*') {
    const close = text.indexOf('*/', start + 2);
    return close < 0 ? -1 : close + 2;
  }
  if (text[start + 1] !== '/') return -1;
  let end = start + 2;
  while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
  return end;
}

function closingQuote(text: string, opening: number): number {
  let at = opening + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) {
    at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  }
  return at;
}
