// A node for each value of a long list would take fifty times the memory of its text. So items
// that are still in their places, unchanged, are one node in each tree: a *run*. If only item 500
// of 1,000 has changed, the list has seven members: 1, 2…498, 499, 500, 501, 502…999 and 1,000.

import { passesOver } from '../../fields/field.ts';
import type { Position } from '../../fields/position.ts';
import { isObject, isPlainContainer, itemAt, last } from '../../objects.ts';
import type { Untyped } from '../../options.ts';
import { Scanner } from '../../scanner/scanner.ts';
import { ARRAY, END, KEY, OBJECT_END } from '../../scanner/tokens.ts';
import type { Extent } from '../separators.ts';
import { skipValue } from '../walk.ts';
import type { Trace } from './readings.ts';
import { LeafComparer } from './unchanged-leaf.ts';

/** In characters. Matching learns from every item that it sees, so short lists are left whole. */
const SHORTEST_RUN = 16_000;
/** Each is compared with every item of its list. */
const MOST_APPENDED = 100;

export interface Run extends Extent {
  /** The array of the new value, and where its old text starts. */
  readonly list: unknown;
  readonly listStart: number;
  /** The index of its first item. */
  readonly index: number;
  readonly count: number;
}

/**
 * Follows the new value through the old text. The values that start at `wanted` are in no run, and
 * have none inside.
 */
export function findRuns(
  root: unknown,
  { text, settings }: Scanner,
  trace: Trace | undefined,
  wanted?: ReadonlySet<number>,
): Run[] {
  // A replacer may keep state, so it must see each value once, and in order.
  if (text.length < SHORTEST_RUN || settings.replacer) return [];
  const scanner = new Scanner(text, settings);
  const leaves = new LeafComparer(scanner, trace);
  const runs: Run[] = [];
  const frames: Frame[] = [];
  for (let token = scanner.next(); token !== END; token = scanner.next()) {
    if (token === KEY) continue;
    if (last(frames)?.isRewritten()) return [];
    if (token >= OBJECT_END) {
      const closed = frames.pop()!;
      const isUnchanged = closed.close();
      last(frames)?.add(closed.start, scanner.end, isUnchanged);
      continue;
    }
    const { start } = scanner;
    const frame = last(frames);
    const step = scanner.path[frames.length - 1]!;
    const value = frame ? frame.member(step) : root;
    const position = frame ? frame.position?.at(step) : settings.typedRoot;
    const mayBeUnchanged = !wanted?.has(start) && !hasMoved(value, start, trace);
    if (mayBeUnchanged && token <= ARRAY && isWrittenAsItIs(value, token === ARRAY, position)) {
      frames.push(new Frame(value, start, position, runs));
      continue;
    }
    const isUnchanged = mayBeUnchanged && leaves.isUnchanged(value, position);
    skipValue(scanner);
    frame?.add(start, scanner.end, isUnchanged);
  }
  return runs;
}

/** An object brings its own text along, even to the place of an equal one. */
function hasMoved(value: unknown, start: number, trace: Trace | undefined): boolean {
  return typeof value === 'object' && (trace?.origins.get(value) ?? start) !== start;
}

/** Whether `stringify` would write a value as this kind of container, member for member. */
function isWrittenAsItIs(value: unknown, isArray: boolean, at: Position | undefined): boolean {
  return (
    isPlainContainer(value) &&
    Array.isArray(value) === isArray &&
    typeof value.toJSON !== 'function' &&
    (!at?.field || passesOver(at.field, value))
  );
}

/** A container of the new value that is being compared with the text at its path. */
class Frame {
  readonly start: number;
  readonly position: Position | undefined;
  private readonly container: Untyped;
  /** Absent for an array. */
  private readonly keys: readonly string[] | undefined;
  /** Those of the whole document, of which the ones from `firstRun` on lie in this container. */
  private readonly runs: Run[];
  private readonly firstRun: number;
  private count = 0;
  private changes = 0;
  /** How many items in a row are unchanged, and the text of all but the first and the last of them. */
  private streak = 0;
  private runStart = 0;
  private runEnd = 0;
  private lastEnd = 0;

  constructor(container: unknown, start: number, position: Position | undefined, runs: Run[]) {
    this.container = container;
    this.keys = Array.isArray(container) ? undefined : Object.keys(container as object);
    this.start = start;
    this.position = position;
    this.runs = runs;
    this.firstRun = runs.length;
  }

  member(step: string | number): unknown {
    if (!this.keys) return itemAt(this.container, step as number);
    if (step !== this.keys[this.count]) this.changes++;
    return this.container[step];
  }

  add(start: number, end: number, isUnchanged: boolean): void {
    if (!isUnchanged) {
      this.changes++;
      this.endStreak();
    } else if (!this.keys) {
      if (++this.streak === 2) this.runStart = start;
      this.runEnd = this.lastEnd;
      this.lastEnd = end;
    }
    this.count++;
  }

  /** Whether so much of a long list has changed, as by sorting, that runs would save little. */
  isRewritten(): boolean {
    return !this.keys && this.changes > 500 && this.changes * 16 > this.container.length;
  }

  /** Says whether the container is unchanged. */
  close(): boolean {
    const { container, keys, runs } = this;
    const isAsLong = this.count === (keys ?? container).length;
    this.endStreak();
    if (!keys && runs.length > this.firstRun) {
      // If items have come or gone, an index no longer says which is which.
      if (!isAsLong && !this.hasOnlyGrown()) runs.length = this.firstRun;
      // Two changed items may have swapped places, with the lists inside them.
      else if (this.changes > 1)
        runs.push(...runs.splice(this.firstRun).filter((run) => run.list === container));
    }
    return isAsLong && this.changes === 0;
  }

  /** Whether a few items were appended, none of them a copy, which would want its original's text. */
  private hasOnlyGrown(): boolean {
    const list: unknown[] = this.container;
    const added = list.slice(this.count);
    if (this.changes > 0 || added.length === 0 || added.length > MOST_APPENDED) return false;
    return added.filter(isObject).every((item) => {
      const members = Object.entries(item).filter(([, member]) => !isObject(member));
      const mayBeOriginal = (old: unknown): boolean =>
        isObject(old) && members.every(([key, member]) => (old as Untyped)[key] === member);
      return list.findIndex(mayBeOriginal) >= this.count;
    });
  }

  /** The items at both ends keep their nodes, since a changed item takes after its neighbours. */
  private endStreak(): void {
    const { streak, runStart: start, runEnd: end } = this;
    this.streak = 0;
    if (streak < 3 || end - start < SHORTEST_RUN) return;
    const index = this.count - streak + 1;
    const list = this.container;
    this.runs.push({ list, listStart: this.start, index, count: streak - 2, start, end });
  }
}
