// What each of the five number schemas reads and holds, whichever zod it is made for.

import {
  type DecimalClassOptions,
  type FloatOptions,
  float,
  type IntegerTypeOptions,
  isJsonNumber,
  type NumberInput,
  type NumberType,
  type NumberTypeOptions,
} from '@jsonum/core';
import { isInstanceOfAnyCopy, isNumberInput } from '@jsonum/core/internal/values';

export interface NumberKind {
  readonly type: NumberType;
  /** The type of the value in the program. */
  readonly holds: 'bigint' | 'number' | 'string' | 'JsonNumber' | 'instance';
  /** The decimal class, where it holds an instance of one. */
  readonly Class?: DecimalClassOptions['as'];
  readonly accept?: NumberTypeOptions['accept'];
}

/** What becomes a `custom` issue: the code goes in its `params`, and the reason is its message. */
export interface Refusal {
  readonly code: string;
  readonly reason: string;
}

/** An integer type of the core, or `decimal`. Each checks its own options. */
export type ExactType = (options: never) => NumberType;

export function exactKind(
  createType: ExactType,
  options: IntegerTypeOptions | DecimalClassOptions,
): NumberKind {
  const type = createType(options as never);
  const { as, accept } = options;
  if (typeof as === 'function') return { type, holds: 'instance', Class: as, accept };
  return { type, holds: as ?? (type.name === 'decimal' ? 'JsonNumber' : 'bigint'), accept };
}

export function floatKind(options: FloatOptions): NumberKind {
  return { type: float(options), holds: 'number', accept: options.accept };
}

/** Whether a value has the type that decoding gives. */
export function isHeld({ holds, Class }: NumberKind, value: unknown): boolean {
  if (Class) return isInstanceOfAnyCopy(value, Class);
  return holds === (isJsonNumber(value) ? 'JsonNumber' : typeof value);
}

export function isDecodable(kind: NumberKind, value: unknown): boolean {
  return isNumberInput(value) || isHeld(kind, value);
}

export function decode({ type }: NumberKind, input: NumberInput): unknown {
  const value = type.decode(input);
  // zod merges the two sides of an intersection only if they give the very same object.
  return isJsonNumber(value) && isJsonNumber(input) && value.text === input.text ? input : value;
}
