import { oneOf } from '../check-options.ts';
import { inexact, toInteger } from '../numbers/json-number.ts';
import type { NumberType } from '../numbers/number-type.ts';
import {
  type Accept,
  checkNotRounded,
  checkTypeOptions,
  type ExactTypeOptions,
  type NumberTypeOptions,
  readLiteral,
} from './input.ts';
import { checkRange, createRange, outOfRange } from './range.ts';
import { withTraits } from './traits.ts';

export interface IntegerTypeOptions extends NumberTypeOptions {
  /** Gives the program the digits as a string, or a plain number that must be a safe integer. */
  as?: 'string' | 'number' | undefined;
}

/** Makes an integer type whose values are `Value`, or what the option `as` names. */
export interface IntegerTypeFactory<Value> {
  (options: NumberTypeOptions & { as: 'string' }): NumberType<string>;
  (options: NumberTypeOptions & { as: 'number' }): NumberType<number>;
  (options?: NumberTypeOptions & { as?: undefined }): NumberType<Value>;
  (options: ExactTypeOptions | undefined): NumberType<Value | string>;
  (options: IntegerTypeOptions | undefined): NumberType<Value | string | number>;
  // `ReturnType` and `Parameters` read the last signature, so it must stay this one.
  (options?: ExactTypeOptions): NumberType<Value | string>;
}

/** An integer type without `bits` takes any size. */
function createInteger(kind: string, bits: number, options: IntegerTypeOptions): NumberType {
  checkTypeOptions(options, { as: oneOf('string', 'number') });
  const { accept, quoted = false, as } = options;
  const name = bits ? kind + bits : kind;
  const ownMin = kind === 'int' ? -(1n << BigInt(bits - 1)) : 0n;
  const ownMax = ownMin + (1n << BigInt(bits)) - 1n;
  const range = bits ? createRange(options, ownMin, ownMax) : createRange(options);
  const hasOwnRange = options.min === undefined && options.max === undefined;
  const holdsNumber = as === 'number' || (bits > 0 && bits < 64);

  // A value strictly between the doubles nearest to the limits is within the limits themselves.
  const low = Number(range.min?.text ?? -Infinity);
  const high = Number(range.max?.text ?? Infinity);

  function surelyFits(value: unknown): value is number {
    return (
      typeof value === 'number' &&
      Number.isSafeInteger(value) &&
      (hasOwnRange ? value >= low && value <= high : value > low && value < high)
    );
  }

  function isOwnBigint(value: unknown): value is bigint {
    if (typeof value !== 'bigint' || !hasOwnRange || holdsNumber) return false;
    return !bits || (value >= ownMin && value <= ownMax);
  }

  function read(input: unknown, form: Accept): number | bigint {
    // The two commonest inputs need no literal.
    if (form !== 'quoted') {
      // Adding zero turns -0, which is no integer, into 0.
      if (surelyFits(input)) return holdsNumber ? input + 0 : BigInt(input);
      if (isOwnBigint(input)) return input;
    }
    const literal = readLiteral(input, name, form);
    if (as !== 'number') checkNotRounded(input, name);
    const double = Number(literal);
    // Nothing far out of range is written out in full only to be refused.
    if (bits && Math.abs(double) >= 1e22) throw outOfRange(literal, range, name);
    const value = toInteger(literal, `a whole number (${name})`);
    if (double <= low || double >= high) checkRange(literal, range, name);
    if (holdsNumber && !Number.isSafeInteger(double)) throw inexact(literal);
    return holdsNumber ? double + 0 : value;
  }

  return withTraits<unknown>(
    {
      name,
      decode: (input) => (as === 'string' ? `${read(input, accept)}` : read(input, accept)),
      encode: (value) => (quoted ? `${read(value, 'both')}` : read(value, 'both')),
    },
    {
      ...range,
      needsSpelling: false,
      expandsExponents: !bits,
      quoted,
      writesAsIs: (value) => !quoted && (isOwnBigint(value) || surelyFits(value)),
    },
  );
}

function integerType<Value>(kind: 'int' | 'uint' | 'integer', bits = 0): IntegerTypeFactory<Value> {
  return ((options: IntegerTypeOptions = {}) =>
    createInteger(kind, bits, options)) as IntegerTypeFactory<Value>;
}

/** A number from −128 to 127. */
export const int8: IntegerTypeFactory<number> = /* @__PURE__ */ integerType('int', 8);
/** A number from −32,768 to 32,767. */
export const int16: IntegerTypeFactory<number> = /* @__PURE__ */ integerType('int', 16);
/**
 * A number from −2^31 to 2^31−1.
 *
 * @param options `accept`, `quoted`, `as`, `min` and `max`.
 * @throws `TypeError` for a wrong option.
 * @example
 * parse('{"count":"7"}', { fields: { count: int32() } }); // { count: 7 }
 */
export const int32: IntegerTypeFactory<number> = /* @__PURE__ */ integerType('int', 32);
/**
 * A bigint from −2^63 to 2^63−1.
 *
 * @param options `accept`, `quoted`, `as`, `min` and `max`.
 * @throws `TypeError` for a wrong option.
 * @example
 * parse('{"id":7}', { fields: { id: int64() } }); // { id: 7n }
 */
export const int64: IntegerTypeFactory<bigint> = /* @__PURE__ */ integerType('int', 64);
/** A number from 0 to 255. */
export const uint8: IntegerTypeFactory<number> = /* @__PURE__ */ integerType('uint', 8);
/** A number from 0 to 65,535. */
export const uint16: IntegerTypeFactory<number> = /* @__PURE__ */ integerType('uint', 16);
/** A number from 0 to 2^32−1. */
export const uint32: IntegerTypeFactory<number> = /* @__PURE__ */ integerType('uint', 32);
/**
 * A bigint from 0 to 2^64−1.
 *
 * @param options `accept`, `quoted`, `as`, `min` and `max`.
 * @throws `TypeError` for a wrong option.
 * @example
 * stringify({ id: 7n }, { fields: { id: uint64({ quoted: true }) } }); // '{"id":"7"}'
 */
export const uint64: IntegerTypeFactory<bigint> = /* @__PURE__ */ integerType('uint', 64);
/**
 * A bigint of any size.
 *
 * @param options `accept`, `quoted`, `as`, `min` and `max`.
 * @throws `TypeError` for a wrong option.
 * @example
 * parse('{"wei":1e21}', { fields: { wei: integer() } }); // { wei: 10n ** 21n }
 */
export const integer: IntegerTypeFactory<bigint> = /* @__PURE__ */ integerType('integer');
