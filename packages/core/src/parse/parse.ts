import type { Settings } from '../options.ts';
import { parseGeneral } from './general.ts';

export function parseText(text: string, settings: Settings): unknown {
  return parseGeneral(text, settings);
}
