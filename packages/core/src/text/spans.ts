import type { Path, Step } from '../paths/path.ts';
import { splitPattern } from '../paths/pattern.ts';
import { Scanner } from '../scanner/scanner.ts';
import { show } from '../show.ts';
import { fold, skipValue } from './walk.ts';

/** An array of keys and indices, or dotted text such as `results.0.id`. */
export type PathInput = Path | string;

/** Where a value stands in the text, and where those of its members do that were asked for. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly path: Path;
  readonly members?: Map<Step, Span>;
}

type Wanted = Map<string, Wanted>;

export function toPath(path: PathInput): Path {
  // One value is meant, so a star is an ordinary character here.
  if (typeof path === 'string') return splitPattern(path).map((parts) => parts.join('*'));
  if (
    Array.isArray(path) &&
    path.every((step) => typeof step === 'string' || typeof step === 'number')
  )
    return path;
  throw new TypeError(
    `Expected a path as dotted text or an array of keys and indices, found ${show(path)}`,
  );
}

/** Checks the whole document, and gives for each path the deepest value that lies along it. */
export function findSpans(scanner: Scanner, paths: readonly Path[]): Span[] {
  const wanted: Wanted = new Map();
  for (const path of paths) {
    let node = wanted;
    for (const key of path.map(String)) {
      if (!node.has(key)) node.set(key, new Map());
      node = node.get(key)!;
    }
  }

  const root = fold<Wanted | undefined, Span>(scanner, wanted, {
    follow: (node, step) => node?.get(`${step}`),
    enters: (node) => !!node?.size,
    read(node) {
      const { start } = scanner;
      skipValue(scanner);
      return node && { start, end: scanner.end, path: scanner.valuePath() };
    },
    join: (members, start) => ({ start, end: scanner.end, path: scanner.valuePath(), members }),
  })!;

  return paths.map((path) => {
    let span = root;
    for (const step of path) {
      const member = span.members?.get(
        scanner.text[span.start] === '[' ? toIndex(step) : `${step}`,
      );
      if (!member) break;
      span = member;
    }
    return span;
  });
}

/** The array index that a step names, or -1. */
export function toIndex(step: Step): number {
  return /^(0|[1-9]\d*)$/.test(`${step}`) ? Number(step) : -1;
}

/** A scanner about to read the value at a span, whose errors give places in the whole text. */
export function scannerAt({ text, settings }: Scanner, span: Span): Scanner {
  const scanner = new Scanner(text, settings);
  scanner.end = span.start;
  for (const step of span.path) scanner.path.push(step);
  return scanner;
}
