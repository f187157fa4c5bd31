// `update` with a function: reads the value exactly, notes where its parts came from, and edits it.

import type { Position } from '../../fields/position.ts';
import { isObject } from '../../objects.ts';
import { DEFAULTS, type Settings, type Untyped } from '../../options.ts';
import { parseText } from '../../parse/parse.ts';
import type { Scanner } from '../../scanner/scanner.ts';
import { STRING } from '../../scanner/tokens.ts';
import { show } from '../../show.ts';
import { stringifyValue } from '../../stringify/stringify.ts';
import {
  isContainer,
  type OldNode,
  type OldTree,
  type Origins,
  textOf,
  type Words,
} from './node.ts';

type Edit = (value: unknown) => unknown;

/** A function with `toJSON` is a value, as it is to `stringify`. */
export function isEdit(change: unknown): change is Edit {
  return typeof change === 'function' && typeof (change as Untyped).toJSON !== 'function';
}

export function applyEdit(
  edit: Edit,
  { text, settings }: Scanner,
  before: OldTree,
  words: Words,
): { value: unknown; origins: Origins } {
  // The scanner's text has no comments left.
  const read = (): unknown => parseText(text, { ...settings, jsonc: false });
  const given = read();
  const origins = trace(given, before, settings, words);
  const returned = edit(given);
  if (returned === undefined) return { value: given, origins };
  if (typeof (returned as Untyped)?.then === 'function') {
    throw new TypeError(
      'The function given to update returned a promise; await what it needs before calling update',
    );
  }
  if (looksAccidental(returned, given, origins) && differ(given, read(), settings)) {
    throw new TypeError(
      `The function given to update changed the value in place, and also returned ${show(returned)}, ` +
        'which would replace the whole document; put braces around its body, or return a copy',
    );
  }
  return { value: returned, origins };
}

/**
 * Finds the old container of each object and array. Where an option read a literal as a double or
 * a string, its node is made to say so: the literal then stays for as long as that value does.
 */
function trace(root: unknown, before: OldTree, settings: Settings, words: Words): Origins {
  const origins = new Map<unknown, OldNode>();
  const pending: [OldNode, Untyped, Position | undefined][] = [];
  const visit = (node: OldNode, value: unknown, position: Position | undefined): void => {
    if (isContainer(node)) {
      if (isObject(value)) pending.push([node, value, position]);
    } else if (typeof value === 'number') {
      node.isLong = false;
    } else if (node.token !== STRING && typeof value === 'string' && !position?.field) {
      if (value !== textOf(before, node)) return;
      node.token = STRING;
      node.content = words.of(value).id;
    }
  };

  visit(before.nodes[0]!, root, settings.root);
  while (pending.length > 0) {
    const [node, container, position] = pending.pop()!;
    origins.set(container, node);
    for (const member of node.members) {
      const step = member.key?.text ?? member.index;
      visit(member, container[step], position?.at(step));
    }
  }
  return origins;
}

/** Whether a result is what `(v) => v.a = 1` or `(v) => v.list.sort()` gives without meaning to. */
function looksAccidental(returned: unknown, given: unknown, origins: Origins): boolean {
  if (returned === given || !isObject(given)) return false;
  if (!isObject(returned) || Array.isArray(returned) !== Array.isArray(given)) return true;
  return origins.has(returned) || contains(given, returned);
}

function contains(root: object, part: object): boolean {
  // Iterating over a set also reaches what is added to it meanwhile.
  const objects = new Set([root]);
  for (const object of objects)
    for (const member of Object.values(object)) if (isObject(member)) objects.add(member);
  return objects.has(part);
}

function differ(first: unknown, second: unknown, { maxDepth }: Settings): boolean {
  const plain = { ...DEFAULTS, maxDepth };
  return stringifyValue(first, plain) !== stringifyValue(second, plain);
}
