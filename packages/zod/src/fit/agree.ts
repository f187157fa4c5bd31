// Each side of an intersection fits a number in its own way, and zod can merge only what is the same.

import { isJsonNumber, JsonNumber, type Path } from '@jsonum/core';
import { isDecimalObject, isNumberInput, isPlainContainer } from '@jsonum/core/internal/values';
import { toNumberInput } from '../numbers/bounds.ts';
import type { Limits } from './limits.ts';
import { mapMembers, storedMember } from './values.ts';

export interface Side {
  /** The side's output. `agree` replaces it. */
  value: unknown;
  /** Whether the side's schema says what stands at a path, rather than passing it along. */
  hasTypeAt(path: Path): boolean;
}

export const CONFLICT = {
  code: 'intersection',
  reason: 'The two sides of the intersection read this number differently; give it one type',
} as const;

/**
 * Where only one side has a type for a number, the other takes the number in that type. Returns the
 * places where the sides are left with different types of number. Any other difference comes from
 * the user's own code, and is for zod to refuse.
 */
export function agree(left: Side, right: Side, limits: Limits, isEncoding: boolean): Path[] {
  const conflicts: Path[] = [];

  function takeNumbers(own: Side, other: Side, onConflict?: (path: Path) => void): unknown {
    function visit(mine: unknown, theirs: unknown, path: Path): unknown {
      if (mine === theirs) return mine;
      if (isPlainContainer(mine) && isPlainContainer(theirs)) {
        // This also stops on a cycle, which zod could not merge.
        if (!limits.enter(mine)) return mine;
        const agreed = mapMembers(mine, (member, key) => {
          const counterpart = storedMember(theirs, key);
          return counterpart === member ? member : visit(member, counterpart, [...path, key]);
        });
        limits.leave();
        return agreed;
      }
      const [a, b] = [mine, theirs].map((one) => (isDecimalObject(one) ? toNumberInput(one) : one));
      if (!areDifferentForms(a, b)) return mine;
      const isSameText = isJsonNumber(a) && isJsonNumber(b) && a.text === b.text;
      if (isSameText && theirs instanceof (mine as object).constructor) return theirs;
      // In encoding, a number may have been asked to round to its `places`.
      const isFitting = isEncoding ? isNumberInput(b) : isFormOf(a, b);
      if (isFitting && !own.hasTypeAt(path) && other.hasTypeAt(path)) return theirs;
      onConflict?.(path);
      return mine;
    }
    return visit(own.value, other.value, []);
  }

  left.value = takeNumbers(left, right);
  right.value = takeNumbers(right, left, (path) => conflicts.push(path));
  return conflicts;
}

/** Whether two unequal values could be one number, read in two ways. */
function areDifferentForms(a: unknown, b: unknown): boolean {
  // zod 3 would take a `JsonNumber` for an object, and merge it with any other.
  if (isJsonNumber(a) || isJsonNumber(b)) return b !== undefined;
  if (!isNumberInput(a) || !isNumberInput(b)) return false;
  // NaN, which a float reads from a string, differs even from itself.
  return typeof a !== typeof b || isFormOf(a, b) || (Number.isNaN(a) && Number.isNaN(b));
}

/** Whether `fitted` has exactly the value of `given`, or is the double nearest to it. */
function isFormOf(given: unknown, fitted: unknown): boolean {
  if (!isNumberInput(given) || !isNumberInput(fitted)) return false;
  if (typeof fitted === 'number') return Number(`${given}`) === fitted;
  try {
    return new JsonNumber(`${given}`).equals(new JsonNumber(`${fitted}`));
  } catch {
    // One of them is a string that holds no number.
    return false;
  }
}
