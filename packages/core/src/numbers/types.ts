// The built-in number types.

import { BOOLEAN, checkOptions, oneOf, type Rule, wholeNumber } from '../check-options.ts';
import { JsonNumberError } from '../errors.ts';
import { clip, show } from '../show.ts';
import { fitsPlaces, MAX_DIGITS, toFixed } from './decimal.ts';
import {
  isJsonNumber,
  type JsonNumber,
  literalOf,
  refusal,
  toInteger,
  wrapScanned,
} from './json-number.ts';
import { isIntegerLiteral, isLiteral } from './literal.ts';
import type { NumberInput, NumberType } from './number-type.ts';

export interface NumberTypeOptions {
  /** Whether bare numbers, quoted ones or both are read. Default: `'both'`. */
  accept?: 'both' | 'bare' | 'quoted' | undefined;
  /** Whether the number is written as a string. Default: `false`. */
  quoted?: boolean | undefined;
}

export interface ExactTypeOptions extends NumberTypeOptions {
  /** Gives the program the digits as a string. */
  as?: 'string' | undefined;
}

export interface FloatOptions extends NumberTypeOptions {
  /** Writes exactly this many digits after the point. */
  places?: number | undefined;
  /** Rounds to `places`, half away from zero, rather than throwing `inexact`. */
  round?: boolean | undefined;
}

/** Makes a number type whose values are `Value`, or strings under `as: 'string'`. */
export interface ExactTypeFactory<Value> {
  (options: ExactTypeOptions & { as: 'string' }): NumberType<string>;
  (options?: NumberTypeOptions & { as?: undefined }): NumberType<Value>;
  (options?: ExactTypeOptions): NumberType<Value | string>;
}

function checkTypeOptions(options: NumberTypeOptions, rules: Record<string, Rule>): void {
  checkOptions(options, { accept: oneOf('both', 'bare', 'quoted'), quoted: BOOLEAN, ...rules });
}

/** The literal that any form of input stands for, provided that `accept` allows the form. */
function readLiteral(input: unknown, name: string, accept: NumberTypeOptions['accept']): string {
  let literal: string;
  if (isJsonNumber(input)) literal = literalOf(input);
  else if (Object.is(input, -0)) literal = '-0';
  else if (typeof input === 'bigint' || Number.isFinite(input) || isLiteral(input))
    literal = `${input}`;
  else throw refusal('not_a_number', name, show(input));

  if (typeof input !== 'string') {
    if (accept === 'quoted') throw refusal('bare', `${name} in quotes`, clip(literal));
  } else if (accept === 'bare') {
    throw refusal('quoted', `${name} without quotes`, show(input));
  } else if (input.length > MAX_DIGITS) {
    // The scanner's limit on the length of a number never sees one inside a string.
    throw refusal('out_of_range', `${name} of at most ${MAX_DIGITS} characters`, show(input));
  }
  return literal;
}

function exactType<Value>(
  name: string,
  convert: (literal: string) => Value,
): ExactTypeFactory<Value> {
  function read(input: unknown, accept?: NumberTypeOptions['accept']): Value {
    const literal = readLiteral(input, name, accept);
    if (typeof input === 'number' && Math.abs(input) > Number.MAX_SAFE_INTEGER) {
      throw new JsonNumberError(
        'already_rounded',
        `Expected ${name}, found the plain number ${literal}, which may already have been rounded; ` +
          "parse the JSON with jsonum (with keep: 'all' if it has an exponent) or send a string",
      );
    }
    return convert(literal);
  }

  return ((options: ExactTypeOptions = {}): NumberType<Value | string> => {
    checkTypeOptions(options, { as: oneOf('string') });
    const { accept, quoted, as } = options;
    return {
      name,
      decode: (input) => (as ? `${read(input, accept)}` : read(input, accept)),
      encode: (value) => (quoted ? `${read(value)}` : read(value)),
    };
  }) as ExactTypeFactory<Value>;
}

function sizedInteger<Value>(kind: 'int' | 'uint', bits: number): ExactTypeFactory<Value> {
  const name = kind + bits;
  const min = kind === 'int' ? -(1n << BigInt(bits - 1)) : 0n;
  const max = min + (1n << BigInt(bits)) - 1n;
  return exactType(name, (literal) => {
    let value = max + 1n;
    if (literal.length < 22 && isIntegerLiteral(literal)) value = BigInt(literal);
    // Nothing far out of range is written out in full only to be refused.
    else if (Math.abs(Number(literal)) < 1e22)
      value = toInteger(literal, `a whole number (${name})`);
    if (value < min || value > max) {
      throw refusal('out_of_range', `${name} (${min} to ${max})`, clip(literal));
    }
    return (bits < 64 ? Number(value) : value) as Value;
  });
}

/** A number from −128 to 127. */
export const int8: ExactTypeFactory<number> = /* @__PURE__ */ sizedInteger('int', 8);
/** A number from −32,768 to 32,767. */
export const int16: ExactTypeFactory<number> = /* @__PURE__ */ sizedInteger('int', 16);
/** A number from −2^31 to 2^31−1. */
export const int32: ExactTypeFactory<number> = /* @__PURE__ */ sizedInteger('int', 32);
/** A bigint from −2^63 to 2^63−1. */
export const int64: ExactTypeFactory<bigint> = /* @__PURE__ */ sizedInteger('int', 64);
/** A number from 0 to 255. */
export const uint8: ExactTypeFactory<number> = /* @__PURE__ */ sizedInteger('uint', 8);
/** A number from 0 to 65,535. */
export const uint16: ExactTypeFactory<number> = /* @__PURE__ */ sizedInteger('uint', 16);
/** A number from 0 to 2^32−1. */
export const uint32: ExactTypeFactory<number> = /* @__PURE__ */ sizedInteger('uint', 32);
/** A bigint from 0 to 2^64−1. */
export const uint64: ExactTypeFactory<bigint> = /* @__PURE__ */ sizedInteger('uint', 64);

/** A bigint of any size. */
export const integer: ExactTypeFactory<bigint> = /* @__PURE__ */ exactType('integer', (literal) =>
  toInteger(literal, 'a whole number (integer)'),
);

/** A `JsonNumber`, which keeps the literal unchanged. */
export const decimal: ExactTypeFactory<JsonNumber> = /* @__PURE__ */ exactType(
  'decimal',
  wrapScanned,
);

/** The nearest double, always written with a point or an exponent. */
export function float(options: FloatOptions = {}): NumberType<number> {
  checkTypeOptions(options, { places: wholeNumber(1, 100), round: BOOLEAN });
  const { accept, quoted, places, round } = options;

  function spell(double: number): string {
    const literal = readLiteral(double, 'float', 'both');
    if (places === undefined) return /[.e]/.test(literal) ? literal : `${literal}.0`;
    if (!round && !fitsPlaces(literal, places)) {
      throw refusal(
        'inexact',
        `a float with at most ${places} decimal places, or round: true`,
        literal,
      );
    }
    return (literal === '-0' ? '-' : '') + toFixed(literal, places);
  }

  return {
    name: 'float',
    decode: (input) => readDouble(input, accept),
    encode(value): JsonNumber | string {
      const double = readDouble(value, 'both');
      if (!Number.isFinite(double)) return `${double}`;
      return quoted ? spell(double) : wrapScanned(spell(double));
    },
  };
}

function readDouble(input: NumberInput, accept: NumberTypeOptions['accept']): number {
  // JSON has no bare form for these, so they are read whatever `accept` says.
  if (input === 'NaN' || input === 'Infinity' || input === '-Infinity') return Number(input);
  if (typeof input === 'number' && !Number.isFinite(input)) return input;
  const literal = readLiteral(input, 'float', accept);
  const double = Number(literal);
  if (Number.isFinite(double)) return double;
  throw refusal('out_of_range', 'a float within the range of a double', clip(literal));
}
