// A position is a place in a document, with the number type that a schema gives it.

import type { compileFields } from '@jsonum/core/adapter';

export type Position = NonNullable<ReturnType<typeof compileFields>>;
export type Field = NonNullable<Position['field']>;

/** The field of a lone value, which Ajv may put into an array. */
export function fieldAt(position: Position | undefined): Field | undefined {
  return position && (position.field ?? memberOf(position, 0)?.field);
}

/** `index` is that of a key in its object, which makes the look-up quicker. */
export function memberOf(
  position: Position | undefined,
  step: string | number,
  index?: number,
): Position | undefined {
  try {
    return index === undefined ? position?.at(step) : position?.atKey(step as string, index);
  } catch (error) {
    return withoutTypes(error);
  }
}

/**
 * Ajv took the schema, so one that the core refuses is a JTD, or refers to a document not at hand.
 * Its numbers then go by value, which is exact too.
 */
export function withoutTypes(error: unknown): undefined {
  if (!(error instanceof TypeError)) throw error;
}
