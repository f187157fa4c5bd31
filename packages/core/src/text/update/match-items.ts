// Pairs the items of two arrays: by identity, then by content, by likeness, and last by position.

import { last } from '../../objects.ts';
import { Likeness } from './likeness.ts';
import { isContainer, type NewNode, type OldNode } from './node.ts';
import { groupByHash, place, reuse } from './pair.ts';

/** How far down an edited item is searched for what identifies it. A limit keeps the time linear. */
const LIKENESS_DEPTH = 3;

export function matchItems(array: NewNode, source: OldNode, isWary: boolean): void {
  const items = array.members;
  const olds = source.members;
  const isSameLength = items.length === olds.length;
  const mayHaveStayed = (item: NewNode): boolean =>
    !item.isOriginal || item.source === olds[item.index];
  if (isSameLength && array.hash === source.hash && items.every(mayHaveStayed)) {
    for (const item of items) place(item, olds[item.index]!);
    return;
  }

  const pairs = new Pairs(items, olds);
  for (const item of items)
    if (item.isOriginal && item.source!.parent === source) pairs.join(item, item.source!);
  if (pairs.items().length === 0) return;
  const isEqual = (item: NewNode, old: OldNode): boolean => item.hash === old.hash;
  pairs.joinGroups(groupByHash(pairs.items()), groupByHash(pairs.olds()));

  // Where equal items have become more or fewer, their neighbours say which are which.
  if (isSameLength && items.every(({ slot, index }) => !slot || slot.index === index)) {
    for (const item of pairs.items())
      if (isEqual(item, olds[item.index]!)) pairs.join(item, olds[item.index]!);
  }
  pairs.extend(1, isEqual);
  pairs.extend(-1, isEqual);
  const oldsByHash = groupByHash(olds);
  for (const item of pairs.items()) {
    const equals = oldsByHash.get(item.hash) ?? [];
    while (equals.length > 1 && !pairs.isFree(last(equals)!)) equals.pop();
    if (equals.length > 0) pairs.join(item, last(equals)!);
  }

  matchEdited(pairs, isWary);
  pairs.extend(1, (item, old) => !old.isHeld && (isSameLength || item.token === old.token));

  for (const item of pairs.items()) {
    const original = isContainer(item) ? oldsByHash.get(item.hash)?.[0] : undefined;
    if (original?.token === item.token) reuse(item, original);
  }
}

function matchEdited(pairs: Pairs, isWary: boolean): void {
  const items = pairs.items().filter(isContainer);
  const olds = pairs.olds().filter(isContainer);
  if (items.length === 0 || olds.length === 0) return;
  const likeness = new Likeness(olds, LIKENESS_DEPTH);
  if (isWary) likeness.discount(pairs.taken());
  const resemblances = items.flatMap((item) => likeness.nearest(item) ?? []);
  for (const { node, old } of resemblances.sort((a, b) => b.score - a.score)) pairs.join(node, old);

  const rest = pairs.items().filter(isContainer);
  if (rest.length === 0) return;
  const byRemainder = groupByHash(rest, (item) => likeness.remainder(item, true));
  byRemainder.delete(0);
  pairs.joinGroups(
    byRemainder,
    groupByHash(pairs.olds(), (old) => likeness.remainder(old, false)),
  );
}

function isUnknown(item: NewNode): boolean {
  return !item.slot && !item.isOriginal;
}

/** The pairs made so far between the items of two arrays. */
class Pairs {
  private readonly allItems: readonly NewNode[];
  private readonly allOlds: readonly OldNode[];
  /** `isTaken` will not do, since an array that was copied is paired more than once. */
  private readonly isPaired: boolean[];

  constructor(items: readonly NewNode[], olds: readonly OldNode[]) {
    this.allItems = items;
    this.allOlds = olds;
    this.isPaired = olds.map(() => false);
  }

  /** The new items that are still to be identified. */
  items(): NewNode[] {
    return this.allItems.filter(isUnknown);
  }

  /** The old items that have no pair yet. */
  olds(): OldNode[] {
    return this.allOlds.filter((old) => this.isFree(old));
  }

  taken(): OldNode[] {
    return this.allOlds.filter((old) => !this.isFree(old));
  }

  isFree(old: OldNode): boolean {
    return !this.isPaired[old.index];
  }

  /** Does nothing if the old item has a pair already. */
  join(item: NewNode, old: OldNode): void {
    if (!this.isFree(old)) return;
    this.isPaired[old.index] = true;
    place(item, old);
  }

  /** Pairs in order the groups that are as large on both sides. */
  joinGroups(items: Map<number, NewNode[]>, olds: Map<number, OldNode[]>): void {
    for (const [hash, group] of items) {
      const oldGroup = olds.get(hash);
      if (oldGroup?.length !== group.length) continue;
      for (const [at, item] of group.entries()) this.join(item, oldGroup[at]!);
    }
  }

  /** Pairs what follows a pair, or an end of the array, going forwards (1) or backwards (-1). */
  extend(direction: 1 | -1, suits: (item: NewNode, old: OldNode) => boolean): void {
    const { allItems, allOlds } = this;
    let next = direction > 0 ? 0 : allOlds.length - 1;
    for (const item of direction > 0 ? allItems : [...allItems].reverse()) {
      const old = allOlds[next];
      if (isUnknown(item) && old && suits(item, old)) this.join(item, old);
      if (item.slot) next = item.slot.index + direction;
    }
  }
}
