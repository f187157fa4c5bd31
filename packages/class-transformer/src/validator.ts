// The same decorators, reporting a bad value through class-validator.

import './lone-number.ts';
import { addConstraint, type ConstraintOptions, isOptional } from './constraint.ts';
import {
  createDecorators,
  type DecimalDecorator,
  type FloatDecorator,
  type IntegerDecorator,
  type TypeDecorator,
} from './decorators.ts';

export { parseInstance, stringifyInstance } from './text.ts';

const decorators = createDecorators<ConstraintOptions>(
  ['each', 'message', 'groups', 'always', 'context', 'validateIf'],
  addConstraint,
  isOptional,
);

/**
 * A bigint from −2^63 to 2^63−1, which `stringify` writes as a bare number.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `int64()`, `each`, and class-validator's.
 * @example
 * class Order { @Int64({ min: 1 }) id!: bigint; }
 */
export const Int64: IntegerDecorator<ConstraintOptions> = decorators.Int64;

/**
 * A bigint from −2^63 to 2^63−1, written as a string. A bare number is read too.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `int64()`, `each`, and class-validator's.
 * @example
 * class Order { @Int64String() id!: bigint; }
 */
export const Int64String: IntegerDecorator<ConstraintOptions> = decorators.Int64String;

/**
 * A bigint from 0 to 2^64−1, which `stringify` writes as a bare number.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `uint64()`, `each`, and class-validator's.
 * @example
 * class Order { @Uint64() ids!: bigint[]; }
 */
export const Uint64: IntegerDecorator<ConstraintOptions> = decorators.Uint64;

/**
 * A bigint from 0 to 2^64−1, written as a string. A bare number is read too.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `uint64()`, `each`, and class-validator's.
 * @example
 * class Order { @Uint64String() id!: bigint; }
 */
export const Uint64String: IntegerDecorator<ConstraintOptions> = decorators.Uint64String;

/**
 * A `JsonNumber`, or the decimal class that `as` names, which `stringify` writes as a bare number.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `decimal()`, `each`, and class-validator's.
 * @example
 * class Order { @DecimalNumber({ precision: 12, places: 2, as: Big }) total!: Big; }
 */
export const DecimalNumber: DecimalDecorator<ConstraintOptions> = decorators.DecimalNumber;

/**
 * A `JsonNumber`, or the decimal class that `as` names, written as a string. A bare number is read too.
 * A property declared `string` holds the digits instead.
 *
 * @param options Those of `decimal()`, `each`, and class-validator's.
 * @example
 * class Order { @DecimalString({ places: 2, min: '0.01' }) total!: JsonNumber; }
 */
export const DecimalString: DecimalDecorator<ConstraintOptions> = decorators.DecimalString;

/**
 * A number, which `stringify` writes with a point or an exponent: `1.0`.
 * For money use `@DecimalNumber`.
 *
 * @param options Those of `float()`, `each`, and class-validator's.
 * @example
 * class Order { @Float({ places: 2 }) weight!: number; }
 */
export const Float: FloatDecorator<ConstraintOptions> = decorators.Float;

/**
 * A value of any number type.
 *
 * @param type A built-in or custom number type.
 * @param options `each`, and class-validator's.
 * @example
 * class Order { @Jsonum(int32()) count!: number; }
 */
export const Jsonum: TypeDecorator<ConstraintOptions> = decorators.Jsonum;
