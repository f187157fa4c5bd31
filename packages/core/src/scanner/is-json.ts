import { JsonLimitError, JsonSyntaxError } from '../errors.ts';
import { DEFAULTS, type ScanOptions } from '../options.ts';
import { blankComments } from './comments.ts';
import { Scanner } from './scanner.ts';
import { END } from './tokens.ts';

/** Each level takes memory, and text that is JSON this far down is no prose. */
const DEEPEST_CHECKED = 100_000;

/** Rules out most prose without the cost of an error, whatever the options allow. */
export function startsLikeJson(text: string): boolean {
  return /^\s*(?:[[{"\d/-]|true|false|null|NaN|Infinity)/.test(text);
}

/** Why the text lacks JSON's grammar, if it does, whatever limit it is past or key it repeats. */
export function findSyntaxError(
  text: string,
  { jsonc, allowNonFinite }: ScanOptions = {},
): JsonSyntaxError | undefined {
  const scanner = new Scanner(jsonc ? blankComments(text) : text, {
    ...DEFAULTS,
    jsonc,
    allowNonFinite,
    maxDepth: DEEPEST_CHECKED,
    maxNumberLength: Infinity,
  });
  try {
    while (scanner.next() !== END);
  } catch (error) {
    if (error instanceof JsonSyntaxError) return error;
    if (!(error instanceof JsonLimitError)) throw error;
  }
}

export function isJson(text: string, options: ScanOptions): boolean {
  return !findSyntaxError(text, options);
}
