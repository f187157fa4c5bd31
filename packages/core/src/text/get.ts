import { detach } from '../detach.ts';
import { positionAt } from '../fields/position.ts';
import { last } from '../objects.ts';
import type { ParseOptions, ScanOptions, Untyped } from '../options.ts';
import { parseFast } from '../parse/fast.ts';
import { readValue } from '../parse/general.ts';
import { revive } from '../parse/revive.ts';
import { type JsonInput, toText } from '../scanner/decode.ts';
import type { Scanner } from '../scanner/scanner.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { find, isPresent, type PathInput, type Span, scannerAt } from './spans.ts';
import { scan } from './walk.ts';

/**
 * The value that `parse` would give at a path, or `undefined`, without building the rest.
 *
 * @param text JSON, as a string or as bytes.
 * @param path Keys and indices, or text such as `items.0.id` or `items[0].id`.
 * @param options Those of `parse`. Patterns in `fields` start at the document's root.
 * @throws What `parse` throws for invalid text, wherever the fault stands.
 * @example
 * get('{"items":[{"id":512281913614499841}]}', 'items[0].id'); // 512281913614499841n
 */
export function get(text: JsonInput, path: PathInput, options?: ParseOptions): Untyped {
  return getMany(text, [path], options)[0];
}

/**
 * The values at several paths, in their order, from one pass over the text.
 *
 * @param text JSON, as a string or as bytes.
 * @param paths Each as for `get`.
 * @param options Those of `parse`.
 * @throws What `parse` throws for invalid text.
 * @example
 * getMany('{"a":1,"b":[2]}', ['b.0', 'c']); // [2, undefined]
 */
export function getMany(
  text: JsonInput,
  paths: readonly PathInput[],
  options?: ParseOptions,
): Untyped[] {
  const scanner = scan(text, options);
  // The fast path has a budget of its own, so it cannot serve values that are to share one.
  const shared = paths.length > 1 && scanner.settings.root ? new ExpansionBudget() : undefined;
  return find(scanner, paths).map((found) =>
    isPresent(found) ? readSpan(scanner, found.span, shared) : undefined,
  );
}

/**
 * The text of the value at a path, as it was written, or `undefined`.
 *
 * @param text JSON, as a string or as bytes.
 * @param path As for `get`.
 * @param options Under `jsonc`, the result has any comments that are inside the value.
 * @throws What `parse` throws for invalid text.
 * @example
 * getRaw('{"net":10.50}', 'net'); // '10.50'
 */
export function getRaw(
  text: JsonInput,
  path: PathInput,
  options?: ScanOptions,
): string | undefined {
  const original = toText(text);
  const found = find(scan(original, options), [path])[0]!;
  return isPresent(found) ? detach(original.slice(found.span.start, found.span.end)) : undefined;
}

function readSpan(scanner: Scanner, span: Span, budget: ExpansionBudget | undefined): unknown {
  const { text, settings } = scanner;
  const root = positionAt(settings.root, span.path);
  const fast =
    budget && root ? undefined : parseFast(text.slice(span.start, span.end), { ...settings, root });
  if (fast !== undefined) return fast;
  const source = readValue(scannerAt(scanner, span), root, budget);
  return settings.reviver
    ? revive(source, settings.reviver, `${last(span.path) ?? ''}`)
    : source.value;
}
