import { decimal, isJsonNumber, type JsonNumber } from '@jsonum/core';

/** What `registerCustom` takes. */
export interface Transformer<Value> {
  isApplicable(value: unknown): value is Value;
  serialize(value: Value): string;
  deserialize(text: string): Value;
}

/** superjson's default export or an instance. It is not imported, as version 2 is ESM only. */
export interface SuperJson {
  registerCustom<Value>(transformer: Transformer<Value>, name: string): void;
}

/** Payloads are stored, so this name can never change. */
export const NAME = 'jsonum';

const quotedDecimal = /* @__PURE__ */ decimal({ accept: 'quoted' });

/** Checks a payload's text. Writing checks too, so that whatever is written opens again. */
export function readLiteral(text: string): JsonNumber {
  return quotedDecimal.decode(text);
}

/** Carries a `JsonNumber` as its literal: `registerCustom(jsonumTransformer, 'jsonum')`. */
export const jsonumTransformer: Transformer<JsonNumber> = {
  isApplicable: isJsonNumber,
  serialize: (value) => readLiteral(value.text).text,
  deserialize: readLiteral,
};

/**
 * Teaches superjson to carry `JsonNumber`s. The sender and the receiver both need it.
 *
 * @param superjson Its default export, or an instance. It is changed and returned.
 * @example
 * const transformer = registerJsonum(new SuperJSON());
 */
export function registerJsonum<Host extends SuperJson>(superjson: Host): Host {
  superjson.registerCustom(jsonumTransformer, NAME);
  return superjson;
}
