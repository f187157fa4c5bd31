import { JsonSyntaxError } from '../errors.ts';
import type { Settings } from '../options.ts';
import { blankComments } from './comments.ts';
import { Scanner } from './scanner.ts';
import { END } from './tokens.ts';

/** Rules out most prose without the cost of an error, whatever the options allow. */
export function startsLikeJson(text: string): boolean {
  return /^\s*(?:[[{"\d/-]|true|false|null|NaN|Infinity)/.test(text);
}

/** Whether the whole text has JSON's grammar, whatever limit it is past or key it repeats. */
export function isJson(text: string, settings: Settings): boolean {
  const scanner = new Scanner(settings.jsonc ? blankComments(text) : text, {
    ...settings,
    duplicateKeys: 'last',
    maxDepth: Infinity,
    maxNumberLength: Infinity,
  });
  try {
    while (scanner.next() !== END);
    return true;
  } catch (error) {
    if (error instanceof JsonSyntaxError) return false;
    throw error;
  }
}
