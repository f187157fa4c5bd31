/** The cases in which the probe or the walk stops half-way. */
type Reason = 'long number' | 'many decimals' | 'deep nesting' | 'overflow' | 'spelling';

/** Leaves the fast path from any depth. `parseFast` catches this, so no user sees it. */
export function giveUp(reason: Reason): never {
  throw reason;
}
