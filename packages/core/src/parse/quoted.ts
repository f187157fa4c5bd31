// The fast path of `ids`: the long integers are put in quotes in the text, and the engine's result
// is then the value.
//
// Why the result is right. Quotes are put only around a whole literal that stands where a value may,
// and that no colon follows. So if the engine takes the new text, each new string is a value, and
// the old text was valid too.

import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  codeAt,
  isDigit,
  isSpace,
  MINUS,
  OPEN_BRACKET,
  QUOTE,
  ZERO,
} from '../chars.ts';
import { engineParse } from '../engine.ts';
import { isLongInteger } from '../names/long-integers.ts';
import { SAMPLE_INTERVAL } from '../objects.ts';
import type { Settings, Untyped } from '../options.ts';
import { giveUp } from './give-up.ts';
import type { Parsed } from './revive.ts';
import { Strings } from './skim.ts';

/** 2^53 has 16 digits. */
const LONG = 16;

/** Written out in full, unlike `\d{16,}`, it lets the engine's matcher leap over most of a text. */
const LONG_RUN = /* @__PURE__ */ new RegExp(`${'\\d'.repeat(LONG)}+`, 'g');

export function readQuoted(text: string, settings: Settings, levels: number): Parsed {
  const value: unknown = engineParse(quoteLongIntegers(text, settings));
  // Each level takes two characters.
  if (text.length > 2 * settings.maxDepth) new DepthCheck().visit([value], levels + 1);
  return { value };
}

function quoteLongIntegers(text: string, { maxNumberLength }: Settings): string {
  // A literal is at most three runs of digits and four other characters, as in `-1.2e+3`.
  const longestRun = (maxNumberLength - 4) / 3;
  if (longestRun < LONG) giveUp();
  const strings = new Strings(text);
  let quoted = '';
  let copiedTo = 0;
  for (LONG_RUN.lastIndex = 0; LONG_RUN.test(text); ) {
    const end = LONG_RUN.lastIndex;
    // Ids are often sent in quotes as well, and that is the quickest thing to see.
    if (codeAt(text, end) === QUOTE) continue;
    let first = end - LONG;
    while (isDigit(codeAt(text, first - 1))) first--;
    if (strings.includes(first, end)) continue;
    if (end - first > longestRun) giveUp();
    const start = codeAt(text, first - 1) === MINUS ? first - 1 : first;
    if (!isWholeValue(text, start, end) || text.charCodeAt(first) === ZERO) continue;
    const literal = text.slice(start, end);
    if (end - first === LONG && !isLongInteger(literal)) continue;
    quoted += `${text.slice(copiedTo, start)}"${literal}"`;
    copiedTo = end;
  }
  return quoted + text.slice(copiedTo);
}

/** Whether some digits are neither a part of a fraction or an exponent, nor in the place of a key. */
function isWholeValue(text: string, start: number, end: number): boolean {
  const before = codeAt(text, start - 1);
  const mayStart = before === COLON || before === COMMA || before === OPEN_BRACKET;
  if (!mayStart && before >= 0 && !isSpace(before)) return false;
  let after = codeAt(text, end);
  for (let at = end; isSpace(after); ) after = codeAt(text, ++at);
  return after === COMMA || after === CLOSE_BRACE || after === CLOSE_BRACKET || after < 0;
}

/** The engine has no limit on depth. */
class DepthCheck {
  #objectsMet = 0;

  visit(container: object, levels: number): void {
    if (levels === 0) giveUp();
    const members = Array.isArray(container) ? container : this.#membersOf(container);
    for (let index = 0; index < members.length; index++) {
      const member = members[index];
      if (typeof member === 'object' && member !== null) this.visit(member, levels - 1);
    }
  }

  #membersOf(object: Untyped): unknown[] {
    const isSample = this.#objectsMet++ % SAMPLE_INTERVAL === 0;
    return isSample ? Object.keys(object).map((key) => object[key]) : Object.values(object);
  }
}
