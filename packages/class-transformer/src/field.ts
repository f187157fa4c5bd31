// One decorated property, and how its value passes through its number type.

import {
  JsonLimitError,
  JsonNumber,
  JsonNumberError,
  type NumberType,
  type Path,
} from '@jsonum/core';
import {
  type ExpansionBudget,
  isDecimalObject,
  isNumberInput,
  isNumeric,
  MAX_DEPTH,
} from '@jsonum/core/internal/values';
import { decodeDigits, digitsOf, isOwnValue } from './decimal-object.ts';
import { declaredType } from './type-hook.ts';

export interface FieldOptions {
  /**
   * `true` requires an array and `false` a single value. By default the property's declared type
   * decides, and both are taken where there is no decorator metadata to tell.
   */
  each?: boolean | undefined;
}

export interface Field {
  readonly Class: { readonly name: string };
  readonly property: string;
  readonly type: NumberType;
  readonly each: boolean | undefined;
}

/** Why a value does not fit. Its path starts at the property. */
export type Refusal = JsonNumberError | JsonLimitError;

/** `copy` checks a value that is decoded already. */
export type Direction = 'decode' | 'encode' | 'copy';

export function createField(
  prototype: object,
  property: string,
  type: NumberType,
  each: boolean | undefined,
): Field {
  each ??= isArrayType(declaredType(prototype, property));
  return { Class: prototype.constructor, property, type, each };
}

function isArrayType(declared: unknown): boolean | undefined {
  if (declared === Array) return true;
  if (isDecimalObject(Object(declared).prototype)) return false;
  return [BigInt, Number, String, JsonNumber].includes(declared as never) ? false : undefined;
}

export function isRefusal(error: unknown): error is Refusal {
  return error instanceof JsonNumberError || error instanceof JsonLimitError;
}

/** A refusal of the same class and code. */
export function restate(refusal: Refusal, reason: string, path: Path): Refusal {
  return refusal instanceof JsonLimitError
    ? new JsonLimitError(refusal.code, reason, path)
    : new JsonNumberError(refusal.code, reason, path);
}

/** Converts a property's value, or each item of its array. */
export function convert(
  field: Field,
  direction: Direction,
  value: unknown,
  budget: ExpansionBudget,
  nulls: 'pass' | 'refuse' = 'pass',
): unknown {
  const { property, type, each } = field;

  function convertAt(item: unknown, path: Path): unknown {
    const isNull = item === null || item === undefined;
    if (isNull && nulls === 'pass') return item;
    if (Array.isArray(item) && each !== false) {
      // This also stops an array that contains itself.
      if (path.length > MAX_DEPTH) {
        throw new JsonLimitError('too_deep', `Arrays are nested over ${MAX_DEPTH} deep`, path);
      }
      return item.map((inner, index) => convertAt(inner, [...path, index]));
    }
    try {
      if (each && path.length === 1) throw notANumber(`an array of ${type.name}`, item);
      if (isNull) throw notANumber(type.name, item);
      budget.spend(type, isDecimalObject(item) ? String(item) : item);
      return convertItem(type, direction, item);
    } catch (error) {
      throw isRefusal(error) ? restate(error, error.reason, path) : error;
    }
  }

  return convertAt(value, [property]);
}

function convertItem(type: NumberType, direction: Direction, item: unknown): unknown {
  if (isDecimalObject(item) && (direction === 'decode' || !isOwnValue(type, item))) {
    return direction === 'encode' ? type.encode(digitsOf(item)) : decodeDigits(type, item);
  }
  if (direction === 'decode') {
    // A custom type may encode any object, but `decode` is promised a number in some form.
    if (!isNumberInput(item)) throw notANumber(type.name, item);
    return type.decode(item);
  }
  const encoded = type.encode(item);
  return direction === 'copy' ? item : encoded;
}

function notANumber(expected: string, value: unknown): JsonNumberError {
  return new JsonNumberError('not_a_number', `Expected ${expected}, found ${describe(value)}`);
}

function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (value === null || typeof value === 'boolean') return `${value}`;
  if (isNumeric(value) || isDecimalObject(value)) return 'a number';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
