// What each kind of schema is given in place of a parsed number, in every version of zod.

import {
  float,
  integer,
  isJsonNumber,
  JsonNumber,
  JsonNumberError,
  type NumberType,
} from '@jsonum/core';
import { isNumeric, isPlainContainer, mayBeRounded } from '@jsonum/core/internal/values';
import type { Limits } from './limits.ts';
import { defaultNumber, defaultValue, mapMembers, storedMember } from './values.ts';

/**
 * Where a value comes from. From `text`, even a plain number is known to be its literal. A `value`
 * was parsed by someone else. What comes through a `pipe` was made by the user's own code, so only
 * a schema that asks for a certain type of number may change it.
 */
export type Provenance = 'text' | 'value' | 'pipe';

/** The input of `z.jsonum`, which may be any parsed value. */
// biome-ignore lint/suspicious/noExplicitAny: form libraries refuse a schema whose input is `unknown`.
export type AnyInput = any;

/** Throws the core's error for a number that cannot be fitted, and passes any non-number. */
export type Fit = (value: unknown, limits: Limits) => unknown;

export const unchanged: Fit = (value) => value;

/** For a schema that takes anything, or that hands the value to the user's code. */
export function fitAnything(from: Provenance): Fit {
  return from === 'pipe' ? unchanged : defaultValue;
}

/** For a schema that wants neither a number nor a container, but may coerce or name one. */
export function fitScalar(from: Provenance): Fit {
  return from === 'pipe' ? unchanged : defaultNumber;
}

/** The number types distrust a large plain number, such as `1e+21`, unless it is a literal. */
export function fitNumberType(from: Provenance): Fit {
  return from === 'text' ? vouched : unchanged;
}

function vouched(value: unknown): unknown {
  return mayBeRounded(value) && Number.isFinite(value) ? new JsonNumber(`${value}`) : value;
}

export function fitDouble(wantsInteger: boolean): Fit {
  const doubles = float();
  const integers = integer();
  return (value) => {
    if (typeof value === 'number' || !isNumeric(value)) return value;
    const double = doubles.decode(value);
    // A fraction can round to a whole number, and zod would then take it for one.
    if (wantsInteger && Number.isInteger(double)) integers.decode(value);
    if (mayBeRounded(double)) checkDigitsSurvive(`${value}`, double);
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

export function fitBigInt(type: NumberType, from: Provenance): Fit {
  return (value, { budget }) => {
    if (!isNumeric(value)) return value;
    budget.spend(type, value);
    return type.decode((from === 'text' ? vouched(value) : value) as typeof value);
  };
}

/** Gives the allowed value that a number equals exactly, in the type that the schema wrote it. */
export function fitOneOf(values: Iterable<unknown>, from: Provenance): Fit {
  const allowed = new Set(values);
  const numbers = [...allowed].filter(isNumeric);
  return (value) => {
    if (!isNumeric(value) || allowed.has(value)) return value;
    const isDoubtful = from !== 'text' && mayBeRounded(value);
    if (isDoubtful || (typeof value === 'number' && !Number.isFinite(value))) return value;
    const exact = isJsonNumber(value) ? value : new JsonNumber(`${value}`);
    return numbers.find((number) => exact.equals(number)) ?? value;
  };
}

/** `z.object` would take a `JsonNumber` for an object. As a number it gets the usual refusal. */
export function fitContainer(value: unknown): unknown {
  return isJsonNumber(value) ? Number(value.text) : value;
}

/** A discriminated union looks its tag up before any option has seen it. */
export function fitTag(key: string, tags: Iterable<unknown>, from: Provenance): Fit {
  const fit = fitOneOf(tags, from);
  return (value, limits) => {
    if (!isPlainContainer(value)) return fitContainer(value);
    const given = storedMember(value, key);
    const tag = fit(given, limits);
    if (Object.is(tag, given)) return value;
    return mapMembers(value, (member, name) => (name === key ? tag : member));
  };
}

/** For a container that copies the members whose keys it does not know, without any schema. */
export function fitLoose(isKnown: (key: string) => boolean, from: Provenance): Fit {
  if (from === 'pipe') return fitContainer;
  return (value, limits) => {
    if (!isPlainContainer(value)) return fitContainer(value);
    return mapMembers(value, (member, key) => {
      const mayChange = typeof member === 'object' || typeof member === 'bigint';
      return mayChange && !isKnown(`${key}`) ? defaultValue(member, limits) : member;
    });
  };
}
