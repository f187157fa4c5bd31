export {
  JsonLimitError,
  type JsonLimitErrorCode,
  JsonNumberError,
  type JsonNumberErrorCode,
  JsonSyntaxError,
  type JsonSyntaxErrorCode,
} from './errors.ts';
export { createJsonum, type Jsonum, parse, stringify } from './jsonum.ts';
export { isJsonNumber, JsonNumber } from './numbers/json-number.ts';
export type { Fields, NumberInput, NumberType } from './numbers/number-type.ts';
export {
  decimal,
  type ExactTypeOptions,
  type FloatOptions,
  float,
  int8,
  int16,
  int32,
  int64,
  integer,
  type NumberTypeOptions,
  uint8,
  uint16,
  uint32,
  uint64,
} from './numbers/types.ts';
export type {
  JsonumOptions,
  ParseOptions,
  Replacer,
  Reviver,
  StringifyOptions,
} from './options.ts';
export type { Path } from './paths/path.ts';
export type { JsonInput } from './scanner/decode.ts';
