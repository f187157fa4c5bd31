import { engineStringify } from '../engine.ts';

/** Every character that JSON may escape. */
const ESCAPED = /[^ !#-[\]-\ud7ff]/;

/** What the engine writes for a member whose lines start with `line`. */
export function writeNative(value: unknown, gap: string, line: string): string | undefined {
  // A call of the engine costs more than writing something small does.
  if (typeof value === 'string' && !ESCAPED.test(value)) return `"${value}"`;
  // Not so a fraction, whose text V8 would put in a cache, in memory that is dear to collect.
  if (Number.isInteger(value) || typeof value === 'boolean' || value === null) return `${value}`;
  return gap ? engineStringify(value, null, gap)?.split('\n').join(line) : engineStringify(value);
}
