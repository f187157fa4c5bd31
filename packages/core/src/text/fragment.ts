import { tooDeep } from '../errors.ts';
import { positionAt } from '../fields/position.ts';
import type { Settings } from '../options.ts';
import { formatPath, type Path } from '../paths/path.ts';
import { show } from '../show.ts';
import { type Sink, stringifyMember } from '../stringify/general.ts';
import { escapeHtml } from '../stringify/stringify.ts';
import type { ExpansionBudget } from '../types/budget.ts';

/** Writes a value for one place in a larger document, where leaving it out is not an option. */
export function stringifyAt(
  path: Path,
  value: unknown,
  settings: Settings,
  sink?: Sink,
  budget?: ExpansionBudget,
): string {
  if (path.length > settings.maxDepth) throw tooDeep(settings.maxDepth, path);
  const text = stringifyMember(
    value,
    settings,
    path,
    positionAt(settings.root, path),
    sink,
    budget,
  );
  if (text === undefined) {
    throw new TypeError(
      `Expected a value that JSON can hold, found ${show(value)} (at ${formatPath(path)})`,
    );
  }
  return escapeHtml(text, settings);
}
