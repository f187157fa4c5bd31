import { unknown } from 'zod/v3';
import { requireNames, ZOD_3_NAMES } from '../private-names.ts';

/** Called as each of our schemas is made. */
export function checkZod(): void {
  const schema = unknown();
  requireNames(schema, ZOD_3_NAMES.schema);
  requireNames(schema._def, ZOD_3_NAMES.def);
}
