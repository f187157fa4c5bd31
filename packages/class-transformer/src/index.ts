// The decorators that throw a `JsonNumberError` for a bad value.

import {
  createDecorators,
  type ExactDecorator,
  type FloatDecorator,
  type IntegerDecorator,
  type TypeDecorator,
} from './decorators.ts';
import type { FieldOptions } from './field.ts';
import { addTransform } from './transform.ts';

export { parseInstance, stringifyInstance } from './text.ts';

const decorators = createDecorators<FieldOptions>(['each'], (field) => addTransform(field));

/** A bigint from −2^63 to 2^63−1, which `stringify` writes as a bare number. */
export const Int64: IntegerDecorator<FieldOptions> = decorators.Int64;
/** A bigint from −2^63 to 2^63−1, written as a string. A bare number is read too. */
export const Int64String: IntegerDecorator<FieldOptions> = decorators.Int64String;
/** A bigint from 0 to 2^64−1, which `stringify` writes as a bare number. */
export const Uint64: IntegerDecorator<FieldOptions> = decorators.Uint64;
/** A bigint from 0 to 2^64−1, written as a string. A bare number is read too. */
export const Uint64String: IntegerDecorator<FieldOptions> = decorators.Uint64String;
/** A `JsonNumber`, which `stringify` writes as a bare number. */
export const DecimalNumber: ExactDecorator<FieldOptions> = decorators.DecimalNumber;
/** A `JsonNumber`, written as a string. A bare number is read too. */
export const DecimalString: ExactDecorator<FieldOptions> = decorators.DecimalString;
/** A number, which `stringify` writes with a point or an exponent: `1.0`. */
export const Float: FloatDecorator<FieldOptions> = decorators.Float;
/** A value of any number type: `@Jsonum(int32())`. */
export const Jsonum: TypeDecorator<FieldOptions> = decorators.Jsonum;
