// `new Number(1)` and its like, from any realm.

/** By the tag of each kind of box, the method that gives its primitive and throws for all else. */
const VALUE_OF: Readonly<Record<string, () => unknown>> = {
  '[object Number]': Number.prototype.valueOf,
  '[object String]': String.prototype.valueOf,
  '[object Boolean]': Boolean.prototype.valueOf,
  '[object BigInt]': BigInt.prototype.valueOf,
};

/** The primitive that `JSON.stringify` takes from a boxed value; otherwise the object. */
export function unbox(value: object): unknown {
  const primitive = primitiveIn(value);
  // Only these two go through the object's own `valueOf` or `toString`.
  if (typeof primitive === 'number') return +value;
  if (typeof primitive === 'string') return `${value}`;
  return primitive ?? value;
}

export function isBoxed(value: object): boolean {
  return primitiveIn(value) !== undefined;
}

function primitiveIn(value: object): unknown {
  try {
    return VALUE_OF[Object.prototype.toString.call(value)]?.call(value);
  } catch {
    // Only its `Symbol.toStringTag` made it look boxed.
    return undefined;
  }
}
