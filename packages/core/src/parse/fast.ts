// The fast path: the engine parses, and one walk puts exact values in place of rounded ones.
// It gives up wherever it cannot prove that the general path would give the same result.

import { BACKSLASH, codeAt, isDigit, isSpace, QUOTE } from '../chars.ts';
import { hasEnumerableKey, itemAt } from '../objects.ts';
import type { Settings, Untyped } from '../options.ts';
import { LONGEST_UNSEEN, type LongLiterals, mayUnderflow, probe } from './probe.ts';

/** Deeper documents are left to the general path, which does not recurse. */
const MAX_RECURSION = 200;

interface Walk extends LongLiterals {
  /** How many of the long literals have been met. */
  matched: number;
  containers: number;
  keys: number;
  /** Whether an object has long literals under two of its keys, which could then trade places. */
  hasSiblings: boolean;
  /** Whether a key looks like an index, which the engine moves to the front. */
  mayReorder: boolean;
  /** Whether the walk met too deep a value, or an overflow such as `1e400`. */
  hasFailed: boolean;
  /** Whether it met zero, or a number so near it that digits may be lost. */
  hasZero: boolean;
}

/** The parsed value, or `undefined` where the general path must decide, as it must for any error. */
export function parseFast(text: string, settings: Settings): unknown {
  if (!suitsFastPath(settings) || hasEnumerableKey({})) return undefined;
  const { maxDepth } = settings;
  const openings = text.length > maxDepth * 2 ? count(text, '[') + count(text, '{') : 0;
  // The engine has no depth limit, and could fill the heap with these before the walk refused them.
  if (openings > 500_000 && openings * 16 > text.length) return undefined;
  const walk: Walk = {
    doubles: [],
    values: [],
    matched: 0,
    containers: 0,
    keys: 0,
    hasSiblings: false,
    mayReorder: false,
    hasFailed: false,
    hasZero: false,
  };
  if (!probe(text, settings, walk)) return undefined;

  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  const levels = Math.min(maxDepth, MAX_RECURSION);
  if (needsPatch(value, walk, levels)) value = walk.values[walk.matched++];

  if (walk.hasFailed || (walk.hasZero && mayUnderflow(text))) return undefined;
  // A literal that was not met stood in a string, under a key that repeats, or out of order.
  if (walk.matched < walk.doubles.length) return undefined;
  // Brackets that were not met are in strings, unless a repeated key hid a value that is too deep.
  if (levels + openings - walk.containers > maxDepth && mayRepeatKeys(text, walk)) return undefined;
  return walk.hasSiblings && mayBeSwapped(text, walk) ? undefined : value;
}

function suitsFastPath(settings: Settings): boolean {
  return (
    (settings.keep ?? 'value') === 'value' &&
    !(settings.root || settings.reviver || settings.duplicateKeys === 'error') &&
    isSilent(settings.integers) &&
    isSilent(settings.decimals) &&
    settings.maxNumberLength >= LONGEST_UNSEEN
  );
}

/** A converter that can throw or be observed must see each literal, with its path. */
function isSilent(converter: unknown): boolean {
  return converter !== 'error' && typeof converter !== 'function';
}

function patch(container: Untyped, walk: Walk, levels: number): void {
  walk.containers++;
  if (levels === 0) walk.hasFailed = true;
  else if (!Array.isArray(container)) patchObject(container, walk, levels - 1);
  else if (container.length > 0) patchArray(container, walk, levels - 1);
}

function patchArray(array: unknown[], walk: Walk, levels: number): void {
  for (let index = 0; index < array.length; index++) {
    const item = itemAt.call(array, index);
    if (needsPatch(item, walk, levels)) array[index] = walk.values[walk.matched++];
  }
}

function patchObject(object: Untyped, walk: Walk, levels: number): void {
  let keys = 0;
  let holders = 0;
  if (startsWithIndex(object)) {
    walk.mayReorder = true;
    // One such object in the loop below would make V8 slow that loop for good.
    for (const key of Object.keys(object)) {
      keys++;
      holders += patchMember(object, key, object[key], walk, levels);
    }
  } else {
    for (const key in object) {
      keys++;
      holders += patchMember(object, key, object[key], walk, levels);
    }
  }
  walk.keys += keys;
  if (holders > 1) walk.hasSiblings = true;
}

/** Gives 1 if the member is or holds a long literal, and otherwise 0. */
function patchMember(
  object: Untyped,
  key: string,
  member: unknown,
  walk: Walk,
  levels: number,
): number {
  const before = walk.matched;
  if (needsPatch(member, walk, levels)) object[key] = walk.values[walk.matched++];
  return walk.matched > before ? 1 : 0;
}

function startsWithIndex(object: object): boolean {
  for (const key in object) return isDigit(codeAt(key, 0));
  return false;
}

/** Walks a container. Of a number, says whether it is what the engine made of the next long literal. */
function needsPatch(value: unknown, walk: Walk, levels: number): boolean {
  if (typeof value !== 'number') {
    if (typeof value === 'object' && value !== null) patch(value, walk, levels);
    return false;
  }
  const size = Math.abs(value);
  if (size < 1e-300) walk.hasZero = true;
  if (size === Infinity) walk.hasFailed = true;
  return walk.matched < walk.doubles.length && value === walk.doubles[walk.matched];
}

/** Two literals with one double can trade places unnoticed, but only if keys reorder or repeat. */
function mayBeSwapped(text: string, walk: Walk): boolean {
  // Either test can clear the document, and counting keys is the cheaper where they are few.
  const countsFirst = walk.keys < walk.matched * 16;
  if (!countsFirst && !hasTwins(walk)) return false;
  return (walk.mayReorder || mayRepeatKeys(text, walk)) && hasTwins(walk);
}

function hasTwins({ doubles, values }: Walk): boolean {
  const seen = new Map<number, unknown>();
  return doubles.some((double, index) => {
    const earlier = seen.get(double);
    seen.set(double, values[index]);
    return earlier !== undefined && earlier !== values[index];
  });
}

/** Whether the text seems to have more keys than the walk met. */
function mayRepeatKeys(text: string, { keys }: Walk): boolean {
  let found = 0;
  for (let colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    let at = colon - 1;
    while (isSpace(text.charCodeAt(at))) at--;
    if (text.charCodeAt(at) !== QUOTE) continue;
    const isEscaped = codeAt(text, at - 1) === BACKSLASH && codeAt(text, at - 2) !== BACKSLASH;
    if (!isEscaped) found++;
  }
  return found > keys;
}

function count(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}
