// The options `places`, `round` and `precision` of a decimal.

import { fitsPlaces, MAX_DIGITS, toFixed } from '../numbers/decimal.ts';
import { refusal } from '../numbers/json-number.ts';
import { clip } from '../show.ts';
import { checkRange, type Range } from './range.ts';

export interface PlacesOptions {
  /**
   * Holds and writes exactly this many digits after the point, from 0 to 100: under 2, `10.5` is
   * `10.50` and `10.999` is refused.
   */
  places?: number | undefined;
  /** Rounds to `places`, a half away from zero, rather than throwing `inexact`. */
  round?: boolean | undefined;
  /** With `places`, the most digits in all, as in SQL's `numeric(precision, places)`. */
  precision?: number | undefined;
}

export function checkPlacesOptions({ places, round, precision }: PlacesOptions): void {
  if (places === undefined && (round || precision)) {
    throw new TypeError(`The option ${round ? 'round' : 'precision'} needs the option places`);
  }
  if (precision && precision < places!) {
    throw new TypeError(
      `The option precision counts all digits, so it takes at least places (${places}), not ${precision}`,
    );
  }
}

/** The greatest value that `precision` allows: 999.99 for 5, with 2 places. */
export function greatestOf({ places = 0, precision }: PlacesOptions): string | undefined {
  return precision ? toFixed(`${'9'.repeat(precision)}e-${places}`, places) : undefined;
}

/** The value with exactly so many places. As in SQL, it is the rounded value that must be in range. */
export function withPlaces(
  literal: string,
  places: number,
  round: boolean | undefined,
  range: Range,
): string {
  // Anything longer could not be read back.
  const longest = Math.max(MAX_DIGITS, literal.length);
  const fits = fitsPlaces(literal, places);
  if (!fits && !round) throw refusal('inexact', describePlaces(places), clip(literal));
  // 1e-999999 is refused rather than taken for zero, as it is by Postgres.
  if (!fits && !fitsPlaces(literal, longest)) throw tooLong(literal);
  const value = fits ? literal : toFixed(literal, places);
  // This comes first, so that 1e9990 is not written out only to be refused.
  checkRange(value, range, 'decimal');
  // Zero has no sign here, so what rounded to -0.00 becomes 0.00.
  const fixed = toFixed(value, places);
  if (fixed.length > longest) throw tooLong(literal);
  return fixed;
}

function tooLong(literal: string): Error {
  return refusal(
    'out_of_range',
    `at most ${MAX_DIGITS} characters when written out`,
    clip(literal),
  );
}

function describePlaces(places: number): string {
  return `at most ${places} decimal ${places === 1 ? 'place' : 'places'}`;
}
