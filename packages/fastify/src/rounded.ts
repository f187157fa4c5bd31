// Deals with what the application's own parser or validator has read, and so may have rounded.

import { isNumeric, isPlainContainer } from '@jsonum/core/adapter';
import type { Validator } from './internals.ts';
import { isUnsafe } from './numbers.ts';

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
    else if (typeof native === 'number' && isNumeric(ours) && `${ours}` !== `${native}`)
      misplaced.add(native);
    return theirs;
  }

  const restored = restore(result, JSON.parse(text.replace(/^\ufeff/, '')), exact);
  return misplaced.size > 0 ? refuseRounded(restored, (number) => misplaced.has(number)) : restored;
}

/** Without the text, only a number's size shows that it may have been rounded. */
export function refuseRounded(
  body: unknown,
  isRounded: (number: number) => boolean = isUnsafe,
): unknown {
  // A Set's iterator also visits what is added on the way, and nothing twice.
  const values = new Set([body]);
  for (const value of values) {
    if (isPlainContainer(value)) for (const member of Object.values(value)) values.add(member);
    else if (typeof value === 'number' && isRounded(value)) {
      throw new Error(
        `A content-type parser may have rounded the number ${value} in this body. Remove that ` +
          "parser, or have it use jsonum's parse, or getDefaultJsonParser once jsonumFastify is loaded",
      );
    }
  }
  return body;
}

/** Refuses a long integer in params, a query or headers, if the validator makes a double of it. */
export function guardValidator(validate: Validator, part: string): Validator {
  const guarded: Validator = (data) => {
    const longIntegers = Object.entries(data ?? {}).filter(([, value]) =>
      [value].flat().some((item) => typeof item === 'string' && /^[+-]?\d{16,}$/.test(item)),
    );
    const result = validate(data);
    guarded.errors = validate.errors;
    const outcome = result as { value?: unknown; error?: unknown } | false | undefined;
    if (outcome === false || outcome?.error) return result;
    const values = Object(outcome?.value ?? data);
    const rounded = longIntegers.find(([name]) => [values[name]].flat().some(isUnsafe));
    if (!rounded) return result;
    return { error: new Error(`${part}/${rounded[0]} is too long for a plain number`) };
  };
  return guarded;
}
