import { createJsonum, JsonLimitError, JsonSyntaxError, type Jsonum } from '@jsonum/core';
import type { Refusal } from '../numbers/kinds.ts';
import { TOO_DEEP } from './nesting.ts';

const spelling: Jsonum = /* @__PURE__ */ createJsonum({ keep: 'spelling' });

export function parseSpelling(text: string): unknown {
  return spelling.parse(text);
}

/** What `parse` or `stringify` found wrong with its input. Any other error is thrown again. */
export function refusalOfText(error: unknown): Refusal {
  if (error instanceof TypeError && error.message.startsWith('Converting circular')) {
    return { code: 'too_deep', reason: TOO_DEEP };
  }
  if (!(error instanceof JsonSyntaxError || error instanceof JsonLimitError)) throw error;
  // The advice to raise a limit is left out, since there is no option for it here.
  return { code: error.code, reason: error.message.replace(/; raise \w+ to allow it/, '') };
}
