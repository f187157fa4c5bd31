// What a schema with no schema inside it is given in place of a parsed number.

import {
  float,
  int64,
  integer,
  isJsonNumber,
  JsonNumber,
  JsonNumberError,
  uint64,
} from '@jsonum/core';
import type { $ZodType } from 'zod/v4/core';
import { isIntegerCheck } from '../numbers/json-schema.ts';
import { isNumeric } from '../numbers/kinds.ts';
import { defaultNumber, defaultValue } from './values.ts';

/**
 * Where a value comes from. From `text`, even a plain number is known to be its literal. A `value`
 * was parsed by someone else. What comes through a `pipe` was made by the user's own code, so only
 * a schema that asks for a certain type of number may change it.
 */
export type Source = 'text' | 'value' | 'pipe';

/** Throws `JsonNumberError` for a number that cannot be fitted, and passes any non-number. */
export type Fit = (value: unknown) => unknown;

/** These refuse a container, so there is no point in walking one for them. */
const SCALARS = ['string', 'boolean', 'null', 'undefined', 'date', 'nan', 'template_literal'];

export const unchanged: Fit = (value) => value;

export function fitForLeaf(schema: $ZodType, source: Source): Fit {
  const { def, values } = schema._zod;
  if ('numberKind' in def) return source === 'text' ? vouched : unchanged;
  if (def.type === 'number') return fitDouble([schema, ...(def.checks ?? [])].some(isIntegerCheck));
  if (def.type === 'bigint') return fitBigInt((def as { format?: string }).format, source);
  if (def.type === 'literal' || def.type === 'enum') return fitOneOf(values!, source);
  if (source === 'pipe') return unchanged;
  return SCALARS.includes(def.type) ? defaultNumber : defaultValue;
}

function isUnsafe(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** The number types distrust a large plain number, such as `1e+21`, unless it is a literal. */
function vouched(value: unknown): unknown {
  return isUnsafe(value) && Number.isFinite(value) ? new JsonNumber(`${value}`) : value;
}

function fitDouble(wantsInteger: boolean): Fit {
  const doubles = float();
  const integers = integer();
  return (value) => {
    if (typeof value === 'number' || !isNumeric(value)) return value;
    const double = doubles.decode(value);
    // A fraction can round to a whole number, and zod would then take it for one.
    if (wantsInteger && Number.isInteger(double)) integers.decode(value);
    if (isUnsafe(double)) checkDigitsSurvive(`${value}`, double);
    return double;
  };
}

/** Digits written out in full are an id or a count. With an exponent they are a measurement. */
function checkDigitsSurvive(literal: string, double: number): void {
  if (!/^-?\d+(\.0+)?$/.test(literal)) return;
  try {
    new JsonNumber(literal).toNumber();
  } catch (error) {
    const { code, reason } = error as JsonNumberError;
    const advice = 'use z.jsonumInt64() or z.bigint(), or z.jsonumFloat() to round';
    throw new JsonNumberError(code, `${reason}, which would become ${double}; ${advice}`);
  }
}

function fitBigInt(format: string | undefined, source: Source): Fit {
  const type = format === 'int64' ? int64() : format === 'uint64' ? uint64() : integer();
  return (value) => {
    if (!isNumeric(value)) return value;
    return type.decode((source === 'text' ? vouched(value) : value) as typeof value);
  };
}

/** Gives the allowed value that a number equals exactly, in the type that the schema wrote it. */
export function fitOneOf(allowed: ReadonlySet<unknown>, source: Source): Fit {
  const numbers = [...allowed].filter(isNumeric);
  return (value) => {
    if (!isNumeric(value) || allowed.has(value)) return value;
    const isDoubtful = source !== 'text' && isUnsafe(value);
    if (isDoubtful || (typeof value === 'number' && !Number.isFinite(value))) return value;
    const exact = isJsonNumber(value) ? value : new JsonNumber(`${value}`);
    return numbers.find((number) => exact.equals(number)) ?? value;
  };
}
