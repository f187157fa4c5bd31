// The number type for a format, or for the several formats of a union.

import { JsonNumberError } from '../errors.ts';
import { JsonNumber } from '../numbers/json-number.ts';
import { isNumeric, type NumberType } from '../numbers/number-type.ts';
import { decimal } from '../types/decimal.ts';
import { float } from '../types/float.ts';
import { int8, int16, int32, int64, uint8, uint16, uint32, uint64 } from '../types/integers.ts';
import type { SchemaOptions } from './options.ts';

/** `null` means by value. */
export type FormatTable = ReadonlyMap<string, NumberType | null>;

export function formatTable(overrides: SchemaOptions['formats'] = {}): FormatTable {
  const double = float();
  const table = new Map<string, NumberType | null>([
    ['double', double],
    ['float', double],
  ]);
  for (const create of [int8, int16, int32, int64, uint8, uint16, uint32, uint64, decimal]) {
    const type: NumberType = create();
    table.set(type.name, type);
  }
  for (const [format, type] of Object.entries(overrides))
    if (type !== undefined) table.set(format, type);
  return table;
}

/** The type of a position whose numbers may have any of these formats; `undefined` for by value. */
export function typeOfFormats(
  formats: readonly string[],
  table: FormatTable,
): NumberType | undefined {
  const areIntegers = formats.every((format) => /^(u?int(8|16|32|64)|integer)$/.test(format));
  const deciding = areIntegers ? widestIntegers(formats) : formats;
  const types = Array.from(new Set(deciding.map((format) => table.get(format) ?? undefined)));
  if (types.length <= 1) return types[0];
  return areIntegers && types.every((type) => !!type) ? firstThatFits(types) : undefined;
}

/** A short number, and an integer and a fraction that no double holds. */
const TRIAL_LITERALS = ['1', '9007199254740993', '0.30000000000000001'];

/**
 * Whether a type may stand where it may not apply: each number that it takes must come back with
 * its value, and be no string on the way. A custom type can only be tried.
 */
export function keepsNumbers(type: NumberType): boolean {
  if (type.name === 'float') return false;
  return TRIAL_LITERALS.every((literal) => {
    const number = new JsonNumber(literal);
    try {
      const value = type.decode(number);
      const written = type.encode(value);
      return typeof value !== 'string' && isNumeric(written) && number.equals(written);
    } catch (error) {
      // A number that the type refuses is read by value.
      return error instanceof JsonNumberError;
    }
  });
}

/** Whether the program holds the type's numbers as strings. */
export function holdsStrings(type: NumberType): boolean {
  try {
    return typeof type.decode(new JsonNumber('1')) === 'string';
  } catch {
    return false;
  }
}

function widestIntegers(formats: readonly string[]): readonly string[] {
  const isSigned = formats.some((format) => format[0] !== 'u');
  if (formats.includes('uint64')) return isSigned ? ['int64', 'uint64'] : ['uint64'];
  const widest = ['int64', 'integer'].find((format) => formats.includes(format));
  return widest ? [widest] : formats;
}

function firstThatFits(types: readonly NumberType[]): NumberType {
  const convert = (direction: 'decode' | 'encode') => (value: never) => {
    let refusal: unknown;
    for (const type of types) {
      try {
        return type[direction](value);
      } catch (error) {
        if (!(error instanceof JsonNumberError)) throw error;
        refusal ??= error;
      }
    }
    throw refusal;
  };
  const name = types.map((type) => type.name).join(' or ');
  return { name, decode: convert('decode'), encode: convert('encode') };
}
