// Lists the kept literals of a text. Short of overflow and underflow, which the walk notices, each
// has 16 digits or more, so looking at every 13th character finds them all.
// For invalid text the list may be wrong, but the engine then refuses the text.

import { codeAt, isExponentMark, MINUS, NINE, PLUS, POINT, QUOTE, ZERO } from '../chars.ts';
import { detach } from '../detach.ts';
import { POWERS, plainNumber } from '../numbers/double.ts';
import { isIntegerLiteral, scanLiteral } from '../numbers/literal.ts';
import { readLongInteger } from '../numbers/long-integer.ts';
import type { Settings } from '../options.ts';
import { giveUp } from './give-up.ts';
import { KeptLiterals } from './kept-literals.ts';
import { Strings } from './skim.ts';

/** A run of digits and points is short up to this length, and may not be seen. */
const SHORT = 12;

/** Every longer run holds a character at this interval. */
const STRIDE = 13;

/** The longest literal that is not measured here: a sign, a short run, `e-` and 22 digits. */
export const LONGEST_UNSEEN = 37;

export function probe(text: string, settings: Settings): KeptLiterals {
  const kept = new KeptLiterals();
  const strings = new Strings(text);
  let judged = 0;
  let end = -1;
  for (;;) {
    const lastEnd = end;
    let start = nextHit(text, end + STRIDE);
    if (start < 0) return kept;
    end = start;
    while (isInRun(codeAt(text, end))) end++;
    const after = codeAt(text, end);
    // Ids are often sent in quotes as well, and that is the quickest thing to see.
    if (after === QUOTE) continue;
    const hasExponent = isExponentMark(after);
    if (!hasExponent) {
      // In a list of floats, the end of the run before often shows that this one is short.
      if (end - lastEnd <= 16 || hasFewDigits(text, start, end)) continue;
      start = end - 16;
    }
    while (isInRun(codeAt(text, start - 1))) start--;
    const digits = end - start;
    const isHarmless = hasExponent ? digits <= SHORT : isSmallFraction(text, start, end);
    if (isHarmless || strings.includes(start, end)) continue;

    // In invalid text the literal may end inside the run, and the probe must still move on.
    if (hasExponent) end = Math.max(end, scanLiteral(text, start));
    if (codeAt(text, start - 1) === MINUS) start--;
    // The run may itself be an exponent, of a literal whose length is then not known.
    const before = codeAt(text, start - 1);
    const isExponent = before === PLUS || isExponentMark(before);
    if (isExponent || end - start > settings.maxNumberLength) giveUp();

    const integer = !hasExponent && digits < 20 && readLongInteger(text, start, end);
    if (integer) {
      const [value, double] = integer;
      if (Number.isSafeInteger(double)) continue;
      const staysBigint = settings.keptIntegers === 'bigint';
      kept.add(staysBigint ? value : `${value}`, double);
      // A short literal such as `1.5e18` has this double only if its first digits spell it.
      const unit = POWERS[digits - SHORT]!;
      kept.mayHavePlainTwin ||= Math.round(double / unit) * unit === double;
      continue;
    }

    // Any other literal may have a plain twin, or be one.
    kept.mayHavePlainTwin = true;
    if (Number.isNaN(plainNumber(text, start, end))) {
      const literal = detach(text.slice(start, end));
      kept.add(literal, Number(literal));
    }
    // Where judging decimals is most of the work, the engine would only repeat it.
    if (++judged > 64 && judged * 32 > end) giveUp();
  }
}

/** The next position, by strides, that may lie in a long run; or -1. */
function nextHit(text: string, from: number): number {
  const { length } = text;
  for (let at = from; at < length; at += STRIDE) {
    if (!isInRun(text.charCodeAt(at))) continue;
    // A long run also reaches half a stride to one side or the other.
    if (isInRun(text.charCodeAt(at - SHORT / 2)) || isInRun(codeAt(text, at + SHORT / 2)))
      return at;
  }
  return -1;
}

/** A digit or a point, in one comparison. The slash passes too, but stands only in strings. */
function isInRun(code: number): boolean {
  return (code - POINT) >>> 0 <= NINE - POINT;
}

/** Whether the run from before `hit` to `end` surely has no more digits than a double holds. */
function hasFewDigits(text: string, hit: number, end: number): boolean {
  // 16 characters are 15 digits and a point, or an integer, which is safe below 9e15.
  const mayBeUnsafe =
    codeAt(text, end - 16) === NINE && isIntegerLiteral(text.slice(end - 16, end));
  let at = end - (mayBeUnsafe ? 16 : 17);
  // A run in a list of floats is seldom much shorter, so this meets its start at once.
  while (at < hit && isInRun(codeAt(text, at))) at++;
  return at < hit;
}

/** Whether a run such as `0.00123` has few digits too, once its first zeros are left out. */
function isSmallFraction(text: string, start: number, end: number): boolean {
  let first = start;
  while (first < end && text.charCodeAt(first) <= ZERO) first++;
  return end - first < 16 && end - start < 23;
}
