// Finds the container that an edited one came from, by what only the two have in common.

import { NUMBER, STRING } from '../../scanner/tokens.ts';
import { addHashes, mix } from './hash.ts';
import { isContainer, type NewNode, type Node, type OldNode } from './node.ts';

export interface Resemblance {
  readonly node: NewNode;
  readonly old: OldNode;
  readonly score: number;
}

/** Visits what a container holds, `depth` levels down, each as a hash of its keys and content. */
function eachFeature(
  container: Node,
  depth: number,
  visit: (feature: number, member: Node) => void,
  trail: number = container.token,
): void {
  for (const member of container.members) {
    const memberTrail = mix(trail, member.key?.id ?? 0);
    if (depth > 1 && member.members.length > 0) eachFeature(member, depth - 1, visit, memberTrail);
    else visit(mix(memberTrail, member.hash), member);
  }
}

/** A name or a long id says more about a record than a count or a flag does. */
function weightOf(member: Node): number {
  const isTelling =
    member.token === STRING ||
    isContainer(member) ||
    (member.token === NUMBER && member.content > 1e9);
  return isTelling ? 2 : 1;
}

export class Likeness {
  private readonly depth: number;
  /** The one container that has each feature, or `null` if several have it. */
  private readonly owners = new Map<number, OldNode | null>();
  /** The features that some new container has too. */
  private readonly surviving = new Set<number>();

  constructor(containers: readonly OldNode[], depth: number) {
    this.depth = depth;
    for (const container of containers) {
      eachFeature(container, depth, (feature) => {
        const owner = this.owners.get(feature);
        if (owner !== null)
          this.owners.set(feature, !owner || owner === container ? container : null);
      });
    }
  }

  /** Takes as no clue what one of these containers has as well. */
  discount(containers: Iterable<OldNode>): void {
    for (const container of containers)
      eachFeature(container, this.depth, (feature) => this.owners.delete(feature));
  }

  /** The container with the most features that it alone shares with this one. */
  nearest(node: NewNode): Resemblance | undefined {
    const scores = new Map<OldNode, number>();
    let best: Resemblance | undefined;
    eachFeature(node, this.depth, (feature, member) => {
      const old = this.owners.get(feature);
      if (!old) return;
      // Staying in place settles a tie.
      const score = (scores.get(old) ?? (old.index === node.index ? 0.5 : 0)) + weightOf(member);
      scores.set(old, score);
      if (score > (best?.score ?? 0)) best = { node, old, score };
    });
    return best;
  }

  /**
   * A hash of the features that are found on both sides, or 0. It tells apart records that only
   * several members identify together. The new containers must be asked about first.
   */
  remainder(node: Node, isNew: boolean): number {
    let hash = 0;
    eachFeature(node, this.depth, (feature) => {
      if (isNew && this.owners.has(feature)) this.surviving.add(feature);
      if (this.surviving.has(feature)) hash = addHashes(hash, feature);
    });
    return hash;
  }
}
