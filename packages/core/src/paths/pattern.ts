import { show } from '../show.ts';
import type { Step } from './path.ts';

/** One step of a pattern, linked to the rest of it. The link without a `next` is its end. */
export interface Link<T> {
  /** The literal text between the step's stars; absent for `**`. */
  readonly parts?: readonly string[] | undefined;
  readonly next?: Link<T>;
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
export function splitPattern(pattern: string): string[][] {
  if (pattern === '') return [];
  let parts = [''];
  const steps = [parts];
  for (const [piece] of pattern.matchAll(/\\?./gs)) {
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

/** Gives the progress of each pattern at the root of a document. */
export function compilePatterns<T>(entries: readonly (readonly [string, T])[]): Progress<T> {
  const progress: Link<T>[] = [];
  for (const [pattern, target] of entries) {
    const steps = splitPattern(pattern).map((parts) =>
      parts.join('*') === '**' && parts.length === 3 ? undefined : parts,
    );
    const deep = steps.includes(undefined);
    enter(
      progress,
      steps.reduceRight<Link<T>>((next, parts) => ({ parts, next, target, deep }), {
        target,
        deep,
      }),
    );
  }
  return progress;
}

/** Follows one key or index. `undefined` means that nothing can match from here down. */
export function advance<T>(from: Progress<T> | undefined, step: Step): Progress<T> | undefined {
  if (!from) return undefined;
  let progress: Link<T>[] | undefined;
  for (const link of from) {
    if (link.next && (!link.parts || matchesStep(link.parts, `${step}`))) {
      progress ??= [];
      enter(progress, link.parts ? link.next : link);
    }
  }
  return progress;
}

/** The first pattern that matches the path followed so far. */
export function firstMatch<T>(progress: Progress<T> | undefined): Link<T> | undefined {
  return progress?.find((link) => !link.next);
}

function enter<T>(progress: Link<T>[], link: Link<T>): void {
  if (progress.includes(link)) return;
  progress.push(link);
  // `**` also matches zero steps.
  if (link.next && !link.parts) enter(progress, link.next);
}

function matchesStep(parts: readonly string[], key: string): boolean {
  const first = parts[0]!;
  const last = parts.length - 1;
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
