// Looks at a few places in a large text, to tell whether the fast path is worth starting.
// A wrong guess changes no result.

import { codeAt, isDigit, OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../chars.ts';
import { runEnd, runStart } from './probe.ts';

/** A prime, so that a repeating pattern cannot fall between the samples by chance. */
const BRACKET_INTERVAL = 251;

const NUMBER_SAMPLES = 24;

/** The engine has no depth limit, and could fill the heap before the walk refused the value. */
export function isFloodOfBrackets(text: string): boolean {
  if (text.length < 1_000_000) return false;
  let openings = 0;
  for (let at = 0; at < text.length; at += BRACKET_INTERVAL) {
    const code = text.charCodeAt(at);
    if (code === OPEN_BRACKET || code === OPEN_BRACE) openings += BRACKET_INTERVAL;
  }
  return openings > 500_000 && openings * 16 > text.length;
}

/** Judging each long decimal is then most of the work, and the engine would only repeat it. */
export function isMostlyLongDecimals(text: string): boolean {
  if (text.length < 8192) return false;
  let found = 0;
  for (let sample = 0.5; sample < NUMBER_SAMPLES; sample++) {
    const at = Math.floor((text.length * sample) / NUMBER_SAMPLES);
    if (!isDigit(text.charCodeAt(at))) continue;
    const end = runEnd(text, at);
    const run = text.slice(runStart(text, at), end);
    if (codeAt(text, end) !== QUOTE && /^[0.]*[1-9][\d.]{16}/.test(run) && run.includes('.'))
      found++;
  }
  return found > NUMBER_SAMPLES / 2;
}
