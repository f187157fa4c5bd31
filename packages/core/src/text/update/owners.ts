// Which old member's comments each new member has.

import { last } from '../../objects.ts';
import type { Surroundings } from '../comments.ts';
import { type Gap, hasComment, readGap } from '../gap.ts';
import { ADDED, gapAt } from '../separators.ts';
import { mix } from './hash.ts';
import { isSameLeaf } from './leaf.ts';
import { bracketsOf, type NewNode, type Node, type OldNode, type OldTree } from './node.ts';
import type { Entry } from './order.ts';
import { groupByHash } from './pair.ts';

/** The exceptions to the rule that a member has the comments of its slot. */
export type Owners = ReadonlyMap<NewNode, OldNode | undefined>;

/** A member that is new in its place takes the comments along from the place that it left. */
export function findOwners(before: OldTree, after: readonly NewNode[]): Owners {
  const owners = new Map<NewNode, OldNode | undefined>();
  const arrivals = before.isJsonc ? after.filter((node) => !isStillThere(node)) : [];
  if (arrivals.length === 0) return owners;

  const stayed = new Set(after.filter(isStillThere).map((node) => node.slot));
  const refilled = new Set(arrivals.map((node) => node.slot));
  const taken = new Set<OldNode | undefined>();
  const hasLeft = (old: OldNode): boolean => !stayed.has(old) && !taken.has(old);
  // What went with its whole container has not moved, whatever equals it elsewhere.
  const leaves = groupByHash(
    before.nodes.filter(
      (old) =>
        old.members.length === 0 && old.parent?.isTaken && hasLeft(old) && hasComments(before, old),
    ),
    hashOfLeaf,
  );
  for (const node of arrivals) {
    const alike = leaves.get(hashOfLeaf(node)) ?? [];
    const origin = originOf(before, node, last(alike));
    if (!origin?.parent || !hasLeft(origin)) continue;
    // Two items that both have a slot were more likely edited than moved.
    if (node.slot && refilled.has(origin)) continue;
    if (origin === last(alike)) alike.pop();
    taken.add(origin);
    owners.set(node, origin);
  }
  for (const node of arrivals)
    if (taken.has(node.slot) && !owners.has(node)) owners.set(node, undefined);
  return owners;
}

/** An item that differs from its slot may be another one, put there after the first had moved. */
function isStillThere({ slot, key, hash, isOriginal, isSame }: NewNode): boolean {
  return !!slot && (!!key || isOriginal || isSame || hash === slot.hash);
}

/** Unlike a node's own hash, this does not depend on the key that its array stands under. */
function hashOfLeaf({ key, token, content }: Node): number {
  return mix(mix(key?.id ?? 0, token), content);
}

/** Matching has found the source of a container that moved, but looks for no leaf beyond its parent. */
function originOf(before: OldTree, node: NewNode, alike: OldNode | undefined): OldNode | undefined {
  if (node.source && node.source !== node.slot) return node.source;
  return alike && node.members.length === 0 && isSameLeaf(before, node, alike) ? alike : undefined;
}

/** Whether there are any around a member, or between its key and its value. */
function hasComments(before: OldTree, member: OldNode): boolean {
  const gaps = surroundingsOf(before, member);
  const colon = member.key ? before.text.slice(member.keyEnd, member.valueStart) : '';
  return hasComment(gaps.before.leading + colon + gaps.after.trailing);
}

function surroundingsOf({ text }: OldTree, { parent, index }: OldNode): Surroundings {
  const { written } = parent!;
  const gap = (place: number): Gap =>
    readGap(gapAt(text, bracketsOf(parent!), written, place), place > 0, place < written.length);
  return { before: gap(index), after: gap(index + 1) };
}

/** Whose comments an entry of `container` has, as `rearrange` takes it. */
export function ownerIn(
  before: OldTree,
  owners: Owners,
  container: OldNode | undefined,
  entry: Entry,
): number | Surroundings {
  if (!('json' in entry)) return entry.index;
  const owner = owners.has(entry) ? owners.get(entry) : entry.slot;
  if (!owner) return ADDED;
  return owner.parent === container ? owner.index : surroundingsOf(before, owner);
}
