import { brand } from '../brand.ts';
import { JsonNumberError, type JsonNumberErrorCode } from '../errors.ts';
import { clip, show } from '../show.ts';
import { compareLiterals, fitsPlaces, toFixed, toPrecision } from './decimal.ts';
import { exactDouble, isUnsafeInteger, plainNumber } from './double.ts';
import { isIntegerLiteral, isLiteral } from './literal.ts';

export type Numeric = JsonNumber | bigint | number;

/** Lets the parser skip the check of a literal that it has just scanned. */
const SCANNED = {};

const CHECKED_TEXT: unique symbol = Symbol();

// The public type is an interface beside a constant, as `Date` is. For a property whose type is a
// class, Nest's swagger plug-in imports the file that declares it, which no package can export.

/**
 * An immutable number, held as its JSON literal. It compares and formats exactly.
 *
 * @example
 * const price = new JsonNumber('10.50');
 * stringify({ price }); // '{"price":10.50}'
 */
export interface JsonNumber {
  /** The literal. */
  readonly text: string;
  toString(): string;
  /** The nearest double. Throws for an integer beyond ±(2^53−1), so `'/' + id` cannot round. */
  valueOf(): number;
  /** The number with exactly this value, or a `JsonNumberError`. */
  toNumber(): number;
  /** The bigint with exactly this value, or a `JsonNumberError`. */
  toBigInt(): bigint;
  /** As on a number, but from the literal, and never in exponent form. */
  toFixed(places?: number): string;
  /** As on a number, but from the literal. */
  toPrecision(precision?: number): string;
  /** As on a number, but from the literal. */
  toLocaleString(locales?: string | string[], options?: Intl.NumberFormatOptions): string;
  /** -1, 0 or 1 as this value is below, equal to or above the other, exactly. */
  compare(other: Numeric): -1 | 0 | 1;
  equals(other: Numeric): boolean;
  /** For native `JSON.stringify`: a number, or the digits as a string where a double is unsafe. */
  toJSON(): number | string;
}

/** What the class has beyond its public type. */
interface Internals {
  new (text?: string, scanned?: object): JsonNumber;
  [CHECKED_TEXT](number: object): string | false | undefined;
}

// Its type has no name, which a user's own declarations would have to import.
export const JsonNumber: {
  /**
   * Refuses anything but a JSON number literal. With no argument it gives a blank whose `text` can
   * be set once, because class-transformer copies every instance that way.
   *
   * @param text A literal such as `'10.50'` or `'1e400'`.
   * @throws `JsonNumberError` for any other text.
   */
  new (text?: string): JsonNumber;
  readonly prototype: JsonNumber;
} = class {
  // Only declared, because a blank must be able to define it as a setter.
  declare readonly text: string;

  // A second reference to `text`, which proves that it was checked here.
  #checked: string | undefined;

  /** Only code inside the class can read a private field, and React Native has no `static {}`. */
  static [CHECKED_TEXT](number: object): string | false | undefined {
    return #checked in number && number.#checked;
  }

  constructor(text?: string, scanned?: object) {
    // biome-ignore lint/complexity/noArguments: a rest parameter would cost an array for each number
    if (arguments.length > 0) {
      this.#checked = scanned === SCANNED ? text! : checkLiteral(text);
      this.text = this.#checked;
      Object.freeze(this);
    } else {
      Object.defineProperty(this, 'text', BLANK_TEXT);
    }
  }

  toString(): string {
    return literalOf(this);
  }

  valueOf(): number {
    const literal = literalOf(this);
    if (isUnsafeInteger(literal)) throw inexact(literal);
    return Number(literal);
  }

  toNumber(): number {
    const literal = literalOf(this);
    const double = exactDouble(literal);
    if (Number.isNaN(double)) throw inexact(literal);
    return double;
  }

  toBigInt(): bigint {
    return toInteger(literalOf(this), 'an integer');
  }

  toFixed(places?: number): string {
    return toFixed(literalOf(this), digitCount(places, 0));
  }

  toPrecision(precision?: number): string {
    if (precision === undefined) return literalOf(this);
    return toPrecision(literalOf(this), digitCount(precision, 1));
  }

  toLocaleString(locales?: string | string[], options?: Intl.NumberFormatOptions): string {
    const literal = literalOf(this);
    // Intl reads a string exactly, but only within the range of a double.
    const value = Number.isFinite(Number(literal)) ? literal : this.toBigInt();
    return new Intl.NumberFormat(locales, options).format(value as bigint);
  }

  compare(other: Numeric): -1 | 0 | 1 {
    const literal = literalOf(this);
    if (other === Infinity || other === -Infinity) return other > 0 ? -1 : 1;
    if (typeof other === 'bigint' || Number.isFinite(other) || isJsonNumber(other)) {
      return compareLiterals(literal, `${other}`);
    }
    throw refusal('not_a_number', 'a number', show(other));
  }

  equals(other: Numeric): boolean {
    return !Number.isNaN(other) && this.compare(other) === 0;
  }

  toJSON(): number | string {
    const literal = literalOf(this);
    const double = plainNumber(literal);
    return Number.isNaN(double) ? literal : double;
  }
};

const MARK = brand(JsonNumber, 'JsonNumber');

// Methods that other libraries look for.
Object.defineProperties(JsonNumber.prototype, {
  [Symbol.for('nodejs.util.inspect.custom')]: {
    value(this: JsonNumber): string {
      return `JsonNumber(${this.text ?? ''})`;
    },
  },
  // React renders what this yields. Unlike `Symbol.iterator`, it makes no one else see a list.
  '@@iterator': {
    value(this: JsonNumber): Iterator<string> {
      return [literalOf(this)][Symbol.iterator]();
    },
  },
  // pg sends this as a query's parameter.
  toPostgres: { value: JsonNumber.prototype.toString },
});

const BLANK_TEXT: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  set(this: JsonNumber, text: unknown): void {
    Object.freeze(Object.defineProperty(this, 'text', { value: checkLiteral(text) }));
  },
};

/** Whether a value is a `JsonNumber`, from this copy of the package or any other. */
export function isJsonNumber(value: unknown): value is JsonNumber {
  return typeof value === 'object' && value !== null && MARK in value;
}

/** Wraps a literal that is known to be valid. */
export function wrapScanned(literal: string): JsonNumber {
  return new (JsonNumber as unknown as Internals)(literal, SCANNED);
}

/** The literal, checked: the object may be a blank, an imitation or from another copy. */
export function literalOf(number: JsonNumber): string {
  return (JsonNumber as unknown as Internals)[CHECKED_TEXT](number) || checkLiteral(number.text);
}

/** The bigint with exactly the literal's value. `expected` words the refusal of a fraction. */
export function toInteger(literal: string, expected: string): bigint {
  if (isIntegerLiteral(literal)) return BigInt(literal);
  if (fitsPlaces(literal, 0)) return BigInt(toFixed(literal, 0));
  throw refusal('not_an_integer', expected, clip(literal));
}

/** Reads the argument of `toFixed` or `toPrecision` as a number's methods do. */
function digitCount(argument: number | undefined, least: number): number {
  const count = Math.trunc(argument ?? 0) || 0;
  if (count >= least && count <= 100) return count;
  throw new RangeError(`Expected ${least} to 100 digits, found ${show(argument)}`);
}

function checkLiteral(text: unknown): string {
  if (isLiteral(text)) return text as string;
  throw refusal('not_a_number', 'a JSON number literal as a string', show(text));
}

export function refusal(
  code: JsonNumberErrorCode,
  expected: string,
  found: string,
): JsonNumberError {
  return new JsonNumberError(code, `Expected ${expected}, found ${found}`);
}

export function inexact(literal: string): JsonNumberError {
  return refusal('inexact', 'a value that is safe as a plain number', clip(literal));
}
