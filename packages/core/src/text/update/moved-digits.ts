// Gives its digits back to a plain number that was moved or copied to another key. Nothing says
// which key it came from, so this needs a double that only one value in the document has.

import { NUMBER } from '../../scanner/tokens.ts';
import { ambiguous, distinctValue, isShort } from './digits.ts';
import { mix } from './hash.ts';
import { type Group, type NewNode, type Node, type OldNode, type OldTree, textOf } from './node.ts';
import { groupByHash } from './pair.ts';

/** Unlike the double itself as a key, this tells -0 from 0. */
function hashOfContent({ content }: Node): number {
  return mix(0, content);
}

export function restoreMovedDigits(
  before: OldTree,
  after: readonly NewNode[],
  groups: readonly Group[],
): void {
  if (!before.nodes.some((node) => node.isLong)) return;
  const arrivals = groupByHash(findArrivals(after, groups), hashOfContent);
  if (arrivals.size === 0) return;
  const isConcerned = (node: Node): boolean =>
    node.token === NUMBER && arrivals.has(hashOfContent(node));
  const newsByDouble = groupByHash(after.filter(isConcerned), hashOfContent);
  for (const [double, olds] of groupByHash(before.nodes.filter(isConcerned), hashOfContent))
    restore(before, arrivals.get(double)!.reverse(), olds.reverse(), newsByDouble.get(double)!);
}

/** The plain numbers that their own key does not account for. */
function findArrivals(after: readonly NewNode[], groups: readonly Group[]): NewNode[] {
  const grown = new Set(groups.filter(({ plain, olds }) => plain.length > olds.length));
  return after.filter((node) => {
    if (node.form !== 'double') return false;
    if (node.group) return grown.has(node.group);
    const { source } = node;
    return !source || source.label !== node.label || !hasDoubleOf(node, source);
  });
}

function hasDoubleOf(node: NewNode, old: OldNode | undefined): boolean {
  return old?.token === NUMBER && Object.is(old.content, node.content);
}

/** Decides for the arrivals of one double, given all the old and all the new numbers that have it. */
function restore(
  before: OldTree,
  arrivals: readonly NewNode[],
  olds: readonly OldNode[],
  news: readonly NewNode[],
): void {
  const longs = olds.filter((old) => old.isLong);
  // A value that holds every such literal exactly has rounded none.
  if (news.filter((node) => node.form !== 'double').length >= longs.length) return;
  const { content } = olds[0]!;
  const values = new Set(olds.map((old) => distinctValue(textOf(before, old), content)));
  const departed = findDeparted(olds, news);

  for (const node of arrivals) {
    const isInMovedText = !node.group && hasDoubleOf(node, node.source) && node.source!.isLong;
    // The program may have come by a round number on its own, and a key vouches for its literal.
    // A new item has only its array's key, and says nothing of the array that it was taken from.
    const isNewItem = !node.key && !hasDoubleOf(node, node.slot);
    const mayBeCopy = !isRound(content) && (!node.group || isNewItem);
    if (!departed && !isInMovedText && !mayBeCopy) continue;
    if (node.group?.olds.length === olds.length) continue;
    if (values.size > 1) throw ambiguous(before, node, olds);
    if (node.group) continue;
    if (!isInMovedText) node.source = departed ?? longs[0];
    node.isSame = true;
  }
}

/** A long literal under a key that has fewer of these numbers than it had. */
function findDeparted(olds: readonly OldNode[], news: readonly NewNode[]): OldNode | undefined {
  const losses = new Map<number, number>();
  for (const { label } of olds) losses.set(label, (losses.get(label) ?? 0) + 1);
  for (const { label } of news) losses.set(label, (losses.get(label) ?? 0) - 1);
  return olds.find((old) => old.isLong && losses.get(old.label)! > 0);
}

/** Such as 0.1, 1e18 or Infinity. Hardly any rounded id ends in so many zeros. */
function isRound(double: number): boolean {
  return isShort(double) || Number(double.toPrecision(9)) === double;
}
