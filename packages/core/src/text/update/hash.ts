import { mayBeRounded } from '../../numbers/double.ts';
import { NUMBER, OBJECT } from '../../scanner/tokens.ts';
import { isContainer, type NewNode, type Node, type OldTree, textOf, type Words } from './node.ts';

const HASH_RANGE = 2 ** 52;

const doubles = new Float64Array(2);
const halves = new Int32Array(doubles.buffer);

/** A 52-bit hash of two numbers. It tells -0 from 0. */
export function mix(first: number, second: number): number {
  doubles[0] = first;
  doubles[1] = second;
  const a = stir(halves[0]! ^ 0x3c6ef372);
  const b = stir(halves[1]! ^ a);
  const c = stir(halves[2]! ^ b) + a;
  const d = stir(halves[3]! ^ c) ^ stir(b + 0x510e527f);
  return (stir(c + d) >>> 12) * 2 ** 32 + (d >>> 0);
}

/** Spreads each bit over the others, and gives no two inputs one result. */
function stir(bits: number): number {
  const product = Math.imul(bits ^ (bits >>> 16), 0x9e3779b1);
  const again = Math.imul(product ^ (product >>> 15), 0x85ebca77);
  return again ^ (again >>> 13);
}

/** Joins hashes so that their order does not count. */
export function addHashes(first: number, second: number): number {
  const sum = first + second;
  return sum < HASH_RANGE ? sum : sum - HASH_RANGE;
}

/**
 * Gives equal hashes to nodes of equal content, whatever their layout and order of keys. A number
 * counts as its double, unless the value holds that very literal under that key.
 */
export function hashTrees(before: OldTree, after: readonly NewNode[], words: Words): void {
  const isLiteral = (node: NewNode): boolean =>
    node.token === NUMBER &&
    !node.isPlain &&
    (node.json !== `${node.content}` || mayBeRounded(node.content));
  const literalHash = (node: Node, literal: string): number =>
    mix(node.label, words.of(literal).id);
  const heldDoubles = new Set<number>();
  const heldLiterals = new Set<number>();

  hashNodes(after, (node) => {
    if (!isLiteral(node)) return undefined;
    const hash = literalHash(node, node.json);
    heldDoubles.add(node.content);
    heldLiterals.add(hash);
    return hash;
  });
  hashNodes(before.nodes, (node) => {
    if (!heldDoubles.has(node.content)) return undefined;
    const hash = literalHash(node, node.revived ?? textOf(before, node));
    return heldLiterals.has(hash) ? hash : undefined;
  });
}

function hashNodes<Kind extends Node>(
  nodes: readonly Kind[],
  hashOfLiteral: (number: Kind) => number | undefined,
): void {
  for (let at = nodes.length - 1; at >= 0; at--) {
    const node = nodes[at]!;
    if (node.token === NUMBER)
      node.hash = (node.group ? undefined : hashOfLiteral(node)) ?? hashOfDouble(node.content);
    else if (isContainer(node)) node.hash = hashOfContainer(node);
    // Ids are distinct already, and `mix` spreads them when they go into a container's hash.
    else node.hash = node.content * 8 + node.token;
  }
}

function hashOfDouble(double: number): number {
  // NaN has more than one pattern of bits.
  return Number.isNaN(double) ? NUMBER : mix(-1, double);
}

function hashOfContainer({ token, members }: Node): number {
  let hash: number = token;
  for (let at = 0; at < members.length; at++) {
    const member = members[at]!;
    hash = token === OBJECT ? addHashes(hash, hashOfMember(member)) : mix(hash, member.hash);
  }
  return hash;
}

/** The hash of a member with its key. An item's index does not count. */
export function hashOfMember(member: Node): number {
  return mix(member.key?.id ?? 0, member.hash);
}
