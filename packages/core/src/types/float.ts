import { BOOLEAN, wholeNumber } from '../check-options.ts';
import { fitsPlaces, toFixed } from '../numbers/decimal.ts';
import { type JsonNumber, refusal, wrapScanned } from '../numbers/json-number.ts';
import type { NumberInput, NumberType } from '../numbers/number-type.ts';
import { clip } from '../show.ts';
import { type Accept, checkTypeOptions, type NumberTypeOptions, readLiteral } from './input.ts';
import { checkRange, createRange, outOfRange } from './range.ts';
import { withTraits } from './traits.ts';

export interface FloatOptions extends NumberTypeOptions {
  /**
   * Writes exactly this many digits after the point. For money use `decimal({ places })`: a float is
   * a double, which turns 90071992547409.93 into 90071992547409.94.
   */
  places?: number | undefined;
  /** Rounds to `places`, half away from zero, rather than throwing `inexact`. */
  round?: boolean | undefined;
}

/**
 * The nearest double, always written with a point or an exponent.
 *
 * @param options `places` and `round`, beside `accept`, `quoted`, `min` and `max`.
 * @throws `TypeError` for a wrong option.
 * @example
 * stringify({ scale: 2 }, { fields: { scale: float() } }); // '{"scale":2.0}'
 */
export function float(options: FloatOptions = {}): NumberType<number> {
  checkTypeOptions(options, { places: wholeNumber(1, 100), round: BOOLEAN });
  const { accept, quoted = false, places, round } = options;
  const name = 'float';
  const range = createRange(options);
  const hasLimits = !!(range.min || range.max);
  const isPlain = !hasLimits && !quoted && places === undefined;

  function read(input: NumberInput, form: Accept): number {
    if (Number.isFinite(input) && !hasLimits && form !== 'quoted') return input as number;
    // JSON has no bare form for these, so they are read whatever `accept` says.
    if (isNonFinite(input)) return readNonFinite(Number(input));
    const literal = readLiteral(input, name, form);
    checkRange(literal, range, name);
    const double = Number(literal);
    if (Number.isFinite(double)) return double;
    throw refusal('out_of_range', 'a float within the range of a double', clip(literal));
  }

  function readNonFinite(double: number): number {
    const isAllowed = Number.isNaN(double) ? !hasLimits : !(double > 0 ? range.max : range.min);
    if (isAllowed) return double;
    throw outOfRange(`${double}`, range, name);
  }

  function spell(double: number): string {
    const literal = Object.is(double, -0) ? '-0' : `${double}`;
    if (places === undefined) {
      return Number.isInteger(double) && Math.abs(double) < 1e21 ? `${literal}.0` : literal;
    }
    if (!round && !fitsPlaces(literal, places)) {
      throw refusal(
        'inexact',
        `a float with at most ${places} decimal places, or round: true`,
        literal,
      );
    }
    return (literal === '-0' ? '-' : '') + toFixed(literal, places);
  }

  return withTraits(
    {
      name,
      decode: (input) => read(input, accept),
      encode(value): JsonNumber | string {
        const double = read(value, 'both');
        if (!Number.isFinite(double)) return `${double}`;
        const literal = spell(double);
        // Rounding may have carried the value past a limit.
        if (hasLimits) checkRange(literal, range, name);
        return quoted ? literal : wrapScanned(literal);
      },
    },
    {
      ...range,
      needsSpelling: false,
      quoted,
      readsAs: hasLimits || accept === 'quoted' ? undefined : 'double',
      writesAsIs: (value) => isPlain && Number.isFinite(value) && !Number.isInteger(value),
    },
  );
}

function isNonFinite(input: NumberInput): boolean {
  if (typeof input === 'number') return !Number.isFinite(input);
  return input === 'NaN' || input === 'Infinity' || input === '-Infinity';
}
