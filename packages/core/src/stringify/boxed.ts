// `new Number(1)` and its like, from any realm.

import type { Untyped } from '../options.ts';

export function boxedKind(value: object): string | undefined {
  return / (Number|String|Boolean|BigInt)]/.exec({}.toString.call(value))?.[1];
}

/** The primitive that `JSON.stringify` takes from a boxed value; otherwise the object. */
export function unbox(value: object): unknown {
  const kind = boxedKind(value);
  if (!kind) return value;
  const inner = innerValue(value, kind);
  // Only these two go through the object's own `valueOf` or `toString`.
  return typeof inner === 'number' ? +value : typeof inner === 'string' ? `${value}` : inner;
}

function innerValue(value: object, kind: string): unknown {
  try {
    return (globalThis as Untyped)[kind].prototype.valueOf.call(value);
  } catch {
    // Only its `Symbol.toStringTag` made it look boxed.
    return value;
  }
}
