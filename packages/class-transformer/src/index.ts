// The decorators that throw a `JsonNumberError` for a bad value.

import {
  createDecorators,
  type DecimalDecorator,
  type FloatDecorator,
  type IntegerDecorator,
  type TypeDecorator,
} from './decorators.ts';
import type { FieldOptions } from './field.ts';
import { addTransform } from './transform.ts';

export { parseInstance, stringifyInstance } from './text.ts';

const decorators = createDecorators<FieldOptions>(['each'], (field) => addTransform(field));

/**
 * A bigint from −2^63 to 2^63−1, which `stringify` writes as a bare number.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `int64()` and `each`.
 * @throws `JsonNumberError` from class-transformer's functions, for a value that does not fit.
 * @example
 * class Order { @Int64({ min: 1 }) id!: bigint; }
 */
export const Int64: IntegerDecorator<FieldOptions> = decorators.Int64;

/**
 * A bigint from −2^63 to 2^63−1, written as a string. A bare number is read too.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `int64()` and `each`.
 * @throws `JsonNumberError` from class-transformer's functions, for a value that does not fit.
 * @example
 * class Order { @Int64String() id!: bigint; }
 */
export const Int64String: IntegerDecorator<FieldOptions> = decorators.Int64String;

/**
 * A bigint from 0 to 2^64−1, which `stringify` writes as a bare number.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `uint64()` and `each`.
 * @throws `JsonNumberError` from class-transformer's functions, for a value that does not fit.
 * @example
 * class Order { @Uint64() ids!: bigint[]; }
 */
export const Uint64: IntegerDecorator<FieldOptions> = decorators.Uint64;

/**
 * A bigint from 0 to 2^64−1, written as a string. A bare number is read too.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `uint64()` and `each`.
 * @throws `JsonNumberError` from class-transformer's functions, for a value that does not fit.
 * @example
 * class Order { @Uint64String() id!: bigint; }
 */
export const Uint64String: IntegerDecorator<FieldOptions> = decorators.Uint64String;

/**
 * A `JsonNumber`, or the decimal class that `as` names, which `stringify` writes as a bare number.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `decimal()` and `each`.
 * @throws `JsonNumberError` from class-transformer's functions, for a value that does not fit.
 * @example
 * class Order { @DecimalNumber({ precision: 12, places: 2, as: Big }) total!: Big; }
 */
export const DecimalNumber: DecimalDecorator<FieldOptions> = decorators.DecimalNumber;

/**
 * A `JsonNumber`, or the decimal class that `as` names, written as a string. A bare number is read too.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `decimal()` and `each`.
 * @throws `JsonNumberError` from class-transformer's functions, for a value that does not fit.
 * @example
 * class Order { @DecimalString({ places: 2, min: '0.01' }) total!: JsonNumber; }
 */
export const DecimalString: DecimalDecorator<FieldOptions> = decorators.DecimalString;

/**
 * A number, which `stringify` writes with a point or an exponent: `1.0`.
 * For money use `@DecimalNumber`.
 *
 * @param options Those of `float()` and `each`.
 * @throws `JsonNumberError` from class-transformer's functions, for a value that does not fit.
 * @example
 * class Order { @Float({ places: 2 }) weight!: number; }
 */
export const Float: FloatDecorator<FieldOptions> = decorators.Float;

/**
 * A value of any number type.
 *
 * @param type A built-in or custom number type.
 * @param options `each`.
 * @throws `JsonNumberError` from class-transformer's functions, for a value that does not fit.
 * @example
 * class Order { @Jsonum(int32()) count!: number; }
 */
export const Jsonum: TypeDecorator<FieldOptions> = decorators.Jsonum;
