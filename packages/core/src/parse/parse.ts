import type { Settings } from '../options.ts';
import { blankComments } from '../scanner/comments.ts';
import { BYTE_ORDER_MARK } from '../scanner/location.ts';
import type { ExpansionBudget } from '../types/budget.ts';
import { readFast } from './fast.ts';
import { parseGeneral } from './general.ts';
import { revive } from './revive.ts';

/** `budget` is for a caller whose input holds several documents. */
export function parseText(input: string, settings: Settings, budget?: ExpansionBudget): unknown {
  const text = settings.jsonc ? blankComments(input) : input;
  const source = readFast(text[0] === BYTE_ORDER_MARK ? text.slice(1) : text, settings);
  if (!source) return parseGeneral(text, settings, budget);
  return settings.reviver ? revive(source, settings.reviver) : source.value;
}
