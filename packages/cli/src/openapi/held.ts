// Asks the core what the program holds for a number.

import { decimal, int64, isJsonNumber, JsonNumber, uint64 } from '@jsonum/core';
import { compileFields } from '@jsonum/core/internal/http';
import { type JsonObject, listedValuesOf, typesOf } from '@jsonum/core/internal/schema';
import { isNumeric } from '@jsonum/core/internal/values';
import { fromJsonSchema, type SchemaOptions } from '@jsonum/core/schema';
import { isNumericType } from './structure.ts';

export type Position = ReturnType<typeof compileFields>;

/** A position with no type counts as `number`, which it gives for all that a double can hold. */
export type Held = 'number' | 'bigint' | 'JsonNumber' | 'string';

/** The formats that `--strings` is about. The core exports each one's type under its name. */
export const STRING_TYPES: Record<string, typeof int64 | typeof decimal> = {
  decimal,
  int64,
  uint64,
};

export function optionsFor(strings: boolean): Pick<SchemaOptions, 'formats'> {
  const entries = Object.entries(STRING_TYPES).map(([name, type]) => [
    name,
    type({ as: 'string' }),
  ]);
  return strings ? { formats: Object.fromEntries(entries) } : {};
}

export function heldAt(position: Position): Held {
  const value = position?.field?.type.decode(new JsonNumber('1')) ?? 1;
  return isJsonNumber(value) ? 'JsonNumber' : (typeof value as Held);
}

/** The position of a value of which only the format is known. `undefined` for an unknown one. */
export function positionOfFormat(format: unknown): Position {
  return typeof format === 'string' ? compileFields(fromJsonSchema({ format })) : undefined;
}

/** Whether a schema's own keywords speak of numbers. */
export function isAboutNumbers(schema: JsonObject): boolean {
  const types = typesOf(schema);
  if (types.length > 0) return types.some(isNumericType);
  return listedValuesOf(schema)?.some(isNumeric) ?? positionOfFormat(schema.format) !== undefined;
}
