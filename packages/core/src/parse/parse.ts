import type { Settings } from '../options.ts';
import { BYTE_ORDER_MARK } from '../scanner/location.ts';
import { parseFast } from './fast.ts';
import { parseGeneral } from './general.ts';

export function parseText(text: string, settings: Settings): unknown {
  const value = parseFast(text[0] === BYTE_ORDER_MARK ? text.slice(1) : text, settings);
  return value === undefined ? parseGeneral(text, settings) : value;
}
