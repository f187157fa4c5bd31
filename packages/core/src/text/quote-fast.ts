// The fast path of `quoteResponse`, where there are no `fields`.
//
// Why the result is right. In valid JSON the matcher below knows where each string ends, so it stops
// at every bracket and at every number that could be kept, and at nothing inside a string. It does
// not check the grammar. Text that it would not change needs no check, since text that is not JSON
// stays as it is too. Any other is checked by the engine. Every error is left to the general path.

import { CLOSE_BRACE, CLOSE_BRACKET, OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../chars.ts';
import { engineParse } from '../engine.ts';
import { plainNumber } from '../numbers/double.ts';
import { isIntegerLiteral, scanLiteral } from '../numbers/literal.ts';
import type { Settings } from '../options.ts';

// Repeats are bounded, because each takes room on the matcher's stack.
const FILLER = '[^"[\\]{}\\d-]*';
const STRING = '"[^"\\\\]*(?:\\\\.[^"\\\\]*){0,999}"';
/** At most 15 digits and no exponent: a double always keeps its value. */
const SHORT_NUMBER = '-?\\d[\\d.]{0,14}(?![\\d.eE])';
const LONGEST_SHORT_NUMBER = 16;
const HARMLESS = /* @__PURE__ */ new RegExp(
  `${FILLER}(?:(?:${STRING}|${SHORT_NUMBER})${FILLER}){0,99}`,
  'y',
);

/** The text with its kept literals in quotes, or `undefined` where the general path must decide. */
export function quoteFast(text: string, settings: Settings): string | undefined {
  if (settings.maxNumberLength < LONGEST_SHORT_NUMBER) return undefined;
  let quoted = '';
  let copiedTo = 0;
  let depth = 0;
  let end = 0;
  for (let start = skipHarmless(text, 0); start < text.length; start = skipHarmless(text, end)) {
    const code = text.charCodeAt(start);
    if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (++depth > settings.maxDepth) return undefined;
      end = start + 1;
    } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
      depth--;
      end = start + 1;
    } else if (code === QUOTE) {
      // The matcher ran out of repeats, and can go on unless this string is the cause.
      if (start === end) return undefined;
      end = start;
    } else {
      end = scanLiteral(text, start);
      if (end < 0 || end - start > settings.maxNumberLength) return undefined;
      if (!needsQuotes(text, start, end, settings)) continue;
      quoted += `${text.slice(copiedTo, start)}"${text.slice(start, end)}"`;
      copiedTo = end;
    }
  }
  return copiedTo > 0 && engineAccepts(text) ? quoted + text.slice(copiedTo) : text;
}

/** Whether `parse` would keep the literal as a bigint or a `JsonNumber`. */
export function needsQuotes(text: string, start: number, end: number, settings: Settings): boolean {
  if (settings.keptDecimals === 'number' && !isIntegerLiteral(text.slice(start, end))) return false;
  return Number.isNaN(plainNumber(text, start, end));
}

function skipHarmless(text: string, from: number): number {
  HARMLESS.lastIndex = from;
  return HARMLESS.test(text) ? HARMLESS.lastIndex : from;
}

function engineAccepts(text: string): boolean {
  try {
    engineParse(text);
    return true;
  } catch {
    return false;
  }
}
