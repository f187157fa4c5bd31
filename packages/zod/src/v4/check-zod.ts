import { $ZodCheckLessThan, $ZodLazy, $ZodLiteral } from 'zod/v4/core';
import { requireNames, ZOD_4_NAMES } from '../private-names.ts';

/** Called as each of our classes is made, and so when the application loads. */
export function checkZod(): void {
  const literal = new $ZodLiteral({ type: 'literal', values: [0] });
  const lazy = new $ZodLazy({ type: 'lazy', getter: () => literal });
  const check = new $ZodCheckLessThan({ check: 'less_than', value: 0, inclusive: true });
  requireNames(literal._zod, [...ZOD_4_NAMES.schema, ...ZOD_4_NAMES.literal]);
  requireNames(lazy._zod, ZOD_4_NAMES.lazy);
  requireNames(check._zod, ZOD_4_NAMES.check);
}
