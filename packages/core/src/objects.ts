export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** Whether a value is an array or a plain object, from any realm. */
export function isPlainContainer(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return true;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

// Hermes 0.12 has no `Array.prototype.at`.

export function last<T>(items: readonly T[]): T | undefined {
  return items[items.length - 1];
}

/** Reads an item. Indexing would make V8 box every number in an array of doubles. */
export function itemAt(array: readonly unknown[], index: number): unknown {
  return array.at && array.at === Array.prototype.at ? array.at(index) : array[index];
}

/**
 * The walks use `Object.values`, which unlike `for…in` stays quick after V8 has seen an object with
 * index keys. It is far quicker on a shape whose keys were once listed, so they list the keys of a
 * sample of objects. The interval is a prime, so that a pattern cannot fall between the samples.
 */
export const SAMPLE_INTERVAL = 61;
