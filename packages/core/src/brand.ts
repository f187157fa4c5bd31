/**
 * Makes `instanceof` recognise instances made by another copy of this package, such as the
 * CommonJS build loaded beside the ES module. The mark is a symbol, so JSON cannot forge it.
 */
export function brand(Class: { prototype: object }, name: string): symbol {
  const mark = Symbol.for(`jsonum.${name}`);
  Object.defineProperty(Class.prototype, mark, { value: true });
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: typeof Class, value?: Record<symbol, unknown>): boolean {
      // A subclass inherits this method, and must keep the ordinary meaning.
      return this === Class ? !!value?.[mark] : {}.isPrototypeOf.call(this.prototype, value!);
    },
  });
  return mark;
}
