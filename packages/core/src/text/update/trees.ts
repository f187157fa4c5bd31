// Reads both trees, with runs for the items that the rest of `update` has no need to see.

import { plainNumber } from '../../numbers/double.ts';
import { Scanner } from '../../scanner/scanner.ts';
import { END, NUMBER } from '../../scanner/tokens.ts';
import { readNewTree } from './new-tree.ts';
import { type NewNode, nodeAt, type OldTree, Words } from './node.ts';
import { readOldTree } from './old-tree.ts';
import type { Trace } from './readings.ts';
import { findRuns, type Run } from './runs.ts';

export interface Trees {
  readonly before: OldTree;
  readonly after: NewNode[];
  readonly words: Words;
}

/** If what changed turns out to come from inside a run, they are read again with that part in sight. */
export function readTrees(
  original: string,
  document: Scanner,
  value: unknown,
  trace: Trace | undefined,
): Trees {
  const { text, settings } = document;
  const wanted = new Set<number>();
  const read = (runs: readonly Run[]): Trees => {
    const words = new Words();
    const before = readOldTree(original, new Scanner(text, settings), words, trace?.readings, runs);
    const context = { before, words, origins: trace?.origins, runs, wanted };
    return { before, after: readNewTree(value, settings, context), words };
  };

  const runs = findRuns(value, document, trace);
  const trees = read(runs);
  if (runs.length === 0) return trees;
  if (!trace) for (const start of findHiddenLiterals(trees, document)) wanted.add(start);
  return wanted.size === 0 ? trees : read(findRuns(value, document, trace, wanted));
}

/**
 * Where the literals start that a plain number of the new tree may have been rounded from, and
 * that are in a run. Twins are told apart by comparing all their records, so all are wanted. Of a
 * literal without a twin, such as one tenant's id in every record, the first says enough.
 */
function findHiddenLiterals({ before, after }: Trees, { text, settings }: Scanner): number[] {
  const plain = after.filter((node) => node.form === 'double');
  const doubles = new Set(plain.map((node) => node.content));
  const startsByDouble = new Map<number, Map<string, number[]>>();
  const scanner = new Scanner(text, settings);
  while (doubles.size > 0 && scanner.next() !== END) {
    if (scanner.token !== NUMBER) continue;
    const literal = text.slice(scanner.start, scanner.end);
    const double = Number(literal);
    if (!doubles.has(double)) continue;
    const byLiteral = startsByDouble.get(double) ?? new Map<string, number[]>();
    const starts = byLiteral.get(literal) ?? [];
    starts.push(scanner.start);
    startsByDouble.set(double, byLiteral.set(literal, starts));
  }
  return [...startsByDouble.values()]
    .filter((byLiteral) => [...byLiteral.keys()].some((each) => Number.isNaN(plainNumber(each))))
    .flatMap((byLiteral) => {
      const starts = [...byLiteral.values()];
      return starts.length > 1 ? starts.flat() : starts[0]![0]!;
    })
    .filter((start) => !nodeAt(before, start));
}
