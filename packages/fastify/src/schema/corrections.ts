// Says which values of a reply fast-json-stringify would write wrongly, and what is right instead.

import { isJsonNumber, JsonNumberError, type NumberType } from '@jsonum/core';
import {
  ExpansionBudget,
  isInstanceOfAnyCopy,
  isNumberInput,
  isPlainContainer,
} from '@jsonum/core/internal/values';
import { byValue, isHarmless, isInteger, type Numeric, overflows, readString } from '../numbers.ts';
import type { Settings } from '../settings.ts';
import { type Formats, hasIntegerName, isByValue, isFloat } from './formats.ts';
import type { Field } from './position.ts';

/** What must be written for a value. A string is written in quotes. */
export type Correction = Numeric | string;

/** Serves one walk over one reply. */
export class Corrector {
  private readonly formats: Formats;
  private readonly numberClasses: Settings['numberClasses'];
  private readonly hasMoney: boolean;
  private readonly budget = new ExpansionBudget();

  constructor({ formats, numberClasses, hasMoney }: Settings) {
    this.formats = formats;
    this.numberClasses = numberClasses;
    this.hasMoney = hasMoney;
  }

  /** Gives `undefined` if the serializer may have the value as it is. */
  correctionOf(value: unknown, field: Field | undefined): Correction | undefined {
    if (typeof value === 'number') return field && this.ofNumber(value, field);
    if (typeof value === 'string')
      return field && !field.passesStrings ? this.ofString(value, field) : undefined;
    if (typeof value === 'bigint' || isJsonNumber(value)) return this.ofExact(value, field);
    const isInstance = typeof value === 'object' && value !== null && !isPlainContainer(value);
    return isInstance ? this.ofInstance(value, field) : undefined;
  }

  private ofNumber(value: number, { type }: Field): Correction | undefined {
    const lacksPoint = Number.isInteger(value) && isFloat(type);
    if (!Number.isFinite(value) || !(lacksPoint || this.formats.isChosen(type))) return undefined;
    const encoded = this.encode(type, value);
    return typeof encoded === 'bigint' && Number(encoded) === value ? undefined : encoded;
  }

  private ofExact(value: Exclude<Numeric, number>, field: Field | undefined): Correction {
    // A float's type would round it.
    if (!field || !this.formats.isChosen(field.type) || isFloat(field.type)) return value;
    return this.encode(field.type, value) ?? value;
  }

  /** Database drivers give an `int8` or a `numeric` as a string. */
  private ofString(value: string, { type }: Field): Correction | undefined {
    const number = readString(value);
    if (!number) return undefined;
    const isChosen = this.formats.isChosen(type);
    // Under `money`, `'10.50'` stays as it is spelt.
    if (this.hasMoney && !isChosen && !(hasIntegerName(type) && isInteger(number))) return number;
    const read = isHarmless(value) ? undefined : byValue(number);
    const exact = typeof read === 'number' ? undefined : read;
    // No format's own type has a use for `1e9990`, and each refusal would cost an error.
    const hasUse = !(isByValue(type) || overflows(number) || (exact && isFloat(type)));
    return (isChosen || hasUse ? this.encode(type, number) : undefined) ?? exact;
  }

  /** The serializer would call `Number` on a decimal.js value, or on a custom type's. */
  private ofInstance(value: object, field: Field | undefined): Correction | undefined {
    const isNumber = this.numberClasses.some((Class) => isInstanceOfAnyCopy(value, Class));
    const number = isNumber ? readString(`${value}`) : undefined;
    if (number) return this.ofExact(number, field);
    if (!field || field.passesStrings) return undefined;
    const encoded = this.formats.isChosen(field.type) ? this.encode(field.type, value) : undefined;
    return encoded ?? this.ofString(`${value}`, field);
  }

  /** A value that does not fit is written as if its position had no type. */
  private encode(type: NumberType, value: unknown): Correction | undefined {
    this.budget.spend(type, value);
    try {
      const encoded = type.encode(value);
      return isNumberInput(encoded) ? encoded : undefined;
    } catch (error) {
      if (error instanceof JsonNumberError) return undefined;
      throw error;
    }
  }
}
