// Pairs each new node with the old one whose text it can reuse.

import { last } from '../../objects.ts';
import { OBJECT } from '../../scanner/tokens.ts';
import { hashOfMember } from './hash.ts';
import { Likeness } from './likeness.ts';
import { matchItems } from './match-items.ts';
import type { NewNode, OldNode, OldTree } from './node.ts';
import { groupByHash, place, reuse } from './pair.ts';

export function match({ nodes: before, isJsonc }: OldTree, after: readonly NewNode[]): void {
  // A wrong pair would give a new record the comments of a removed one, which is worse than its
  // spelling. So where there may be comments, what other records have too is no sign of kinship.
  const isWary = isJsonc;
  place(after[0]!, before[0]!);
  const strays: NewNode[] = [];
  for (const node of after) {
    if (node.members.length === 0) continue;
    if (node.source) matchMembers(node, node.source, isWary);
    else strays.push(node);
  }
  if (strays.length === 0) return;

  // A container that is new in its place may have left another.
  const orphans = before.filter((node) => !node.isTaken && node.members.length > 0);
  const byHash = groupByHash(orphans);
  const likeness = new Likeness(orphans, 1);
  if (isWary) likeness.discount(before.filter((node) => node.isTaken));
  for (const node of strays) {
    if (!node.source) {
      const alike = byHash.get(node.hash) ?? [];
      while (last(alike)?.isTaken) alike.pop();
      const origin = alike.pop() ?? closeRelative(node, likeness);
      if (origin?.token === node.token) reuse(node, origin);
    }
    if (node.source) matchMembers(node, node.source, isWary);
  }
}

function matchMembers(node: NewNode, source: OldNode, isWary: boolean): void {
  if (node.token !== OBJECT) {
    matchItems(node, source, isWary);
    return;
  }
  let isIndexed = false;
  for (const member of node.members) {
    let namesake = source.members[member.index];
    if (namesake?.key !== member.key) {
      if (!isIndexed) for (const old of source.members) old.key!.member = old;
      isIndexed = true;
      namesake = member.key!.member;
    }
    if (namesake?.parent === source) place(member, namesake);
  }
}

/** An object that no other has taken, and with which this one shares half of all members. */
function closeRelative(node: NewNode, likeness: Likeness): OldNode | undefined {
  const relative = node.token === OBJECT ? likeness.nearest(node)?.old : undefined;
  if (!relative || relative.isTaken || relative.members.length > node.members.length * 2)
    return undefined;
  const theirs = new Set(relative.members.map(hashOfMember));
  const shared = node.members.filter((member) => theirs.has(hashOfMember(member)));
  return shared.length * 2 >= Math.min(node.members.length, theirs.size) ? relative : undefined;
}
