// Classes of other libraries that hold a number, such as decimal.js's `Decimal`.

import { isObject } from '../objects.ts';

export type NumberClass = abstract new (...args: never[]) => unknown;

/**
 * `instanceof`, extended to other copies of the class, such as the CommonJS build beside the ES
 * module: those with the same name and the same members. The libraries' own tests will not do,
 * because parsed JSON can pass them.
 */
export function isInstanceOfAnyCopy(value: unknown, Class: NumberClass): boolean {
  if (value instanceof Class) return true;
  if (!isObject(value)) return false;
  return (
    value.constructor?.name === Class.name &&
    listMembers(Object.getPrototypeOf(value)) === listMembers(Class.prototype)
  );
}

function listMembers(prototype: object | null | undefined): string {
  return Object.getOwnPropertyNames(prototype ?? {})
    .sort()
    .join();
}
