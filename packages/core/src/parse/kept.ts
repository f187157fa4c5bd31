// Lists the literals that a double cannot stand for. Short of overflow and underflow, which the
// walk notices, each has 16 digits or more.

import { codeAt, isExponentMark, MINUS, PLUS, QUOTE, ZERO } from '../chars.ts';
import { detach } from '../detach.ts';
import { POWERS, plainNumber } from '../numbers/double.ts';
import { isIntegerLiteral, scanLiteral } from '../numbers/literal.ts';
import { readLongInteger } from '../numbers/long-integer.ts';
import type { Settings } from '../options.ts';
import { nextHit, runEnd, runStart, SHORT, STRIDE, Strings } from './probe.ts';

/** The longest literal that is not measured here: a sign, a short run, `e-` and 16 digits. */
export const LONGEST_UNSEEN: number = SHORT + 19;

/** A bigint where that is quickest to make, and otherwise the literal's text. */
export type KeptLiteral = bigint | string;

/** The kept literals in the order of the text, and the double that the engine makes of each. */
export class Kept {
  readonly literals: KeptLiteral[] = [];
  readonly doubles: number[] = [];
  /** The least size of any of the doubles. */
  least = Infinity;
  /** Whether a literal that is not kept, such as `0.1` or `1e18`, may share one of the doubles. */
  mayHavePlainTwin = false;
  private byDouble: Map<number, KeptLiteral> | undefined;

  add(literal: KeptLiteral, double: number): void {
    this.literals.push(literal);
    this.doubles.push(double);
    this.least = Math.min(this.least, Math.abs(double));
  }

  find(double: number): KeptLiteral | undefined {
    if (!this.byDouble) {
      this.byDouble = new Map();
      for (const [index, key] of this.doubles.entries())
        this.byDouble.set(key, this.literals[index]!);
    }
    return this.byDouble.get(double);
  }

  /** Whether two of the literals differ, yet share a double. */
  includesTwins(): boolean {
    const { doubles, literals } = this;
    return doubles.length > 1 && doubles.some((double, at) => this.find(double) !== literals[at]);
  }
}

/** `undefined` if a number may be longer than `maxNumberLength`. */
export function listKept(text: string, settings: Settings): Kept | undefined {
  const kept = new Kept();
  const strings = new Strings(text);
  for (let hit = nextHit(text, SHORT), end = 0; hit >= 0; hit = nextHit(text, end + STRIDE)) {
    end = runEnd(text, hit);
    const after = codeAt(text, end);
    // Ids are often sent in quotes as well, and that is the quickest thing to see.
    if (after === QUOTE) continue;
    const start = runStart(text, hit);
    const hasExponent = isExponentMark(after);
    const mayBeKept = hasExponent ? end - start > SHORT : hasManyDigits(text, start, end);
    if (!mayBeKept || strings.includes(start)) continue;
    if (isExponent(text, start)) return undefined;

    const sign = start > 0 && text.charCodeAt(start - 1) === MINUS ? start - 1 : start;
    if (hasExponent) end = scanLiteral(text, start);
    if (end - sign > settings.maxNumberLength) return undefined;
    if (hasExponent || !addInteger(kept, text, sign, end, settings))
      addOther(kept, text, sign, end, settings);
  }
  return kept;
}

/** Whether a run may have more than the 15 significant digits that a double always holds. */
function hasManyDigits(text: string, start: number, end: number): boolean {
  const length = end - start;
  // With a point these are 15 digits, and without one every integer up to 9e15 is safe.
  if (length === 16) return text[start] === '9' && !text.slice(start, end).includes('.');
  if (length < 16 || length > 22 || text[start + 1] !== '.') return length > 16;
  let first = start;
  while (first < end && text.charCodeAt(first) <= ZERO) first++;
  return end - first > 15;
}

function isExponent(text: string, start: number): boolean {
  const before = start > 0 ? text.charCodeAt(start - 1) : -1;
  const hasSign = (before === MINUS || before === PLUS) && start > 1;
  return isExponentMark(hasSign ? text.charCodeAt(start - 2) : before);
}

/** Adds an integer of up to 19 digits, if it is unsafe. False for any other literal. */
function addInteger(
  kept: Kept,
  text: string,
  start: number,
  end: number,
  { integers = 'bigint' }: Settings,
): boolean {
  const integer = readLongInteger(text, start, end);
  if (!integer) return false;
  const { value, double } = integer;
  if (Number.isSafeInteger(double)) return true;
  kept.add(integers === 'bigint' ? value : detach(text.slice(start, end)), double);
  kept.mayHavePlainTwin ||= hasShortSpelling(Math.abs(double));
  return true;
}

/** Whether a literal that the probe does not see, such as `1.5e18`, can round to this double. */
function hasShortSpelling(size: number): boolean {
  const digits = size < 1e16 ? 16 : size < 1e17 ? 17 : size < 1e18 ? 18 : 19;
  const unit = POWERS[digits - SHORT]!;
  return Math.round(size / unit) * unit === size;
}

function addOther(kept: Kept, text: string, start: number, end: number, settings: Settings): void {
  // This literal may have a plain twin, or be one.
  kept.mayHavePlainTwin = true;
  if (keepsDecimals(settings) && !Number.isNaN(plainNumber(text, start, end))) return;
  const literal = text.slice(start, end);
  if (!keepsDecimals(settings) && !isIntegerLiteral(literal)) return;
  kept.add(detach(literal), Number(literal));
}

/** Whether any decimal may have to become something other than the engine's double. */
export function keepsDecimals({ decimals, root }: Settings): boolean {
  return decimals !== 'number' || !!root;
}
