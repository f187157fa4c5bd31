// What each of the five number schemas reads and holds, whichever zod it is made for.

import {
  type ExactTypeOptions,
  type FloatOptions,
  float,
  isJsonNumber,
  type NumberInput,
  type NumberType,
  type NumberTypeOptions,
} from '@jsonum/core';

export interface NumberKind {
  readonly type: NumberType;
  /** The type of the value in the program. */
  readonly holds: 'bigint' | 'number' | 'string' | 'JsonNumber';
  readonly accept: NumberTypeOptions['accept'];
}

export type ExactType = (options: ExactTypeOptions) => NumberType;

export function exactKind(createType: ExactType, options: ExactTypeOptions): NumberKind {
  const type = createType(options);
  const holds = options.as ?? (type.name === 'decimal' ? 'JsonNumber' : 'bigint');
  return { type, holds, accept: options.accept };
}

export function floatKind(options: FloatOptions): NumberKind {
  return { type: float(options), holds: 'number', accept: options.accept };
}

export function isNumeric(value: unknown): value is Exclude<NumberInput, string> {
  return typeof value === 'number' || typeof value === 'bigint' || isJsonNumber(value);
}

export function isNumberInput(value: unknown): value is NumberInput {
  return typeof value === 'string' || isNumeric(value);
}

export function decode({ type, holds }: NumberKind, input: NumberInput): unknown {
  const value = type.decode(input);
  // zod merges the two sides of an intersection only if they give the very same object.
  return holds === 'JsonNumber' && isJsonNumber(input) ? input : value;
}
