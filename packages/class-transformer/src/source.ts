// Gets a value to its number type as it stood in the source object, past the steps in between.

import { decimal, type JsonNumber } from '@jsonum/core';
import { isDecimalObject, isNumberInput, MAX_DEPTH } from '@jsonum/core/internal/values';
import { storage } from './host.ts';

const anyDecimal = decimal();

/** The name that `@Expose({ name })` gives a property, or its own. */
export function exposedName(Class: object, property: string): string {
  return storage.findExposeMetadata(Class, property)?.options?.name ?? property;
}

/** The value itself, or what its arrays hold at any depth. */
export function itemsOf(value: unknown): unknown[] {
  if (!Array.isArray(value)) return [value];
  const items: unknown[] = [];
  // A set's loop reaches what is added on the way, and passes over an array that contains itself.
  const arrays = new Set<unknown[]>([value]);
  for (const array of arrays) {
    for (const item of array) {
      if (Array.isArray(item)) arrays.add(item);
      else items.push(item);
    }
  }
  return items;
}

/** Puts back each item that became a string, unless a transform has changed it since. */
export function undoString(value: unknown, source: unknown): unknown {
  return mapPairs(value, source, (item, original) => (item === String(original) ? original : item));
}

/** The same for `@Type(() => Number)`, which also makes numbers of `''` and `true`. */
export function undoNumber(value: unknown, source: unknown): unknown {
  return mapPairs(value, source, (item, original) =>
    typeof original !== 'object' && Object.is(item, Number(original)) ? original : item,
  );
}

/**
 * Puts back each item that a transform such as `Number(value)` only rounded to a double. Under
 * `asBare` it comes back as a `JsonNumber`, since the transform meant to take off any quotes.
 */
export function undoRounding(value: unknown, source: unknown, asBare: boolean): unknown {
  return mapPairs(value, source, (item, original) => {
    if (typeof item !== 'number' || typeof original === 'number') return item;
    const exact = readExactly(original);
    if (!exact || Number(exact.text) !== item || exact.equals(item)) return item;
    return asBare ? exact : original;
  });
}

/** Whether `Number` would change the value, or any item of its array. */
export function changesAsDouble(value: unknown): boolean {
  return itemsOf(value)
    .map(readExactly)
    .some((exact) => exact && !exact.equals(Number(exact.text)));
}

export function readExactly(value: unknown): JsonNumber | undefined {
  if (!isNumberInput(value) && !isDecimalObject(value)) return undefined;
  try {
    return anyDecimal.decode(String(value));
  } catch {
    return undefined;
  }
}

function mapPairs(
  value: unknown,
  source: unknown,
  choose: (item: unknown, original: unknown) => unknown,
  depth = 0,
): unknown {
  if (value === source || depth > MAX_DEPTH) return value;
  if (!Array.isArray(value) || !Array.isArray(source)) return choose(value, source);
  return value.map((item, index) => mapPairs(item, source[index], choose, depth + 1));
}

/** Makes a property's next read give `undefined`. The result ends that sooner. */
export function hideOnce(holder: object, key: string): (() => void) | undefined {
  const old = Object.getOwnPropertyDescriptor(holder, key);
  if (!old?.value || !old.configurable || typeof old.value === 'function') return undefined;
  const unhide = (): void => void Object.defineProperty(holder, key, old);
  Object.defineProperty(holder, key, { get: unhide });
  return unhide;
}
