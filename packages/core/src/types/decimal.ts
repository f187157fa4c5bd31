import { BOOLEAN, wholeNumber } from '../check-options.ts';
import { type JsonNumber, wrapScanned } from '../numbers/json-number.ts';
import type { NumberType } from '../numbers/number-type.ts';
import { AS_RULE, type DecimalClass, fromInstance, toInstance } from './decimal-class.ts';
import {
  type Accept,
  checkNotRounded,
  checkTypeOptions,
  type ExactTypeOptions,
  readLiteral,
} from './input.ts';
import { checkPlacesOptions, greatestOf, type PlacesOptions, withPlaces } from './places.ts';
import { checkRange, createRange } from './range.ts';
import { withTraits } from './traits.ts';

export interface DecimalOptions extends ExactTypeOptions, PlacesOptions {}

export interface DecimalClassOptions<Value = object> extends Omit<DecimalOptions, 'as'> {
  /** Gives the program an instance of this class, such as big.js's `Big` or Prisma's `Decimal`. */
  as: DecimalClass<Value>;
}

/** Makes a number type whose values are `JsonNumber`s, or what the option `as` names. */
export interface DecimalFactory {
  <Value extends object>(options: DecimalClassOptions<Value>): NumberType<Value>;
  (options: DecimalOptions & { as: 'string' }): NumberType<string>;
  (options?: DecimalOptions & { as?: undefined }): NumberType<JsonNumber>;
  // `ReturnType` and `Parameters` read the last signature, so it must stay this one.
  (options?: DecimalOptions): NumberType<JsonNumber | string>;
}

function createDecimal(options: DecimalOptions | DecimalClassOptions = {}): NumberType {
  checkTypeOptions(options, {
    as: AS_RULE,
    places: wholeNumber(0, 100),
    round: BOOLEAN,
    precision: wholeNumber(1, 1000),
  });
  checkPlacesOptions(options);
  const { accept, quoted = false, as, places, round } = options;
  const name = 'decimal';
  const Class = typeof as === 'function' ? as : undefined;
  const greatest = greatestOf(options);
  const range = createRange(options, greatest && `-${greatest}`, greatest);
  const keepsAny = !range.min && !range.max && accept !== 'quoted' && !as && places === undefined;
  const toInput = (value: unknown): unknown => (Class ? fromInstance(value, Class) : value);

  function read(value: unknown, form: Accept): string {
    const input = toInput(value);
    // An instance is neither bare nor quoted.
    const literal = readLiteral(input, name, input === value ? form : 'both');
    checkNotRounded(input, name);
    if (places !== undefined) return withPlaces(literal, places, round, range);
    checkRange(literal, range, name);
    return literal;
  }

  return withTraits<unknown>(
    {
      name,
      decode(input): unknown {
        const literal = read(input, accept);
        if (Class) return toInstance(literal, Class);
        return as === 'string' ? literal : wrapScanned(literal);
      },
      encode: (value) => (quoted ? read(value, 'both') : wrapScanned(read(value, 'both'))),
    },
    {
      ...range,
      needsSpelling: true,
      quoted,
      readsAs: keepsAny ? 'JsonNumber' : undefined,
      expandsExponents: places !== undefined,
      respells: places !== undefined,
      toInput,
    },
  );
}

/**
 * An exact decimal, such as money: a `JsonNumber`, or what `as` names. Without `places` it keeps
 * the literal unchanged.
 *
 * @param options `places`, `round`, `precision` and `as`, beside `accept`, `quoted`, `min` and `max`.
 * @throws `TypeError` for a wrong option.
 * @example
 * parse('{"net":10.5}', { fields: { net: decimal({ places: 2 }) } }).net.text; // '10.50'
 */
export const decimal: DecimalFactory = createDecimal as DecimalFactory;
