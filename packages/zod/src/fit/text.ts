// The reading and writing of `z.jsonumJson`.

import { createJsonum, JsonLimitError, JsonSyntaxError, stringify } from '@jsonum/core';
import { MAX_DEPTH } from '@jsonum/core/internal/values';
import type { Refusal } from '../numbers/kinds.ts';
import { TOO_DEEP } from './limits.ts';

const maxNumberLength = 10_000;

const byValue = /* @__PURE__ */ createJsonum({ maxNumberLength });
const bySpelling = /* @__PURE__ */ createJsonum({ maxNumberLength, keep: 'spelling' });

export function parseValues(text: string): unknown {
  return byValue.parse(text);
}

export function parseSpelling(text: string): unknown {
  return bySpelling.parse(text);
}

/** What was wrong with the text or the value that was given. Any other error is thrown again. */
export function refusalOfText(error: unknown, given: unknown): Refusal {
  if (error instanceof JsonSyntaxError) return { code: error.code, reason: error.message };
  if (error instanceof JsonLimitError) {
    // The core's reason advises an option, and there is none here.
    const reason =
      error.code === 'too_deep'
        ? `Nesting is deeper than ${MAX_DEPTH} levels`
        : `A number is longer than ${maxNumberLength} characters`;
    return { code: error.code, reason: error.message.replace(error.reason, reason) };
  }
  if (error instanceof TypeError && isCircular(given)) return TOO_DEEP;
  throw error;
}

/** `stringify` refuses a cycle with a plain `TypeError`, such as a user's `toJSON` may throw too. */
function isCircular(root: unknown): boolean {
  const ancestors: unknown[] = [];
  let isFound = false;
  stringify(root, function (_key, member) {
    ancestors.length = ancestors.indexOf(this) + 1;
    isFound ||= ancestors.includes(member);
    ancestors.push(member);
    return isFound ? undefined : member;
  });
  return isFound;
}
