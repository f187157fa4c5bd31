// What each of the five number schemas reads and holds, whichever zod it is made for.

import {
  type FloatOptions,
  float,
  type IntegerTypeOptions,
  isJsonNumber,
  type NumberInput,
  type NumberType,
  type NumberTypeOptions,
} from '@jsonum/core';

export interface NumberKind {
  readonly type: NumberType;
  /** The type of the value in the program. */
  readonly holds: 'bigint' | 'number' | 'string' | 'JsonNumber';
  readonly accept?: NumberTypeOptions['accept'];
}

/** What becomes a `custom` issue: the code goes in its `params`, and the reason is its message. */
export interface Refusal {
  readonly code: string;
  readonly reason: string;
}

/** An integer type of the core, or `decimal`. Each checks its own options. */
export type ExactType = (options: never) => NumberType;

export function exactKind(createType: ExactType, options: IntegerTypeOptions): NumberKind {
  const type = createType(options as never);
  const holds = options.as ?? (type.name === 'decimal' ? 'JsonNumber' : 'bigint');
  return { type, holds, accept: options.accept };
}

export function floatKind(options: FloatOptions): NumberKind {
  return { type: float(options), holds: 'number', accept: options.accept };
}

export function decode({ type, holds }: NumberKind, input: NumberInput): unknown {
  const value = type.decode(input);
  // zod merges the two sides of an intersection only if they give the very same object.
  return holds === 'JsonNumber' && isJsonNumber(input) ? input : value;
}
