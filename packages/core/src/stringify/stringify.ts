import type { Settings } from '../options.ts';
import { stringifyGeneral } from './general.ts';

export function stringifyValue(value: unknown, settings: Settings): string | undefined {
  const text = stringifyGeneral(value, settings);
  return settings.escapeHtml && text ? escapeHtml(text) : text;
}

/** In JSON these characters occur only inside strings, where an escape means the same. */
export function escapeHtml(text: string): string {
  return text.replace(
    /[<>&\u2028\u2029]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
