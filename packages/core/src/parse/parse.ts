import type { Settings } from '../options.ts';
import { blankComments } from '../scanner/comments.ts';
import { BYTE_ORDER_MARK } from '../scanner/location.ts';
import { parseFast } from './fast.ts';
import { parseGeneral } from './general.ts';

export function parseText(source: string, settings: Settings): unknown {
  const text = settings.jsonc ? blankComments(source) : source;
  const value = parseFast(text[0] === BYTE_ORDER_MARK ? text.slice(1) : text, settings);
  return value === undefined ? parseGeneral(text, settings) : value;
}
