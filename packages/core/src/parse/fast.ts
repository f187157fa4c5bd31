// The fast paths, in all of which the engine parses. One walk then puts the exact numbers into its
// result: `patch.ts` where only a few literals matter, and `in-step.ts` where any may. Under `ids`,
// `quoted.ts` changes the text instead.
// Whatever cannot be shown to be right is left to the general path, and so is every error.

import { OPEN_BRACE, OPEN_BRACKET } from '../chars.ts';
import { readsByPosition, type Settings } from '../options.ts';
import { readInStep } from './in-step.ts';
import { readByProbe } from './patch.ts';
import { LONGEST_UNSEEN } from './probe.ts';
import { readQuoted } from './quoted.ts';
import type { Parsed } from './revive.ts';

/** Deeper documents are left to the general path, which does not recurse. */
const MAX_RECURSION = 200;

/** The parsed value, or `undefined` where the general path must decide. It calls no reviver. */
export function parseFast(text: string, settings: Settings): unknown {
  return settings.reviver ? undefined : readFast(text, settings)?.value;
}

/** What `readValue` would give for the whole text, or `undefined` where only it can tell. */
export function readFast(text: string, settings: Settings): Parsed | undefined {
  if (callsUserCode(settings) || isFloodOfBrackets(text)) return;
  if (mustSeeEveryLiteral(settings)) return attempt(readInStep, text, settings);
  if (needsOnlyQuotes(settings)) return attempt(readQuoted, text, settings);
  const source = attempt(readByProbe, text, settings);
  // The first walk stops at a schema's `decimal()`, and the probe at a mass of long fractions.
  const maySuitInStep = settings.root || settings.keptDecimals === 'number';
  return !source && maySuitInStep ? attempt(readInStep, text, settings) : source;
}

function attempt(read: typeof readByProbe, text: string, settings: Settings): Parsed | undefined {
  try {
    return read(text, settings, Math.min(settings.maxDepth, MAX_RECURSION));
  } catch {
    // Invalid text, a field's refusal, or `giveUp`. The general path words any error.
  }
}

/** A fast path may stop half-way, and a user's function must not then see a number twice. */
function callsUserCode({ root, integers, decimals }: Settings): boolean {
  return root?.hasCustomType || typeof integers === 'function' || typeof decimals === 'function';
}

function mustSeeEveryLiteral(settings: Settings): boolean {
  return !!(
    settings.root?.needsSpelling ||
    settings.money?.length ||
    settings.reviver ||
    (settings.keep ?? 'value') !== 'value' ||
    settings.integers === 'error' ||
    settings.decimals === 'error' ||
    settings.maxNumberLength < LONGEST_UNSEEN
  );
}

/** Whether the engine would read the text rightly, if only its long integers were strings. */
function needsOnlyQuotes(settings: Settings): boolean {
  const { keptIntegers, keptDecimals, duplicateKeys } = settings;
  const isLikeIds = keptIntegers === 'string' && keptDecimals === 'number';
  return isLikeIds && duplicateKeys !== 'error' && !readsByPosition(settings);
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
