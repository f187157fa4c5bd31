import { detach } from '../detach.ts';
import { positionAt } from '../fields/position.ts';
import { last } from '../objects.ts';
import type { ParseOptions, ScanOptions, Untyped } from '../options.ts';
import { parseFast } from '../parse/fast.ts';
import { readValue } from '../parse/general.ts';
import { revive } from '../parse/revive.ts';
import type { JsonInput } from '../scanner/decode.ts';
import type { Scanner } from '../scanner/scanner.ts';
import { findSpans, type PathInput, type Span, scannerAt, toPath } from './spans.ts';
import { scan } from './walk.ts';

/** The value that `parse` would give at a path, or `undefined`, without building the rest. */
export function get(text: JsonInput, path: PathInput, options?: ParseOptions): Untyped {
  return getMany(text, [path], options)[0];
}

/** The values at several paths, in their order, from one pass over the text. */
export function getMany(
  text: JsonInput,
  paths: readonly PathInput[],
  options?: ParseOptions,
): Untyped[] {
  const scanner = scan(text, options);
  return findExactly(scanner, paths).map((span) => span && readSpan(scanner, span));
}

/** The text of the value at a path, as it was written, or `undefined`. */
export function getRaw(
  text: JsonInput,
  path: PathInput,
  options?: ScanOptions,
): string | undefined {
  const scanner = scan(text, options);
  const [span] = findExactly(scanner, [path]);
  return span && detach(scanner.text.slice(span.start, span.end));
}

function findExactly(scanner: Scanner, inputs: readonly PathInput[]): (Span | undefined)[] {
  const paths = inputs.map(toPath);
  return findSpans(scanner, paths).map((span, index) =>
    span.path.length === paths[index]!.length ? span : undefined,
  );
}

function readSpan(scanner: Scanner, span: Span): unknown {
  const { text, settings } = scanner;
  const root = positionAt(settings.root, span.path);
  const fast = parseFast(text.slice(span.start, span.end), { ...settings, root });
  if (fast !== undefined) return fast;
  const source = readValue(scannerAt(scanner, span), root);
  return settings.reviver
    ? revive(source, settings.reviver, `${last(span.path) ?? ''}`)
    : source.value;
}
