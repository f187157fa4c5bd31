import { isContainer, type NewNode, type Node, type OldNode } from './node.ts';

/**
 * Puts a new node in an old one's place. It reuses that one's text, unless it has its own or one
 * of them is another container.
 */
export function place(node: NewNode, old: OldNode): void {
  node.slot = old;
  if (node.isOriginal) return;
  if (node.token === old.token || !(isContainer(node) || isContainer(old))) reuse(node, old);
}

export function reuse(node: NewNode, old: OldNode): void {
  node.source = old;
  old.isTaken = true;
}

/** Nodes of equal hash, last first, so that `pop` gives them in order. */
export function groupByHash<Kind extends Node>(
  nodes: readonly Kind[],
  hashOf: (node: Kind) => number = (node) => node.hash,
): Map<number, Kind[]> {
  const groups = new Map<number, Kind[]>();
  for (let at = nodes.length - 1; at >= 0; at--) {
    const node = nodes[at]!;
    const hash = hashOf(node);
    const group = groups.get(hash);
    if (group) group.push(node);
    else groups.set(hash, [node]);
  }
  return groups;
}

/** Whether the items that an array kept are still in their order. */
export function keepsOrder(array: NewNode): boolean {
  let previous = -1;
  for (const { slot } of array.members) {
    if (!slot) continue;
    if (slot.index < previous) return false;
    previous = slot.index;
  }
  return true;
}
