// What stands between the values in the text of `JSON.stringify`.

import { engineStringify } from '../engine.ts';
import type { Step } from '../paths/path.ts';

/** The text of recent keys, with a comma before and a colon after. */
const keyTexts = new Map<string, string>();

/** A line break and its indentation; nothing where there is no gap. */
export function lineStart(gap: string, depth: number): string {
  return gap && `\n${gap.repeat(depth)}`;
}

/** What comes before a member's value. */
export function memberStart(step: Step, isFirst: boolean, line: string): string {
  const comma = isFirst ? '' : ',';
  if (typeof step === 'number') return comma + line;
  if (line) return `${comma}${line}${engineStringify(step)}: `;
  let text = keyTexts.get(step);
  if (!text) {
    // Joining, unlike `+`, gives a flat string, which is quicker to copy.
    text = [',', engineStringify(step), ':'].join('');
    if (keyTexts.size > 1000) keyTexts.clear();
    if (step.length < 64) keyTexts.set(step, text);
  }
  return isFirst ? text.slice(1) : text;
}

/** V8 joins strings lazily. Reading one every few kilobytes joins it, so its pieces die young. */
export function isLongBatch(batch: string): boolean {
  return batch.length > 4096 && batch.charCodeAt(0) >= 0;
}
