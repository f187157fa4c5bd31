// Bounds such as `.min()`, for every version of zod. zod's own compare through `valueOf`, which
// rounds a decimal, and put bigints in their issues, which `JSON.stringify` refuses.

import { isJsonNumber, JsonNumber, JsonNumberError, type NumberInput } from '@jsonum/core';

export interface Bound {
  readonly side: 'minimum' | 'maximum';
  readonly limit: number | bigint | JsonNumber;
  readonly inclusive: boolean;
}

/** Throws for a limit that is no number, so that the mistake shows when the schema is made. */
export function createBound(side: Bound['side'], limit: NumberInput, inclusive: boolean): Bound {
  const isReady = typeof limit === 'bigint' || (typeof limit === 'number' && !Number.isNaN(limit));
  return { side, limit: isReady ? limit : toJsonNumber(limit), inclusive };
}

export function isWithin(value: NumberInput, { side, limit, inclusive }: Bound): boolean {
  const order = compare(value, limit);
  return (inclusive && order === 0) || order === (side === 'minimum' ? 1 : -1);
}

/** -1, 0 or 1, exactly; NaN if the value is NaN. */
function compare(value: NumberInput, limit: Bound['limit']): number {
  if (typeof value === 'string' || isJsonNumber(value)) return toJsonNumber(value).compare(limit);
  if (Number.isNaN(value)) return NaN;
  if (isJsonNumber(limit)) return -limit.compare(value);
  return value < limit ? -1 : value > limit ? 1 : 0;
}

function toJsonNumber(input: NumberInput): JsonNumber {
  return isJsonNumber(input) ? input : new JsonNumber(`${input}`);
}

/** A limit in a form that survives `JSON.stringify`: a number where that is safe, else digits. */
export function portable(limit: Bound['limit']): number | string {
  return typeof limit === 'number' ? limit : toJsonNumber(limit).toJSON();
}

const RANGES: Readonly<Record<string, readonly [bigint, bigint]>> = {
  int64: [-9223372036854775808n, 9223372036854775807n],
  uint64: [0n, 18446744073709551615n],
};

/** The bounds that a format such as `int64` implies. */
export function boundsOfFormat(format: string): Bound[] {
  return (RANGES[format] ?? []).map((limit, index) =>
    createBound(index ? 'maximum' : 'minimum', limit, true),
  );
}

/** Which end of its format's range a refused input lies beyond, if that is why it was refused. */
export function passedBound(format: string, input: unknown, error: unknown): Bound | undefined {
  if (!(error instanceof JsonNumberError) || error.code !== 'out_of_range') return undefined;
  // The core has done the exact test. A double is enough to tell one end from the other.
  const double = Number(`${input}`);
  return boundsOfFormat(format).find(({ side, limit }) =>
    side === 'minimum' ? double <= Number(limit) : double >= Number(limit),
  );
}
