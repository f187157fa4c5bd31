// Twins are literals that differ in value and share a double. A value from `JSON.parse` has only
// the double, so matching has guessed which twin each such number was. This file asks for evidence.
//
// Let A and B be twins, and D their double. The text is `[{id:A, name:'Ann', age:30},
// {id:B, name:'Bob', age:40}]`. Its two records are *rivals*: containers that hold the same twins
// at the same depth. 'Bob' and 40 are the second one's *clues*: members that no rival has.
//
//   The value has, for the second  Verdict    Because
//   {id:D, name:'Bob', age:40}     sure       it equals that record, and no rival
//   the same, and `seen: true`     sure       it has most of its own clues, and none of Ann's
//   {id:D, name:'Bob', age:41}     likely     it has only some of its own
//   {id:D, name:'Bob', age:30}     contested  it has one of Ann's too, but is still in its place
//   {id:D, name:'Cy', age:50}      unsure     it has no clue: it may be either, or a new record
//
// What has kept its key is as sure as its parent, unless something points to a rival. So each D
// above is as sure as its record.
//
// Sure is accepted and unsure refused. The other two pass only if no twin has gone: Ann must still
// be there. Several pass together only if all are likely, and in their old order. Last, no twin may
// appear more often than it did while another appears less often.

import { ARRAY } from '../../scanner/tokens.ts';
import { addHashes, hashOfMember, mix } from './hash.ts';
import { type Group, isContainer, type NewNode, type Node, type OldNode } from './node.ts';
import { groupByHash, keepsOrder } from './pair.ts';

const UNSURE = 0;
/** Likely, although it has a rival's clue too. */
const CONTESTED = 1;
const LIKELY = 2;
const SURE = 3;

type Certainty = number;

/** Stands for a member that all have, so that its count is the number of rivals. */
const ANY = -1;

/** A twin, or a container with one somewhere inside. */
interface Holder {
  /** The first group that it holds, and how far down. Holders that agree in both are rivals. */
  group: number;
  depth: number;
  /** For an old one: a hash of the values of its twins. */
  digits: number;
  /** For a new one. */
  certainty: Certainty;
}

/** The first plain number that cannot be told from its twins, if there is one. */
export function findDoubtful(
  before: readonly OldNode[],
  after: readonly NewNode[],
  groups: readonly Group[],
): NewNode | undefined {
  if (groups.length === 0) return undefined;
  const evidence = new Evidence(before, after);
  for (const group of groups) {
    const doubtful = doubtfulIn(group, (node) => evidence.certaintyOf(node));
    if (doubtful) return doubtful;
  }
  return undefined;
}

function doubtfulIn(group: Group, certaintyOf: (node: NewNode) => Certainty): NewNode | undefined {
  const { olds, plain, exact, values } = group;
  const unsure = plain.find((node) => node.source?.group !== group || certaintyOf(node) === UNSURE);
  if (unsure) return unsure;

  const gains = new Map(olds.map((old) => [values.get(old), 0]));
  const count = (node: Node, change: number): void => {
    const gain = gains.get(values.get(node));
    if (gain !== undefined) gains.set(values.get(node), gain + change);
  };
  for (const old of olds) count(old, -1);
  for (const node of exact) count(node, 1);
  for (const node of plain) count(node.source!, 1);
  const hasLoss = [...gains.values()].some((gain) => gain < 0);
  const surplus = plain.find((node) => gains.get(values.get(node.source!))! > 0);
  // An edit may have made one record look like another.
  if (hasLoss && surplus) return surplus;

  const likely = plain.filter((node) => certaintyOf(node) < SURE);
  const supportEachOther = likely.every(
    (node, at) =>
      certaintyOf(node) === LIKELY &&
      (at === 0 || likely[at - 1]!.source!.start < node.source!.start),
  );
  return !hasLoss && (likely.length === 1 || supportEachOther) ? undefined : likely[0];
}

class Evidence {
  private readonly holders = new Map<Node, Holder>();
  /** The digits of the old rivals of each content, or NaN if they differ. */
  private readonly digitsByContent = new Map<number, number>();
  /** How many old rivals have each member. */
  private readonly counts = new Map<number, number>();
  /** The items that their position in their array identifies. */
  private readonly settled = new Set<NewNode>();

  constructor(before: readonly OldNode[], after: readonly NewNode[]) {
    for (const old of this.findHolders(before)) if (isContainer(old)) this.learn(old);
    for (const node of this.findHolders(after)) {
      this.holders.get(node)!.certainty = this.judge(node);
      if (node.token === ARRAY && node.source) this.settleItems(node, node.source);
    }
  }

  certaintyOf(node: NewNode): Certainty {
    return this.holders.get(node)!.certainty;
  }

  /** Returns them with every parent before its members. */
  private findHolders<Kind extends Node>(nodes: readonly Kind[]): Kind[] {
    const found: Kind[] = [];
    const valueIds = new Map<string | undefined, number>();
    for (let at = nodes.length - 1; at >= 0; at--) {
      const node = nodes[at]!;
      if (node.group?.hasTwins) {
        const value = node.group.values.get(node);
        if (!valueIds.has(value)) valueIds.set(value, valueIds.size);
        this.holders.set(node, createHolder(node.group.id, 0, valueIds.get(value)!));
      }
      const holder = this.holders.get(node);
      if (!holder) continue;
      found.push(node);
      if (!node.parent) continue;
      const outer = this.holders.get(node.parent) ?? createHolder(Infinity, 0, 0);
      this.holders.set(node.parent, outer);
      outer.digits = addHashes(outer.digits, mix(node.key?.id ?? node.index, holder.digits));
      if ((holder.group - outer.group || holder.depth + 1 - outer.depth) < 0) {
        outer.group = holder.group;
        outer.depth = holder.depth + 1;
      }
    }
    return found.reverse();
  }

  /** Makes a hash one that only rivals can share. */
  private amongRivals(node: Node, hash: number): number {
    const { group, depth } = this.holders.get(node)!;
    return mix(mix(group, depth), hash);
  }

  /** The members that may be clues. One that holds a twin speaks for itself. */
  private featuresOf(node: Node): Set<number> {
    const features = new Set<number>();
    for (const member of node.members) {
      if (!isContainer(member) || !this.holders.has(member))
        features.add(this.amongRivals(node, hashOfMember(member)));
    }
    return features;
  }

  private learn(old: OldNode): void {
    const { digits } = this.holders.get(old)!;
    const content = this.amongRivals(old, old.hash);
    const known = this.digitsByContent.get(content) ?? digits;
    this.digitsByContent.set(content, known === digits ? digits : NaN);
    for (const feature of [this.amongRivals(old, ANY), ...this.featuresOf(old)])
      this.counts.set(feature, (this.counts.get(feature) ?? 0) + 1);
  }

  private hasNoRivals(node: NewNode, source: OldNode): boolean {
    const rivals = this.amongRivals(source, ANY);
    return this.counts.get(rivals) === 1 && this.amongRivals(node, ANY) === rivals;
  }

  private judge(node: NewNode): Certainty {
    const { parent, source } = node;
    const origin = source && this.holders.get(source);
    if (!origin) return UNSURE;
    const hasItsKey = source === node.slot && (!parent || !!node.key);
    const outer = parent ? this.certaintyOf(parent) : SURE;
    const isAlone = source === node.slot && this.hasNoRivals(node, source);
    const byPlace = hasItsKey || isAlone || this.settled.has(node) ? outer : UNSURE;
    if (!isContainer(node)) return byPlace;

    const digits = this.digitsByContent.get(this.amongRivals(node, node.hash));
    if (node.hash === source.hash) return digits === origin.digits ? SURE : byPlace;
    if (digits !== undefined) return UNSURE;

    const { own, foreign, doubts } = this.weigh(node, source);
    if (foreign > 0) {
      const hasStayed = hasItsKey || (source === node.slot && source.index === node.index);
      return own >= foreign && hasStayed ? CONTESTED : UNSURE;
    }
    return Math.max(byPlace, own > doubts ? SURE : own > 0 ? LIKELY : UNSURE);
  }

  /**
   * Counts the source's clues that an edited container has, the rivals' clues that it has, and the
   * other changes to members in which rivals differ.
   */
  private weigh(node: NewNode, source: OldNode): Record<'own' | 'foreign' | 'doubts', number> {
    const weights = { own: 0, foreign: 0, doubts: 0 };
    const lost = this.featuresOf(source);
    for (const feature of this.featuresOf(node)) {
      const count = this.counts.get(feature);
      if (lost.delete(feature)) weights.own += count === 1 ? 1 : 0;
      else if (count) weights[count === 1 ? 'foreign' : 'doubts']++;
    }
    const rivals = this.counts.get(this.amongRivals(source, ANY))!;
    for (const feature of lost) if (this.counts.get(feature)! < rivals) weights.doubts++;
    return weights;
  }

  /**
   * Of items that look alike, position tells which is which only if all are still there and
   * nothing in the array has moved. If their digits are the same too, it does not matter.
   */
  private settleItems(array: NewNode, source: OldNode): void {
    const isHolder = (node: Node): boolean => this.holders.has(node);
    const digitsOf = (old: OldNode): number => this.holders.get(old)!.digits;
    const oldsByHash = groupByHash(source.members.filter(isHolder));
    const isInOrder = keepsOrder(array);
    for (const [hash, items] of groupByHash(array.members.filter(isHolder))) {
      const olds = oldsByHash.get(hash) ?? [];
      const isSettled = olds.every((old) => digitsOf(old) === digitsOf(olds[0]!))
        ? items.length <= olds.length
        : items.length === olds.length && isInOrder;
      if (isSettled) for (const item of items) this.settled.add(item);
    }
  }
}

function createHolder(group: number, depth: number, digits: number): Holder {
  return { group, depth, digits, certainty: UNSURE };
}
