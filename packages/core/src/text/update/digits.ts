// Gives a plain number the literal under the same key that was rounded to it. Where several
// literals could have been, twins.ts decides.

import { JsonNumberError } from '../../errors.ts';
import { NUMBER } from '../../scanner/tokens.ts';
import { clip } from '../../show.ts';
import { mix } from './hash.ts';
import {
  type Group,
  type NewNode,
  type Node,
  type OldNode,
  type OldTree,
  pathOf,
  textOf,
} from './node.ts';
import { findDoubtful } from './twins.ts';

/** Finds the plain numbers that may stand for a long literal, and sets `group` on all concerned. */
export function findRounded(before: OldTree, after: readonly NewNode[]): Group[] {
  const keyOf = (node: Node): number => mix(node.label, node.content);
  const long = new Set(before.nodes.filter((node) => node.isLong).map(keyOf));
  if (long.size === 0) return [];
  const groups = new Map<number, Group>();
  const values = new Map<Node, string>();
  for (const node of after) {
    if (node.form !== 'double') continue;
    const key = keyOf(node);
    const group = groups.get(key);
    if (group) group.plain.push(node);
    else if (long.has(key)) {
      const id = groups.size;
      groups.set(key, {
        id,
        olds: [],
        plain: [node],
        exact: [],
        values,
        hasTwins: false,
      });
    }
  }
  if (groups.size === 0) return [];
  for (const node of before.nodes)
    if (node.token === NUMBER) groups.get(keyOf(node))?.olds.push(node);
  for (const node of after)
    if (node.token === NUMBER && node.form !== 'double') groups.get(keyOf(node))?.exact.push(node);

  return [...groups.values()].filter((group) => {
    const { olds, plain, exact } = group;
    if (olds.length > 1 || exact.length > 0) {
      for (const old of olds) values.set(old, distinctValue(textOf(before, old), old.content));
      group.hasTwins = olds.some((old) => values.get(old) !== values.get(olds[0]!));
      for (const node of exact) values.set(node, distinctValue(node.json, node.content));
      if (isReadExactly(group)) return false;
    }
    for (const nodes of [olds, plain, exact]) for (const node of nodes) node.group = group;
    return true;
  });
}

/** What tells a literal's value from the others that share its double. */
export function distinctValue(literal: string, double: number): string {
  const digits = /[1-9](?:[\d.]*[1-9])?/.exec(literal.split(/e/i)[0]!)?.[0] ?? '';
  // Only beyond the range of a double can the exponents differ.
  return digits && (double === 0 || !Number.isFinite(double)) ? literal : digits.replace('.', '');
}

/** Whether the value still holds every long decimal exactly, so that a plain number means itself. */
function isReadExactly({ olds, exact, values }: Group): boolean {
  if (Math.abs(olds[0]!.content) > Number.MAX_SAFE_INTEGER) return false;
  const unused = new Map<string | undefined, number>();
  for (const node of exact) unused.set(values.get(node), (unused.get(values.get(node)) ?? 0) + 1);
  return olds.every((old) => {
    if (!old.isLong) return true;
    const count = unused.get(values.get(old)) ?? 0;
    unused.set(values.get(old), count - 1);
    return count > 0;
  });
}

/** Makes each rounded number's literal its source, or throws where the value leaves a doubt. */
export function restoreDigits(before: OldTree, after: readonly NewNode[], groups: Group[]): void {
  const doubtful = findDoubtful(
    before.nodes,
    after,
    groups.filter((group) => group.hasTwins),
  );
  if (doubtful) throw ambiguous(before, doubtful, doubtful.group!.olds);

  for (const group of groups) {
    const { olds, plain } = group;
    const strays = plain.filter((node) => node.source?.group !== group);
    if (strays.length > 0 && !isCoincidence(group, strays)) {
      for (const node of strays) node.source = olds[0];
    }
    for (const node of plain) node.isSame = node.source?.group === group;
  }
}

/**
 * A number such as 0 or 0.1 is one that a program comes by on its own. So it is not taken for
 * `1e-400` or `0.10000000000000001` while each of those is still in its place.
 */
function isCoincidence({ olds, plain }: Group, strays: readonly NewNode[]): boolean {
  return isShort(olds[0]!.content) && plain.length - strays.length >= olds.length;
}

export function isShort(double: number): boolean {
  return Math.abs(double) < 1e15 && Number(double.toPrecision(15)) === double;
}

export function ambiguous(
  before: OldTree,
  node: NewNode,
  olds: readonly OldNode[],
): JsonNumberError {
  const [first, ...others] = olds.map((old) => textOf(before, old)) as [string, ...string[]];
  const value = distinctValue(first, node.content);
  const second = others.find((literal) => distinctValue(literal, node.content) !== value)!;
  return new JsonNumberError(
    'inexact',
    `Cannot tell whether the plain number ${node.content} was ${clip(first)} or ${clip(second)}; ` +
      "give it as a bigint or a JsonNumber, as jsonum's parse does for a long literal",
    pathOf(node),
  );
}
