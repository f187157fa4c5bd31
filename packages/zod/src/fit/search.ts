import type { $ZodLazy, $ZodObjectDef, $ZodType } from 'zod/v4/core';
import type { NumberDef } from '../numbers/schema.ts';

/** A recursive schema made by a function has no end, so the search gives up here. */
const MAX_SCHEMAS = 2000;

/** False only if there is certainly no `z.jsonumDecimal()` anywhere in a schema. */
export function mayHoldDecimal(root: $ZodType): boolean {
  const found = new Set([root]);
  for (const schema of found) {
    const { numberKind } = schema._zod.def as Partial<NumberDef>;
    if (numberKind?.type.name === 'decimal' || found.size > MAX_SCHEMAS) return true;
    for (const inner of innerSchemas(schema)) found.add(inner);
  }
  return false;
}

function innerSchemas(schema: $ZodType): $ZodType[] {
  const { def } = schema._zod;
  if (def.type === 'lazy') return [(schema as $ZodLazy)._zod.innerType];
  const members = def.type === 'object' ? Object.values((def as $ZodObjectDef).shape) : [];
  // Reading a default would call the user's function.
  const parts = Object.keys(def)
    .filter((key) => key !== 'defaultValue' && key !== 'checks')
    .flatMap((key) => Reflect.get(def, key));
  return [...members, ...parts.filter((part) => part?._zod)];
}
