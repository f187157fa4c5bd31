// Whether a literal survives as a double: that is, `String(Number(literal))` has the same value.
// Converting both ways costs more than parsing does, so arithmetic settles the usual cases.

import { codeAt, MINUS, NINE, POINT, ZERO } from '../chars.ts';
import { compareLiterals } from './decimal.ts';
import { isIntegerLiteral } from './literal.ts';

/** The powers of ten that a double holds exactly. */
export const POWERS: readonly number[] = Array.from({ length: 23 }, (_, exponent) =>
  Number(`1e${exponent}`),
);

/** A relative margin far wider than the rounding error of the arithmetic below. */
const MARGIN = 1e-9;

/**
 * The plain number for the literal between `start` and `end`, or NaN where one is not good enough:
 * for an integer literal beyond ±(2^53−1), and for any other whose value a double would change.
 * With `keepsSpelling`, also for one that would print back differently.
 */
export function plainNumber(
  text: string,
  start: number = 0,
  end: number = text.length,
  keepsSpelling: boolean = false,
): number {
  const sign = codeAt(text, start) === MINUS ? -1 : 1;
  // The significant digits are read in two halves, so that each stays exact.
  let head = 0;
  let tail = 0;
  let tailLength = 0;
  let point = 0;
  let last = 0;
  let at = sign < 0 ? start + 1 : start;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      last = code - ZERO;
      if (head < 1e8) head = head * 10 + last;
      else if (++tailLength < 9) tail = tail * 10 + last;
    } else if (code === POINT) point = at + 1;
    else break;
  }

  const top = tailLength < 9 ? head * POWERS[tailLength]! : Infinity;
  if (!point && at === end) {
    return top + tail >= 2 ** 53 || (keepsSpelling && sign < 0 && !head)
      ? NaN
      : sign * (top + tail);
  }
  if (keepsSpelling) {
    if (at === end && !last) return NaN;
    // Only a tiny number or one with an exponent can survive and yet print differently.
    if (at < end || (end - point > 6 && text.startsWith('000000', point))) {
      const literal = text.slice(start, end);
      return `${Number(literal)}` === literal ? Number(literal) : NaN;
    }
  }
  // No double needs more than 17 digits.
  if (tailLength > 8 && last) return NaN;

  const places = (point ? at - point : 0) - (at < end ? Number(text.slice(at + 1, end)) : 0);
  if (places >= 0 && places < POWERS.length) {
    // Up to 15 digits always survive, and dividing two exact doubles rounds correctly.
    if (tailLength < 7) return (sign * (top + tail)) / POWERS[places]!;
    const settled = last ? settle(top, tail, last, POWERS[places]!) : 0;
    if (settled > 0) return sign * settled;
    if (settled < 0) return NaN;
  }
  return exactDouble(text.slice(start, end));
}

/**
 * Decides for the 16 or 17 digits `top + tail`, divided by `scale`. A double prints as the shortest
 * digits that round to it, and of those the closest, so the literal survives unless a shorter or a
 * closer neighbour rounds to the same double. Returns that double; -1 if it does not survive; 0 if too close to call.
 */
function settle(top: number, tail: number, last: number, scale: number): number {
  const guess = (top + tail) / scale;
  const product = guess * scale;
  // Distances are measured from a double, in units of the literal's last digit.
  const fromGuess = top - product + tail - productError(guess, scale, product);
  const double = guess + fromGuess / scale;
  const distance = fromGuess - (double - guess) * scale;
  const below = distance - last;
  const above = below + 10;
  const wide = (1 + MARGIN) / scale;
  const narrow = (1 - MARGIN) / scale;

  if (double + distance * wide !== double) return 0;
  if (double + below * wide === double || double + above * wide === double) return -1;
  if (Math.abs(distance) > 0.5 + MARGIN) {
    return double + (distance - Math.sign(distance)) * wide === double ? -1 : 0;
  }
  const isShortest = double + below * narrow !== double && double + above * narrow !== double;
  return isShortest && Math.abs(distance) < 0.5 - MARGIN ? double : 0;
}

/** What rounding took from `a * b`, exactly (Dekker's product). */
function productError(a: number, b: number, product: number): number {
  const aHigh = highBits(a);
  const bHigh = highBits(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function highBits(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** The double with exactly this literal's value, or NaN: the definition, without short cuts. */
export function exactDouble(literal: string): number {
  const double = Number(literal);
  const printed = `${double}`;
  const survives =
    printed === literal || (Number.isFinite(double) && compareLiterals(printed, literal) === 0);
  return survives ? double : NaN;
}

/** Whether a value is a plain number so large that whatever made it may have rounded an integer. */
export function mayBeRounded(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

export function isUnsafeInteger(literal: string): boolean {
  return isIntegerLiteral(literal) && Number.isNaN(plainNumber(literal));
}
