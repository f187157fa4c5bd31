// Carries each number's literal from `parseInstance` to the decorators, past class-transformer and
// the user's own transforms, which see only what `parse` gives.

import { isJsonNumber } from '@jsonum/core';

type Holder = Record<string | symbol, unknown>;

/** Shared by name, since the decorators may come from another copy of this package. */
const LAST_READ = Symbol.for('jsonum.lastRead');

export function isContainer(value: unknown): value is Holder {
  return typeof value === 'object' && value !== null && !isJsonNumber(value);
}

/** Links `plain` to `exact`, the same document with every number as a `JsonNumber`. */
export function attachLiterals(plain: unknown, exact: unknown): void {
  if (!isContainer(plain) || !isContainer(exact)) return;
  // class-transformer never copies this key, but would take its value for the object's class.
  Reflect.deleteProperty(plain, 'constructor');
  for (const key of Object.keys(plain)) {
    if (!Object.hasOwn(exact, key)) continue;
    const literals = exact[key];
    attachLiterals(plain[key], literals);
    if (!Array.isArray(plain) && (isJsonNumber(literals) || Array.isArray(literals))) {
      noteReads(plain, key, literals);
    }
  }
}

/**
 * A decorator is never told which key its value came from, and under `@Expose({ name })` it is not
 * the property's. It is the key that class-transformer read last.
 */
function noteReads(holder: Holder, key: string, literals: unknown): void {
  let value = holder[key];
  Reflect.defineProperty(holder, key, {
    get(): unknown {
      Reflect.defineProperty(holder, LAST_READ, { value: literals, configurable: true });
      return value;
    },
    set(replacement: unknown): void {
      value = replacement;
    },
  });
}

/** The literal, or the array of literals, of the member read last. Only under `parseInstance`. */
export function lastLiterals(holder: object): unknown {
  return (holder as Holder)[LAST_READ];
}

/** Puts literals in place of the plain numbers made from them, unless a transform changed those. */
export function restoreLiterals(value: unknown, literals: unknown): unknown {
  if (Array.isArray(value) && Array.isArray(literals)) {
    return value.map((item, index) => restoreLiterals(item, literals[index]));
  }
  return isJsonNumber(literals) && Object.is(value, Number(literals.text)) ? literals : value;
}
