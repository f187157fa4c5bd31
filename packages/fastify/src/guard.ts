// Watches a validator that is not Ajv's, such as TypeBox's, as it makes numbers of a request's text.

import { isPlainContainer, mayBeRounded } from '@jsonum/core/internal/values';
import type { Validator } from './internals.ts';
import {
  byValue,
  compare,
  leavesOf,
  mayHoldNumber,
  type Numeric,
  nearestDouble,
  readString,
} from './numbers.ts';

/** A string whose number no double holds, and the member of the request that it is in. */
interface LongNumber {
  readonly name: string;
  readonly exact: Numeric;
}

type Outcome = { value?: unknown; error?: unknown; then?: unknown } | boolean | undefined;

/** Refuses a long number in a string, as a URL has it or `ids` makes it, if the validator rounds it. */
export function guardValidator(validate: Validator, part: string): Validator {
  const guarded: Validator = (data) => {
    const longNumbers = longNumbersIn(data);
    const result = validate(data);

    function refusalOf(outcome: Outcome): Error | undefined {
      guarded.errors = validate.errors;
      const { value = data, error } = Object(outcome);
      if (longNumbers.length === 0 || outcome === false || error) return undefined;
      const rounded = findRounded(value, longNumbers);
      return rounded && new Error(`${part}/${rounded.name} is too long for a plain number`);
    }

    if (!(result instanceof Promise)) {
      const error = refusalOf(result as Outcome);
      return error ? { error } : result;
    }
    return result.then((outcome) => {
      const error = refusalOf(outcome);
      if (error) throw error;
      return outcome;
    });
  };
  return guarded;
}

function longNumbersIn(data: unknown): LongNumber[] {
  const found: LongNumber[] = [];
  for (const [name, member] of Object.entries(data ?? {})) {
    for (const text of isPlainContainer(member) ? leavesOf(member) : [member]) {
      if (typeof text !== 'string' || !mayHoldNumber(text) || !mayBeRounded(Number(text))) continue;
      const exact = byValue(readString(text) ?? 0);
      if (typeof exact !== 'number') found.push({ name, exact });
    }
  }
  return found;
}

/** A validator may rename a member, or make a bigint of the double, so this goes by value. */
function findRounded(result: unknown, longNumbers: LongNumber[]): LongNumber | undefined {
  const leaves = new Set(leavesOf({ ...(result as object) }));
  return longNumbers.find(({ exact }) => {
    const double = nearestDouble(exact);
    if (leaves.has(double)) return true;
    if (!Number.isFinite(double) || !leaves.has(BigInt(double))) return false;
    // The same bigint is right for another member that has exactly these digits.
    return !longNumbers.some((other) => compare(other.exact, BigInt(double)) === 0);
  });
}
