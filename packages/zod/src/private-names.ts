// Every private name of zod that this package relies on, and the check that zod still has them.

import { version } from 'zod/v4/core';

/**
 * In zod 4, the members of `_zod` on each kind of object. Other names came with a later feature,
 * and mean only that the feature is in use: `processJSONSchema`, `toJSONSchema` and `parent` for
 * JSON Schema; `direction` and `skipChecks` on a context for encoding; the trait `$ZodXor`;
 * `_cachedInner` in a lazy def; and `bag.validator`, its `definite` and the symbol
 * `zod.compile.invalid` for `z.withParser`.
 */
export const ZOD_4_NAMES = {
  schema: ['def', 'run', 'parse', 'traits', 'bag'],
  literal: ['values'],
  lazy: ['innerType', 'propValues'],
  check: ['def', 'check', 'onattach'],
} as const;

/** In zod 3, the members of a schema and of its def. */
export const ZOD_3_NAMES = {
  schema: ['_def', '_parse', '_parseSync', '_parseAsync', '_getOrReturnCtx'],
  def: ['typeName'],
} as const;

export function requireNames(holder: object | undefined, names: readonly string[]): void {
  const missing = names.find((name) => !holder || !(name in holder));
  if (!missing) return;
  throw new Error(
    `jsonum relies on zod's internal "${missing}", which the zod with core version ` +
      `${version.major}.${version.minor}.${version.patch} lacks; upgrade jsonum, or use an earlier zod`,
  );
}
