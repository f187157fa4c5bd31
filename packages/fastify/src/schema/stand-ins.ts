// Ajv and fast-json-stringify know only doubles, so each exact number lends them one.
//
// Equal values share a stand-in, and no other value in the data or the schema has it. So `enum`,
// `const` and `uniqueItems` hold exactly. A stand-in is whole only if its value is, and is as near
// to it as those rules allow.

import { canonicalLiteral, mayBeRounded } from '@jsonum/core/internal/values';
import {
  isHarmless,
  isInfinite,
  isInteger,
  type Numeric,
  nearestDouble,
  toJsonNumber,
} from '../numbers.ts';

/** Fractions are still dense here, and from 2^52 on a double has none. */
const LARGEST_FRACTION = 2 ** 50;
/** From here down, a run of stand-ins could reach the safe integers. */
const NEAR_SAFE = 2 ** 53 + 2 ** 32;
const LARGEST = 1e308;

export class StandIns {
  private readonly inSchema: ReadonlySet<number>;
  private readonly fractions: readonly number[];
  private inData: ReadonlySet<number> | undefined;
  private readonly values = new Map<number, Numeric>();
  /** The values that could not have their nearest double. */
  private readonly displaced = new Map<bigint | string, number>();
  /** For each direction, where a search that comes to a double may go on from. */
  private readonly shortCuts = { up: new Map<number, number>(), down: new Map<number, number>() };

  /** `fractions` are the plain ones in the data. */
  constructor(inSchema: ReadonlySet<number>, fractions: readonly number[] = []) {
    this.inSchema = inSchema;
    this.fractions = fractions;
  }

  isEmpty(): boolean {
    return this.values.size === 0;
  }

  /** The value for which a double stands, if it stands for one. */
  valueFor(standIn: unknown): Numeric | undefined {
    return this.values.get(standIn as number);
  }

  lend(value: Numeric): number {
    if (typeof value === 'bigint') return this.lendInteger(value);
    if (isInfinite(value)) return this.lendBeyondDoubles(value, `${value}`);
    if (typeof value === 'number' && !mayBeRounded(value)) return value;
    const number = toJsonNumber(value);
    const nearest = nearestDouble(number);
    // Most prices are so short that their double has the same value.
    const isShort = isHarmless(number.text) && !mayBeRounded(nearest);
    if (isShort && Number.isInteger(nearest)) return nearest + 0;
    if (!isShort && isInteger(number)) {
      return isInfinite(nearest)
        ? this.lendBeyondDoubles(number, canonicalLiteral(number.text))
        : this.lendInteger(number.toBigInt());
    }

    const side = isShort ? 0 : number.compare(nearest);
    const holder = this.values.get(nearest);
    if (side === 0 && (holder === undefined || number.equals(holder)))
      return this.take(nearest, number);
    const start = Math.sign(nearest) * Math.min(Math.abs(nearest), LARGEST_FRACTION);
    return this.displace(number, canonicalLiteral(number.text), start, side > 0);
  }

  /** Such a value is never written out in full, since `1e9990` would take 4 kB. */
  private lendBeyondDoubles(value: Numeric, name: string): number {
    const sign = Math.sign(nearestDouble(value));
    return this.displace(value, name, sign * LARGEST, sign < 0);
  }

  private lendInteger(value: bigint): number {
    const double = Number(value);
    if (!mayBeRounded(double)) return double;
    const nearest = Math.max(-LARGEST, Math.min(double, LARGEST));
    const holder = this.values.get(nearest);
    if (holder === value) return nearest;
    if (this.inSchema.has(nearest)) {
      const side = toJsonNumber(value).compare(nearest);
      if (side === 0) return this.take(nearest, value);
      if (Math.abs(nearest) > NEAR_SAFE) return this.displace(value, value, nearest, side > 0);
    } else if (holder === undefined) return this.take(nearest, value);
    // Large values crowd below a maximum more often than above a minimum, so this goes towards zero.
    const goesUp = nearest < 0 === Math.abs(nearest) > NEAR_SAFE;
    return this.displace(value, value, nearest, goesUp);
  }

  private displace(value: Numeric, name: bigint | string, start: number, goesUp: boolean): number {
    const known = this.displaced.get(name);
    if (known !== undefined) return known;
    const shortCuts = this.shortCuts[goesUp ? 'up' : 'down'];
    const passed: number[] = [];
    let double = start;
    do {
      passed.push(double);
      const step = Math.max(Math.abs(double) * Number.EPSILON, Number.MIN_VALUE);
      double = shortCuts.get(double) ?? double + (goesUp ? step : -step);
    } while (!this.isFree(double));
    for (const taken of passed) shortCuts.set(taken, double);
    this.displaced.set(name, double);
    return this.take(double, value);
  }

  private isFree(double: number): boolean {
    if (this.values.has(double) || this.inSchema.has(double)) return false;
    if (mayBeRounded(double)) return true;
    this.inData ??= new Set(this.fractions);
    return !Number.isInteger(double) && !this.inData.has(double);
  }

  private take(double: number, value: Numeric): number {
    this.values.set(double, value);
    return double;
  }
}
