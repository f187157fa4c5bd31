// The cases in which the probe or the walk stops half-way.

/** A literal that is, or may be, longer than `maxNumberLength`. */
export const LONG_NUMBER = 0;
/** So many long decimals that judging them is most of the work, which the engine would repeat. */
export const MOSTLY_DECIMALS = 1;
/** More levels than `maxDepth`, or than is safe for a walk that recurses. */
export const DEEP_NESTING = 2;
/** A literal such as `1e400`, which is too short for the probe to list. */
export const OVERFLOW = 3;
/** A value whose type must see it as it was written. */
export const NEEDS_SPELLING = 4;

/** Leaves the fast path from any depth. `parseFast` catches this, so no user sees it. */
export function giveUp(reason: number): never {
  throw reason;
}
