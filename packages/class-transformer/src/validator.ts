// The same decorators, reporting a bad value through class-validator.

import './lone-number.ts';
import { addConstraint, type ConstraintOptions, isOptional } from './constraint.ts';
import {
  createDecorators,
  type ExactDecorator,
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

/** A bigint from −2^63 to 2^63−1, which `stringify` writes as a bare number. */
export const Int64: IntegerDecorator<ConstraintOptions> = decorators.Int64;
/** A bigint from −2^63 to 2^63−1, written as a string. A bare number is read too. */
export const Int64String: IntegerDecorator<ConstraintOptions> = decorators.Int64String;
/** A bigint from 0 to 2^64−1, which `stringify` writes as a bare number. */
export const Uint64: IntegerDecorator<ConstraintOptions> = decorators.Uint64;
/** A bigint from 0 to 2^64−1, written as a string. A bare number is read too. */
export const Uint64String: IntegerDecorator<ConstraintOptions> = decorators.Uint64String;
/** A `JsonNumber`, which `stringify` writes as a bare number. */
export const DecimalNumber: ExactDecorator<ConstraintOptions> = decorators.DecimalNumber;
/** A `JsonNumber`, written as a string. A bare number is read too. */
export const DecimalString: ExactDecorator<ConstraintOptions> = decorators.DecimalString;
/** A number, which `stringify` writes with a point or an exponent: `1.0`. */
export const Float: FloatDecorator<ConstraintOptions> = decorators.Float;
/** A value of any number type: `@Jsonum(int32())`. */
export const Jsonum: TypeDecorator<ConstraintOptions> = decorators.Jsonum;
