// The number type of each format in a route's schema.

import { decimal, isJsonNumber, type NumberType } from '@jsonum/core';
import { FRACTIONAL_FORMATS } from '@jsonum/core/internal/schema';
import type { SchemaOptions } from '@jsonum/core/schema';
import { byValue, type Numeric, nearestDouble } from '../numbers.ts';

type Table = Readonly<Record<string, NumberType | null>>;

export const INTEGER_FORMATS: readonly string[] = [8, 16, 32, 64].flatMap((bits) => [
  `int${bits}`,
  `uint${bits}`,
]);

// A schema without a format has one of these types, so that its position is known to take a number.
const INTEGER = unchecked('integer', byValue);
const ANY_NUMBER = unchecked('number', byValue);
const PLAIN_NUMBER = unchecked('number', (value) => {
  const read = byValue(value);
  return isJsonNumber(read) ? nearestDouble(read) : read;
});

/** Stands where a pattern of the option `fields` has already given a value its type. */
export const ALREADY_TYPED: NumberType = unchecked('number', (value) => value);

const AS_WRITTEN = decimal({ accept: 'bare' });

function unchecked(name: string, decode: (value: Numeric) => Numeric): NumberType {
  return { name, decode, encode: (value) => value };
}

export function isByValue(type: NumberType): boolean {
  return type === INTEGER || type === PLAIN_NUMBER || type === ANY_NUMBER;
}

export function isFloat(type: NumberType): boolean {
  return type.name === 'float';
}

export class Formats {
  /** The types that handlers get. */
  readonly types: Table;
  /** For parsing: keeps the literal wherever a type will want it, and converts nothing else. */
  readonly spellings: Table;
  /** One type for all, so that even a union of formats shows that its position takes a number. */
  readonly alike: Table;
  private readonly chosen = new Set<NumberType>();

  constructor(formats: NonNullable<SchemaOptions['formats']>) {
    const types: Record<string, NumberType> = { integer: INTEGER, number: PLAIN_NUMBER };
    const spellings: Record<string, NumberType | null> = { decimal: AS_WRITTEN };
    for (const format of [...INTEGER_FORMATS, 'double', 'float']) spellings[format] = null;
    for (const [format, type] of Object.entries(formats)) {
      if (type === undefined) continue;
      types[format] = type ?? (FRACTIONAL_FORMATS.includes(format) ? ANY_NUMBER : INTEGER);
      spellings[format] = !type || isFloat(type) || hasIntegerName(type) ? null : AS_WRITTEN;
      if (type) this.chosen.add(type);
    }
    this.types = types;
    this.spellings = spellings;
    const names = Object.keys({ ...types, ...spellings });
    this.alike = Object.fromEntries(names.map((format) => [format, ANY_NUMBER]));
  }

  /** Whether a type comes from the option `formats`, and so may have limits or forms of its own. */
  isChosen(type: NumberType): boolean {
    return this.chosen.has(type);
  }

  /** Whether a format's type may write a plain number in a way of its own. */
  spellsNumbers(format: string): boolean {
    const type = this.types[format];
    return type ? this.isChosen(type) : format === 'double' || format === 'float';
  }
}

export function hasIntegerName({ name }: NumberType): boolean {
  return name.startsWith('int') || name.startsWith('uint');
}
