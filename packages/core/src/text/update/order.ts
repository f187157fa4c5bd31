// The order in which the members of an edited container are written.

import { ARRAY } from '../../scanner/tokens.ts';
import { ADDED } from '../separators.ts';
import { toIndex } from '../spans.ts';
import type { NewNode, OldNode } from './node.ts';
import { keepsOrder } from './pair.ts';

/** A new member, or an old one that a repeated key overwrites and that stays as it is. */
export type Entry = NewNode | OldNode;

/**
 * Puts the members of an object in the order of the old text. A new key follows the old one before
 * it in the value, and goes last if no old one comes after it there.
 */
export function arrange(object: NewNode, source: OldNode): Entry[] {
  const byPlace: (NewNode[] | undefined)[] = source.written.map(() => undefined);
  const leading: NewNode[] = [];
  const trailing: NewNode[] = [];
  let run = leading;
  let added: NewNode[] = [];
  for (const member of object.members) {
    if (!member.slot) {
      added.push(member);
      continue;
    }
    // JavaScript lists integer keys first, wherever the program put them.
    for (const each of added)
      (isIndex(each) && !isIndex(member) && run === leading ? trailing : run).push(each);
    added = [];
    run = [member];
    byPlace[member.slot.index] = run;
  }

  const hasRepeats = source.written.length > source.members.length;
  const keys = hasRepeats ? new Set(object.members.map((member) => member.key)) : undefined;
  const kept = source.written.flatMap<Entry>(
    (old) => byPlace[old.index] ?? (keys?.has(old.key) ? [old] : []),
  );
  return [...leading, ...kept, ...trailing, ...added];
}

function isIndex({ key }: NewNode): boolean {
  return toIndex(key!.text) >= 0;
}

/** Where each entry stood. In an array that was reordered, the separators stay where they are. */
export function placesOf(node: NewNode, entries: readonly Entry[]): number[] {
  const count = node.source!.written.length;
  if (node.token === ARRAY && !keepsOrder(node))
    return entries.map(({ index }) => (index < count ? index : ADDED));
  return entries.map((entry) => ('json' in entry ? (entry.slot?.index ?? ADDED) : entry.index));
}
