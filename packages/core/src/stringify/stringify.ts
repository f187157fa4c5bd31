import type { Settings } from '../options.ts';
import { stringifyFast, suitsFastPath } from './fast.ts';
import { stringifyGeneral } from './general.ts';

export function stringifyValue(value: unknown, settings: Settings): string | undefined {
  const text = (suitsFastPath(settings) ? stringifyFast : stringifyGeneral)(value, settings);
  return text && escapeHtml(text, settings);
}

/** In JSON these characters occur only inside strings, where an escape means the same. */
export function escapeHtml(text: string, settings: Settings): string {
  if (!settings.escapeHtml) return text;
  return text.replace(
    /[<>&\u2028\u2029]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
