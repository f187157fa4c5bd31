// The fast path: the engine parses, and one walk puts exact values in place of rounded ones.
// It gives up wherever it cannot prove that the general path would give the same result.

import { isDigit } from '../numbers/literal.ts';
import type { Settings, Untyped } from '../options.ts';
import { BACKSLASH, isSpace, QUOTE } from '../scanner/tokens.ts';
import { type LongLiterals, probe } from './probe.ts';

/** Deeper documents are left to the general path, which does not recurse. */
const MAX_RECURSION = 200;

const { hasOwnProperty: hasOwn } = Object.prototype;

interface Walk extends LongLiterals {
  /** How many of the long literals have been met. */
  matched: number;
  containers: number;
  keys: number;
  /** Whether a key looks like an index, which the engine moves to the front. */
  mayReorder: boolean;
  depth: number;
  hasOverflow: boolean;
}

/** The parsed value, or `undefined` where the general path must decide, as it must for any error. */
export function parseFast(text: string, settings: Settings): unknown {
  if (!suitsFastPath(settings)) return undefined;
  const { maxDepth } = settings;
  const openings = text.length > maxDepth * 2 ? countOpenings(text, '[', ']') + countOpenings(text, '{', '}') : 0;
  const literals = openings < Infinity && probe(text, settings);
  if (!literals) return undefined;

  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  const { doubles, values } = literals;
  const walk: Walk = { doubles, values, matched: 0, containers: 0, keys: 0, mayReorder: false, depth: 0, hasOverflow: false };
  if (typeof value === 'number') value = exactValue(value, walk) ?? value;
  else if (typeof value === 'object' && value) patch(value, walk, 1);

  // A literal that was not met stood in a string, under a key that repeats, or out of order.
  if (walk.matched < doubles.length || walk.hasOverflow || walk.depth > MAX_RECURSION) return undefined;
  // Brackets that were not met are in strings, unless a repeated key hid a value that is too deep.
  if (walk.depth + openings - walk.containers > maxDepth && isTooDeep(text, maxDepth)) return undefined;
  return mayBeSwapped(text, walk) ? undefined : value;
}

function suitsFastPath(settings: Settings): boolean {
  return (
    (settings.keep ?? 'value') === 'value' &&
    !(settings.patterns || settings.reviver || settings.duplicateKeys === 'error') &&
    isSilent(settings.integers) &&
    isSilent(settings.decimals) &&
    // The probe passes over literals of up to 29 characters.
    settings.maxNumberLength >= 29
  );
}

/** A converter that can throw or be observed must see each literal, with its path. */
function isSilent(converter: unknown): boolean {
  return converter !== 'error' && typeof converter !== 'function';
}

function patch(container: Untyped, walk: Walk, depth: number): void {
  walk.containers++;
  if (depth > walk.depth) walk.depth = depth;
  if (depth > MAX_RECURSION) return;
  // The two loops are alike, but sharing their body costs a call for every value.
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const item = container[index];
      if (typeof item === 'object') {
        if (item !== null) patch(item, walk, depth + 1);
      } else if (typeof item === 'number') {
        const exact = exactValue(item, walk);
        if (exact !== undefined) container[index] = exact;
      }
    }
    return;
  }
  let keys = 0;
  for (const key in container) {
    if (!hasOwn.call(container, key)) continue;
    if (keys++ === 0 && key !== '' && isDigit(key.charCodeAt(0))) walk.mayReorder = true;
    const member = container[key];
    if (typeof member === 'object') {
      if (member !== null) patch(member, walk, depth + 1);
    } else if (typeof member === 'number') {
      const exact = exactValue(member, walk);
      if (exact !== undefined) container[key] = exact;
    }
  }
  walk.keys += keys;
}

/** The value of the next long literal, if this double is what the engine made of it. */
function exactValue(double: number, walk: Walk): unknown {
  if (double === Infinity || double === -Infinity) walk.hasOverflow = true;
  const { doubles, matched } = walk;
  if (matched === doubles.length || double !== doubles[matched]) return undefined;
  walk.matched++;
  return walk.values[matched];
}

/** Two literals with one double can trade places unnoticed, but only if keys reorder or repeat. */
function mayBeSwapped(text: string, { doubles, values, keys, mayReorder }: Walk): boolean {
  if (doubles.length < 2) return false;
  const hasTwins = (): boolean => {
    const seen = new Map<number, unknown>();
    return doubles.some((double, index) => (seen.get(double) ?? seen.set(double, values[index]).get(double)) !== values[index]);
  };
  const mayMove = (): boolean => mayReorder || countKeys(text) > keys;
  // Either test can clear the document, so the cheaper goes first.
  return doubles.length * 16 < keys ? hasTwins() && mayMove() : mayMove() && hasTwins();
}

/** At least the number of keys in the text. */
function countKeys(text: string): number {
  let count = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
    const before = text.charCodeAt(at - 1);
    if (before === QUOTE || isSpace(before)) count++;
  }
  return count;
}

/** Counts one kind of bracket. A long run that never closes gives Infinity, to spare the engine. */
function countOpenings(text: string, open: string, close: string): number {
  let count = 0;
  let runStart = 0;
  for (let at = text.indexOf(open); at >= 0; at = text.indexOf(open, at + 1)) {
    if (++count % 4096 > 0) continue;
    if (text.lastIndexOf(close, at) < runStart) return Infinity;
    runStart = at;
  }
  return count;
}

/** Measures the nesting of valid JSON, leaping over its strings. */
function isTooDeep(text: string, maxDepth: number): boolean {
  let depth = 0;
  for (let at = 0; at < text.length && depth <= maxDepth; at++) {
    const code = text.charCodeAt(at);
    if ((code | 32) === 123) depth++;
    else if ((code | 32) === 125) depth--;
    else if (code === QUOTE) {
      let backslashes: number;
      do {
        at = text.indexOf('"', at + 1);
        backslashes = 0;
        while (text.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
      } while (backslashes % 2 > 0);
    }
  }
  return depth > maxDepth;
}
