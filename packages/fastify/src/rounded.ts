// Deals with what the application's own parser has read, and so may have rounded.

import { isNumeric, isPlainContainer, mayBeRounded } from '@jsonum/core/internal/values';
import { compare, leavesOf, readString } from './numbers.ts';

/**
 * Puts the exact values wherever a parser's result still has what `JSON.parse` gave. What the parser
 * removed or changed stays so, but a rounded number that it moved elsewhere is an error.
 */
export function restoreNumbers(result: unknown, text: string, exact: unknown): unknown {
  const misplaced = new Set<number>();

  function restore(theirs: unknown, native: unknown, ours: unknown): unknown {
    if (isPlainContainer(native) && isPlainContainer(ours)) {
      const holder = isPlainContainer(theirs) ? theirs : {};
      for (const key of Object.keys(native)) {
        const member = Object.hasOwn(holder, key) ? holder[key] : undefined;
        const restored = restore(member, native[key], ours[key]);
        if (restored !== member) holder[key] = restored;
      }
    } else if (Object.is(theirs, native)) return ours;
    else if (typeof native === 'number' && differs(native, ours)) misplaced.add(native);
    return theirs;
  }

  const restored = restore(result, JSON.parse(text.replace(/^\ufeff/, '')), exact);
  return misplaced.size > 0 ? refuseRounded(restored, (number) => misplaced.has(number)) : restored;
}

/** Under `ids` and `money` the exact number is a string. */
function differs(native: number, ours: unknown): boolean {
  if (typeof ours !== 'string') return isNumeric(ours) && `${ours}` !== `${native}`;
  return compare(native, readString(ours) ?? native) !== 0;
}

/** Without the text, only a number's size shows that it may have been rounded. */
export function refuseRounded(
  body: unknown,
  isRounded: (number: number) => boolean = mayBeRounded,
): unknown {
  const rounded = leavesOf(body).find((value) => typeof value === 'number' && isRounded(value));
  if (rounded === undefined) return body;
  throw new Error(
    `A content-type parser may have rounded the number ${rounded} in this body. Remove that ` +
      "parser, or have it use jsonum's parse, or getDefaultJsonParser once jsonumFastify is loaded",
  );
}
