// Classes of other libraries that hold a number, such as decimal.js's `Decimal`.

import { isObject } from '../objects.ts';
import { toPlain } from './decimal.ts';
import { isLiteral } from './literal.ts';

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

/** Knows a value of big.js, decimal.js or bignumber.js by a method that no parsed JSON can have. */
export function isDecimalObject(value: unknown): value is { toExponential(): string } {
  return (
    typeof value === 'object' &&
    typeof (value as { toExponential?: unknown } | null)?.toExponential === 'function' &&
    // A boxed number has the method too, and so has `Number.prototype`.
    {}.toString.call(value) !== '[object Number]'
  );
}

/** `undefined` for NaN and the infinities. */
export function literalOfInstance(instance: object): string | undefined {
  // `toString` follows the class's settings, under which it may write 1e999999999 out in full.
  const text = isDecimalObject(instance) ? instance.toExponential() : `${instance}`;
  return isLiteral(text) ? toPlain(text) : undefined;
}
