// An arrow function without braces returns its last value: `(c) => c.retries = 5` returns 5. This
// file tells such a result from one that is meant to be the new document.

import { isJsonNumber } from '../../numbers/json-number.ts';
import { isObject } from '../../objects.ts';
import { DEFAULTS, type Settings } from '../../options.ts';
import { stringifyValue } from '../../stringify/stringify.ts';
import type { Origins } from './readings.ts';

/** One call of the user's function. */
export interface Call {
  readonly given: unknown;
  /** The items that `given` had before the call, if it is a list. */
  readonly items: readonly unknown[] | undefined;
  readonly returned: unknown;
  /** Whether the function names the value at all. `() => null` does not. */
  readonly hasParameter: boolean;
  /** Whether the text is an object or an array. */
  readonly isContainer: boolean;
  readonly origins: Origins;
  readonly settings: Settings;
  /** A fresh copy of what was given. */
  reread(): unknown;
}

export function isAccident(call: Call): boolean {
  const { given, returned, items, origins, settings } = call;
  if (returned === given || !isObject(given)) return false;
  // `c.port ??= 80` and `delete c.old` give a leaf even where they change nothing.
  if (call.isContainer && call.hasParameter && isLeaf(returned)) return true;
  if (!isObject(returned)) return hasChanged(given, call);
  // `c.list.sort()` is a mistake, but `v.data` is a way to unwrap.
  if (origins.has(returned)) return hasChanged(given, call);
  // `c.tags = []`. What the value holds and was not read has been put there, if only by a reviver.
  if (holds(given, returned)) return !settings.reviver || hasChanged(given, call);
  if (Array.isArray(returned) !== Array.isArray(given)) return hasChanged(given, call);
  if (!items || !Array.isArray(returned)) return false;
  return (
    isWhatWasRemoved(returned, items, given as unknown[]) ||
    (lacksItems(returned, items, call) && hasChanged(items, call))
  );
}

function isLeaf(value: unknown): boolean {
  return !isObject(value) || isJsonNumber(value) || value instanceof Date;
}

/** `list.splice(0, 1)`, or `list.splice(0, 0, item)`, which removes nothing. */
function isWhatWasRemoved(
  result: readonly unknown[],
  before: readonly unknown[],
  after: readonly unknown[],
): boolean {
  if (result.length === 0) return after.length > before.length;
  if (before.every((item, at) => item === after[at])) return false;
  const losses = new Map(result.map((item) => [item, 0]));
  const count = (items: readonly unknown[], change: number): void => {
    for (const item of items) if (losses.has(item)) losses.set(item, losses.get(item)! + change);
  };
  count(before, 1);
  count(after, -1);
  count(result, -1);
  return [...losses.values()].every((loss) => loss >= 0);
}

/** `list.map((x) => x.seen = true)`: the result has no item of the list, and nothing like a copy. */
function lacksItems(result: unknown[], items: readonly unknown[], { origins }: Call): boolean {
  const records = new Set(items.filter((item) => !isLeaf(item)));
  if (result.length === 0 || records.size === 0) return false;
  if (result.some((item) => records.has(item))) return false;
  const leaves = new Set(items.filter(isLeaf));
  if (result.every((item) => leaves.has(item))) return false;
  const fresh = result.filter((item) => !isLeaf(item) && !origins.has(item));
  if (fresh.length === 0) return true;
  // `x.tags = []` returns something new too, but that has become a part of the item.
  const [first] = fresh;
  if (holds(items, first)) return true;
  const mayBeCopy = [...records].some((record) => Array.isArray(record) === Array.isArray(first));
  return !mayBeCopy && Array.isArray(first) && !fresh.flat().some((part) => records.has(part));
}

function holds(root: object, part: unknown): boolean {
  // Iterating over a set also reaches what is added to it meanwhile.
  const objects = new Set([root]);
  for (const object of objects) {
    for (const member of Object.values(object)) {
      if (Object.is(member, part)) return true;
      if (isObject(member)) objects.add(member);
    }
  }
  return false;
}

function hasChanged(value: unknown, { reread, settings }: Call): boolean {
  const plain: Settings = { ...DEFAULTS, maxDepth: settings.maxDepth, nonFinite: 'bare' };
  return stringifyValue(value, plain) !== stringifyValue(reread(), plain);
}
