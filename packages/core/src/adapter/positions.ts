// The part of a position that adapters may rely on. The rest serves the core's walks, and may change.

import { compileFields as compile, type FieldsOption } from '../fields/fields.ts';
import type { NumberType } from '../numbers/number-type.ts';
import type { Step } from '../paths/path.ts';

interface Field {
  readonly type: NumberType;
  /** Whether a string is left as it is, even one that holds a number. */
  readonly passesStrings?: boolean;
}

interface Position {
  readonly field: Field | undefined;
  /** The position of a member. `undefined` means that no type stands there or anywhere below. */
  at(member: Step): Position | undefined;
  /** A quicker `at`, for the key at an index of its object. */
  atKey(key: string, index: number): Position | undefined;
}

/** The position of a document's root. */
export const compileFields: (fields: FieldsOption) => Position | undefined = compile;
