import type { Path, Step } from '../paths/path.ts';
import { readingsOf } from '../paths/pattern.ts';
import { Scanner } from '../scanner/scanner.ts';
import { show } from '../show.ts';
import { fold, skipValue } from './walk.ts';

/** An array of keys and indices, or text such as `results.0.id` or `results[0].id`. */
export type PathInput = Path | string;

/** Where a value stands in the text, and where those of its members do that were asked for. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly path: Path;
  readonly members?: Map<Step, Span>;
}

type Wanted = Map<string, Wanted>;

/** A path, and the deepest value that lies along it. */
export interface Found {
  readonly path: Path;
  readonly span: Span;
  /** The container of that value, unless it is the root. */
  readonly parent: Span | undefined;
}

/** Checks the whole document, and follows each path as far as it leads. */
export function find(scanner: Scanner, inputs: readonly PathInput[]): Found[] {
  const readings = inputs.map(toPaths);
  const root = findSpans(scanner, readings.flat());
  return readings.map((paths) => {
    const [literal, bracketed] = paths.map((path) => follow(scanner.text, root, path));
    return bracketed && readsBetter(scanner.text, bracketed, literal!) ? bracketed : literal!;
  });
}

/** Whether the path leads to a value. */
export function isPresent({ path, span }: Found): boolean {
  return span.path.length === path.length;
}

/** What a path means: its steps as they stand, and then with any `[0]` or `$.` read as notation. */
function toPaths(path: PathInput): Path[] {
  if (typeof path === 'string') {
    const [literal, bracketed] = readingsOf(path);
    // One value is meant, so a star is an ordinary character here.
    const paths: Path[] = [literal!.map((parts) => parts.join('*'))];
    if (bracketed?.every((parts) => parts.length === 1)) {
      const isIndex = (key: string): boolean => toIndex(key) >= 0 && path.includes(`[${key}]`);
      paths.push(bracketed.flat().map((key) => (isIndex(key) ? Number(key) : key)));
    }
    return paths;
  }
  if (
    Array.isArray(path) &&
    path.every((step) => typeof step === 'string' || typeof step === 'number')
  )
    return [path];
  throw new TypeError(
    `Expected a path as dotted text or an array of keys and indices, found ${show(path)}`,
  );
}

/** A key may really be `a[0]` or `$`, so notation counts only where it leads further than that. */
function readsBetter(text: string, bracketed: Found, literal: Found): boolean {
  const { path, start } = literal.span;
  if (path.some((step, at) => `${step}` !== `${bracketed.path[at]}`)) return false;
  return bracketed.span.path.length > path.length || text[start] === '[';
}

/** The span of the root, with those below it that lie along the paths. */
function findSpans(scanner: Scanner, paths: readonly Path[]): Span {
  const wanted: Wanted = new Map();
  for (const path of paths) {
    let node = wanted;
    for (const key of path.map(String)) {
      if (!node.has(key)) node.set(key, new Map());
      node = node.get(key)!;
    }
  }

  return fold<Wanted | undefined, Span>(scanner, wanted, {
    follow: (node, step) => node?.get(`${step}`),
    enters: (node) => !!node?.size,
    read(node) {
      const { start } = scanner;
      skipValue(scanner);
      return node && { start, end: scanner.end, path: scanner.valuePath() };
    },
    join: (members, start) => ({ start, end: scanner.end, path: scanner.valuePath(), members }),
  })!;
}

function follow(text: string, root: Span, path: Path): Found {
  let span = root;
  let parent: Span | undefined;
  for (const step of path) {
    const member = span.members?.get(text[span.start] === '[' ? toIndex(step) : `${step}`);
    if (!member) break;
    parent = span;
    span = member;
  }
  return { path, span, parent };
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
