import {
  decimal,
  type FloatOptions,
  int64,
  integer,
  type JsonNumber,
  type NumberInput,
  uint64,
} from '@jsonum/core';
import {
  type _ZodBigInt,
  type _ZodNumber,
  type _ZodType,
  string,
  ZodBigInt,
  ZodBigIntFormat,
  ZodLazy,
  ZodNumber,
  ZodPipe,
  type ZodString,
  ZodType,
} from 'zod/v4';
import type {
  $ZodBigIntInternals,
  $ZodCheck,
  $ZodCheckMultipleOf,
  $ZodNumberInternals,
  $ZodTypeInternals,
  CheckFn,
  output,
  SomeType,
} from 'zod/v4/core';
import { floatKind } from '../numbers/kinds.ts';
import { type FittedInternals, textClass, valueClass } from '../v4/jsonum.ts';
import {
  type ClassParams,
  type DecimalSchemaFactory,
  exactSchema,
  type IntegerSchemaFactory,
  numberClass,
  numberDef,
  type Params,
} from '../v4/numbers.ts';
import { addBigIntDefault, addBoundMethods, type BoundMethods } from './methods.ts';

export interface ZodJsonumBigInt extends _ZodBigInt<$ZodBigIntInternals<NumberInput>> {}

/** A number held as a plain one: a float, or an integer under `as: 'number'`. */
export interface ZodJsonumFloat extends _ZodNumber<$ZodNumberInternals<NumberInput>> {}

/** A number held as its digits: in a `JsonNumber`, or in the string or the class that `as` names. */
export interface ZodJsonumDigits<Output extends object | string = JsonNumber, Input = NumberInput>
  extends _ZodType<$ZodTypeInternals<Output, Input>>,
    BoundMethods {
  /** Also takes `z.multipleOf()`, which divides exactly. */
  check(...checks: (CheckFn<output<this>> | $ZodCheck<output<this>> | $ZodCheckMultipleOf)[]): this;
}

export interface ZodJsonum<Schema extends SomeType = ZodType>
  extends _ZodType<FittedInternals<Schema>> {
  unwrap(): Schema;
}

type IntegerFactory = IntegerSchemaFactory<
  ZodJsonumBigInt,
  ZodJsonumDigits<string>,
  ZodJsonumFloat
>;
type DecimalFactory = (<Value extends object>(
  params: ClassParams<Value>,
) => ZodJsonumDigits<Value, NumberInput | Value>) &
  DecimalSchemaFactory<ZodJsonumDigits, ZodJsonumDigits<string>>;

const Sized = /* @__PURE__ */ numberClass('ZodJsonumSized', ZodBigIntFormat, addBigIntDefault);
const Integer = /* @__PURE__ */ numberClass('ZodJsonumInteger', ZodBigInt, addBigIntDefault);
const Plain = /* @__PURE__ */ numberClass('ZodJsonumFloat', ZodNumber);
const Digits = /* @__PURE__ */ numberClass('ZodJsonumDigits', ZodType, addBoundMethods);
const fitValue = /* @__PURE__ */ valueClass(ZodLazy);
const fitText = /* @__PURE__ */ textClass(ZodPipe);

/**
 * A bigint from −2^63 to 2^63−1, read from a bare or a quoted number.
 *
 * @param params A message, or zod's `error` with the options of `int64`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * z.jsonumInt64().parse('512281913614499841'); // 512281913614499841n
 */
export const jsonumInt64: IntegerFactory = /* @__PURE__ */ exactSchema(int64, {
  bigint: Sized,
  number: Plain,
  string: Digits,
});

/**
 * A bigint from 0 to 2^64−1, read from a bare or a quoted number.
 *
 * @param params A message, or zod's `error` with the options of `uint64`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * z.jsonumUint64({ as: 'string' }).parse(5); // '5'
 */
export const jsonumUint64: IntegerFactory = /* @__PURE__ */ exactSchema(uint64, {
  bigint: Sized,
  number: Plain,
  string: Digits,
});

/**
 * A bigint of any size, read from a bare or a quoted number.
 *
 * @param params A message, or zod's `error` with the options of `integer`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * z.jsonumInteger({ min: 0 }).parse('1e21'); // 1000000000000000000000n
 */
export const jsonumInteger: IntegerFactory = /* @__PURE__ */ exactSchema(integer, {
  bigint: Integer,
  number: Plain,
  string: Digits,
});

/**
 * An exact decimal, such as money: a `JsonNumber`, or what `as` names.
 *
 * @param params A message, or zod's `error` with the options of `decimal`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * z.jsonumDecimal({ precision: 12, places: 2 }).parse('10.5').text; // '10.50'
 */
export const jsonumDecimal: DecimalFactory = /* @__PURE__ */ exactSchema(decimal, {
  JsonNumber: Digits,
  instance: Digits,
  string: Digits,
});

/**
 * The nearest double, always encoded with a point or an exponent. For money use `jsonumDecimal`.
 *
 * @param params A message, or zod's `error` with the options of `float`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * z.jsonumFloat().parse(parse('3.3333333333333333')); // 3.3333333333333335
 */
export function jsonumFloat(params?: Params<FloatOptions>): ZodJsonumFloat {
  return new Plain(numberDef(params, floatKind)) as ZodJsonumFloat;
}

/**
 * Fits a losslessly parsed value to a schema: each number takes the type the schema asks for.
 *
 * @param schema Any schema. It is not changed.
 * @example
 * z.jsonum(z.object({ id: z.bigint() })).parse(parse('{"id":5}')); // { id: 5n }
 */
export function jsonum<Schema extends SomeType>(schema: Schema): ZodJsonum<Schema> {
  return fitValue(schema) as ZodJsonum<Schema>;
}

/**
 * Decodes JSON text into a schema, reading each number from its literal, and encodes it back.
 *
 * @param schema Any schema. Text that is not JSON is an issue.
 * @example
 * z.jsonumJson(z.object({ id: z.bigint() })).parse('{"id":5}'); // { id: 5n }
 */
export function jsonumJson<Schema extends SomeType>(schema: Schema): ZodPipe<ZodString, Schema> {
  return fitText(string(), schema) as ZodPipe<ZodString, Schema>;
}
