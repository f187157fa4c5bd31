import { detach } from './detach.ts';
import { engineStringify } from './engine.ts';

const SHOWN_LENGTH = 48;

/** Cuts text short, so that a message never echoes a huge input. */
export function clip(text: string, length: number = SHOWN_LENGTH): string {
  return detach(text.length > length ? `${text.slice(0, length)}…` : text);
}

/** Describes any value for a message. Strings are escaped, and objects are never looked into. */
export function show(value: unknown): string {
  if (typeof value === 'string') return engineStringify(clip(value));
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'an array' : 'an object';
  return clip(String(value));
}
