import { show } from '../show.ts';
import { dottedFromRoot } from './brackets.ts';
import type { Step } from './path.ts';

/** One step of a pattern, linked to the rest of it. The link without `parts` is its end. */
export interface Link<T> {
  /** The literal text between the step's stars. */
  readonly parts: readonly string[] | undefined;
  /** Where a matching key or index leads. */
  readonly next: Progress<T>;
  /** What the whole pattern stands for. */
  readonly target: T;
  /** Whether the pattern has a `**` anywhere. */
  readonly deep: boolean;
}

/**
 * How far each pattern has got along a path, in order of precedence. Following all of them at
 * once means no backtracking, so no document can make a match slow.
 */
export type Progress<T> = readonly Link<T>[];

/** Splits dotted text into steps, and each step into the literal parts between its stars. */
function splitPattern(pattern: string): string[][] {
  if (pattern === '') return [];
  let parts = [''];
  const steps = [parts];
  for (const piece of pattern.match(/\\?./gs)!) {
    if (piece === '\\') throw new TypeError(`The pattern ${show(pattern)} ends in a backslash`);
    if (piece === '*') parts.push('');
    else if (piece !== '.') parts[parts.length - 1] += piece.slice(-1);
    else {
      parts = [''];
      steps.push(parts);
    }
  }
  return steps;
}

/**
 * The steps of a pattern as dotted text, and then with its brackets and `$` read as notation, if it
 * has any. Both count, since a key may really be `a[0]` or `$`.
 */
export function readingsOf(pattern: string): string[][][] {
  const literal = splitPattern(pattern);
  const dotted = dottedFromRoot(pattern);
  return dotted === undefined ? [literal] : [literal, splitPattern(dotted).slice(1)];
}

/** Gives the progress of each pattern at the root of a document. */
export function compilePatterns<T>(entries: readonly (readonly [string, T])[]): Progress<T> {
  return entries.flatMap(([pattern, target]) =>
    readingsOf(pattern).flatMap((steps) => linkSteps(steps, target)),
  );
}

function linkSteps<T>(steps: string[][], target: T): Progress<T> {
  const deep = steps.some(isGlobstar);
  let progress: Progress<T> = [{ parts: undefined, next: [], target, deep }];
  for (const parts of steps.reverse()) {
    const next = [...progress];
    const link = { parts, next, target, deep };
    // `**` leads back to itself, and may also be passed without a step.
    if (isGlobstar(parts)) next.unshift(link);
    progress = isGlobstar(parts) ? next : [link];
  }
  return progress;
}

function isGlobstar(parts: readonly string[]): boolean {
  return parts.length === 3 && !parts.join('');
}

/** Follows one key or index. `undefined` means that nothing can match from here down. */
export function advance<T>(from: Progress<T> | undefined, step: Step): Progress<T> | undefined {
  let progress: Progress<T> | undefined;
  for (const { parts, next } of from ?? []) {
    if (parts && matchesStep(parts, step))
      progress = progress ? Array.from(new Set([...progress, ...next])) : next;
  }
  return progress;
}

/** The first pattern that matches the path followed so far. */
export function firstMatch<T>(progress: Progress<T> | undefined): Link<T> | undefined {
  return progress?.find((link) => !link.parts);
}

/** Whether a next step, such as `0` or `1*`, tells one item of an array from another. */
export function picksItems<T>(progress: Progress<T>): boolean {
  return progress.some(({ parts = [] }) => /^\d+$/.test(parts.join('')));
}

/** Whether a step consists of these parts, with any text between them. */
export function matchesStep(parts: readonly string[], step: Step): boolean {
  const first = parts[0]!;
  const last = parts.length - 1;
  const key = `${step}`;
  if (last === 0) return key === first;
  let at = first.length;
  for (let index = 1; index < last; index++) {
    at = key.indexOf(parts[index]!, at);
    if (at < 0) return false;
    at += parts[index]!.length;
  }
  const end = parts[last]!;
  return at + end.length <= key.length && key.startsWith(first) && key.endsWith(end);
}
