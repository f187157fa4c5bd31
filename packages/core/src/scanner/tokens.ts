// What `Scanner.next` returns. A token below `OBJECT_END` starts a value.
export const OBJECT = 0;
export const ARRAY = 1;
export const STRING = 2;
export const NUMBER = 3;
/** Bare `NaN`, `Infinity` or `-Infinity`, under `allowNonFinite`. */
export const NON_FINITE = 4;
export const BOOLEAN = 5;
export const NULL = 6;
export const OBJECT_END = 7;
export const ARRAY_END = 8;
export const KEY = 9;
export const END = 10;

export type Token =
  | typeof OBJECT
  | typeof ARRAY
  | typeof STRING
  | typeof NUMBER
  | typeof NON_FINITE
  | typeof BOOLEAN
  | typeof NULL
  | typeof OBJECT_END
  | typeof ARRAY_END
  | typeof KEY
  | typeof END;

// What the grammar allows next.
export const WANT_VALUE = 0;
/** A value, after a comma in an array. */
export const WANT_ITEM = 1;
/** A value, or the end of the array just opened. */
export const WANT_FIRST_ITEM = 2;
export const WANT_COLON = 3;
/** A key, after a comma. */
export const WANT_KEY = 4;
/** A key, or the end of the object just opened. */
export const WANT_FIRST_KEY = 5;
/** A comma, or the end of the container or the document. */
export const WANT_DELIMITER = 6;

export type Want =
  | typeof WANT_VALUE
  | typeof WANT_ITEM
  | typeof WANT_FIRST_ITEM
  | typeof WANT_COLON
  | typeof WANT_KEY
  | typeof WANT_FIRST_KEY
  | typeof WANT_DELIMITER;
