// The fast path: the engine parses, and one walk over its result puts the exact numbers in.
//
// Why the result is right. The engine is wrong only about the *kept* literals, which it rounds.
// `probe.ts` lists them from the text, and `patch.ts` recognises each in the value by its double.
// That can go wrong in one way alone: when two literals differ but round to the same double. Call
// those *twins*. Without twins, a double names its literal, wherever it turns up. With twins, we go
// by order, and so check that the walk met the numbers just as the text has them.
//
// Whatever cannot be shown to be right is left to the general path, and so is every error.

import { hasEnumerableKey } from '../objects.ts';
import type { Settings } from '../options.ts';
import { type Kept, keepsDecimals, LONGEST_UNSEEN, listKept } from './kept.ts';
import { patch, type Walk } from './patch.ts';
import { countKeys, hasTinyExponent } from './probe.ts';
import { isFloodOfBrackets, isMostlyLongDecimals } from './sample.ts';

/** The parsed value, or `undefined` where the general path must decide. */
export function parseFast(text: string, settings: Settings): unknown {
  if (mustSeeEveryLiteral(settings) || settings.root?.needsGeneralPath) return undefined;
  // The walk would take a key that was added to `Object.prototype` for the document's own.
  if (hasEnumerableKey({})) return undefined;
  if (isFloodOfBrackets(text)) return undefined;
  if (keepsDecimals(settings) && isMostlyLongDecimals(text)) return undefined;
  try {
    const parsed: unknown = JSON.parse(text);
    const kept = listKept(text, settings);
    const walk = kept && patch(parsed, kept, settings);
    if (!walk || mayHaveUnderflowed(text, walk)) return undefined;
    if (mayHaveMixedUpTwins(text, kept, walk)) return undefined;
    return mayHideError(settings) && repeatsKey(text, walk) ? undefined : walk.value;
  } catch {
    // The general path words the error, and knows where in the text it is.
    return undefined;
  }
}

function mustSeeEveryLiteral(settings: Settings): boolean {
  return (
    (settings.keep ?? 'value') !== 'value' ||
    !!settings.reviver ||
    isObservable(settings.integers) ||
    isObservable(settings.decimals) ||
    settings.maxNumberLength < LONGEST_UNSEEN
  );
}

function isObservable(converter: unknown): boolean {
  return converter === 'error' || typeof converter === 'function';
}

/** `1e-400` is too short for the probe to list, and the walk cannot tell it from a real zero. */
function mayHaveUnderflowed(text: string, walk: Walk): boolean {
  return walk.metZero && hasTinyExponent(text);
}

function mayHaveMixedUpTwins(text: string, kept: Kept, walk: Walk): boolean {
  if (kept.doubles.length === 0) return false;
  const seemsInOrder = !walk.metStray && walk.matched === kept.doubles.length;
  if (!seemsInOrder) return kept.mayHavePlainTwin || kept.includesTwins();
  // The engine moves keys such as "7" to the front, and two twins could have traded places.
  if (walk.metIndexKey && kept.includesTwins()) return true;
  // A repeated key moves one value and drops another. Either of two tests rules that harm out, and
  // counting keys is the cheaper where they are few.
  const hasFewKeys = kept.doubles.length > 1 && walk.keys < kept.doubles.length * 8;
  return (kept.mayHavePlainTwin || hasFewKeys || kept.includesTwins()) && repeatsKey(text, walk);
}

/** The walk never meets a value that a repeated key has overwritten, which may be an error. */
function mayHideError(settings: Settings): boolean {
  return !!settings.root || settings.duplicateKeys === 'error';
}

function repeatsKey(text: string, walk: Walk): boolean {
  walk.keysInText ??= countKeys(text);
  return walk.keysInText > walk.keys;
}
