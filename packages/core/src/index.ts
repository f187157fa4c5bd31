export { createDropIn } from './drop-in.ts';
export {
  JsonLimitError,
  type JsonLimitErrorCode,
  JsonNumberError,
  type JsonNumberErrorCode,
  JsonSyntaxError,
  type JsonSyntaxErrorCode,
} from './errors.ts';
export type { Fields, FieldsOption } from './fields/fields.ts';
export { createJsonum, type Jsonum, parse, stringify } from './jsonum.ts';
export type { IdNames } from './names/options.ts';
export { isJsonNumber, JsonNumber } from './numbers/json-number.ts';
export type { NumberInput, NumberType } from './numbers/number-type.ts';
export type {
  JsonumOptions,
  ParseOptions,
  Replacer,
  Reviver,
  StringifyOptions,
} from './options.ts';
export type { Path } from './paths/path.ts';
export type { JsonInput } from './scanner/decode.ts';
export { type DecimalClassOptions, type DecimalOptions, decimal } from './types/decimal.ts';
export { type FloatOptions, float } from './types/float.ts';
export type { ExactTypeOptions, NumberTypeOptions } from './types/input.ts';
export {
  type IntegerTypeOptions,
  int8,
  int16,
  int32,
  int64,
  integer,
  uint8,
  uint16,
  uint32,
  uint64,
} from './types/integers.ts';
