import { Position } from '../fields/position.ts';
import type { Settings } from '../options.ts';
import { parseFast } from '../parse/fast.ts';

const MARK = '\x7f';

/**
 * Parses many lines in one call of the engine, as one array with a mark between them. If every
 * mark comes back at the top level and in its place, then each line was one whole value.
 * Otherwise the result is `undefined`, and the scanner must find the values or the fault.
 */
export function parseLines(text: string, settings: Settings): unknown[] | undefined {
  const { root } = settings;
  if (root?.hasCustomType || text.includes(MARK) || /\\u007f/i.test(text)) return undefined;
  const lines = text.split('\n').filter((line) => line !== '' && line !== '\r');
  // The line break stays, so that no string can run from one line into the next.
  const items = parseFast(`[${lines.join(`\n,"${MARK}",`)}]`, {
    ...settings,
    maxDepth: settings.maxDepth + 1,
    root: root && arrayOf(root),
  });
  if (!Array.isArray(items) || items.length !== lines.length * 2 - 1) return undefined;
  const values = items.filter((_, index) => index % 2 === 0);
  return items.every((item, index) => index % 2 === 0 || item === MARK) ? values : undefined;
}

function arrayOf(item: Position): Position {
  const array = new Position(undefined, 0, () => item);
  array.needsSpelling = item.needsSpelling;
  return array;
}
