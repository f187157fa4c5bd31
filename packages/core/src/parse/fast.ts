// The fast path: the engine parses, and one walk over its result puts the exact numbers in.
//
// Why the result is right. The engine is wrong only about the *kept* literals, which it rounds.
// `probe.ts` lists them from the text, and the walk recognises each by its double. That can go wrong
// in one way alone: when two literals differ but round to the same double. Call those *twins*.
// Without twins, a double names its literal wherever it turns up. With twins we must go by order,
// and so we check that the walk met the numbers just as the text has them.
//
// Whatever cannot be shown to be right is left to the general path, and so is every error.

import { OPEN_BRACE, OPEN_BRACKET } from '../chars.ts';
import { engineParse } from '../engine.ts';
import type { Settings } from '../options.ts';
import { Patcher } from './patch.ts';
import { LONGEST_UNSEEN, probe } from './probe.ts';
import { countKeys, hasTinyExponent } from './skim.ts';

/** The parsed value, or `undefined` where the general path must decide. */
export function parseFast(text: string, settings: Settings): unknown {
  if (mustSeeEveryLiteral(settings) || isFloodOfBrackets(text)) return;
  try {
    const kept = probe(text, settings);
    const walk = new Patcher(kept, settings);
    const value = walk.patch(engineParse(text));

    // `1e-400` is too short for the probe, and the walk cannot tell it from a real zero.
    const mayHaveUnderflowed = walk.metZero && hasTinyExponent(text);
    if (mayHaveUnderflowed || kept.mayHaveMisplacedTwins(walk.metIndexKey)) return;

    // A repeated key moves one value and drops another, and the walk sees no sign of it.
    const couldHideError = settings.root || settings.duplicateKeys === 'error';
    const needsUniqueKeys = couldHideError || kept.reliesOnOrder(walk.metSiblings, walk.keys);
    return needsUniqueKeys && countKeys(text) > walk.keys ? undefined : value;
  } catch {
    // Invalid text, a field's refusal, or `giveUp`. The general path words any error.
  }
}

function mustSeeEveryLiteral(settings: Settings): boolean {
  return !!(
    (settings.keep ?? 'value') !== 'value' ||
    settings.reviver ||
    settings.root?.needsSpelling ||
    isObservable(settings.integers) ||
    isObservable(settings.decimals) ||
    settings.maxNumberLength < LONGEST_UNSEEN
  );
}

function isObservable(converter: unknown): boolean {
  return converter === 'error' || typeof converter === 'function';
}

/** The engine has no depth limit, and could fill the heap before the walk refused the value. */
function isFloodOfBrackets(text: string): boolean {
  // Samples will do. Their interval is a prime, so a pattern cannot fall between them by chance.
  const interval = 251;
  let openings = 0;
  for (let at = 0; at < text.length; at += interval) {
    const code = text.charCodeAt(at);
    if (code === OPEN_BRACKET || code === OPEN_BRACE) openings += interval;
  }
  return openings > 500_000 && openings * 16 > text.length;
}
