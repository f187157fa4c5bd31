import { engineStringify } from '../engine.ts';

/** Every character that JSON may escape. */
const ESCAPED = /[^ !#-[\]-\ud7ff]/;

/** What the engine writes for a value. */
export function writeNative(value: unknown, gap: string): string | undefined {
  // A call of the engine costs more than writing something small does.
  if (typeof value === 'string' && !ESCAPED.test(value)) return `"${value}"`;
  // Not so a fraction, whose text V8 would put in a cache, in memory that is dear to collect.
  if (Number.isInteger(value) || typeof value === 'boolean' || value === null) return `${value}`;
  // V8 takes its quickest route only where the other arguments are `undefined`, not `null` or ''.
  return engineStringify(value, undefined, gap || undefined);
}
