import { plainNumber } from '../../numbers/double.ts';
import type { Scanner } from '../../scanner/scanner.ts';
import {
  ARRAY,
  BOOLEAN,
  END,
  KEY,
  NON_FINITE,
  NUMBER,
  OBJECT_END,
  STRING,
} from '../../scanner/tokens.ts';
import { skipValue } from '../walk.ts';
import {
  isContainer,
  MemberStack,
  NO_MEMBERS,
  type OldNode,
  type OldTree,
  type Word,
  type Words,
} from './node.ts';
import { applyReading, type Trace } from './readings.ts';
import type { Run } from './runs.ts';

/** Checks the whole text, and notes where each value stands in it. */
export function readOldTree(
  text: string,
  scanner: Scanner,
  words: Words,
  readings: Trace['readings'] | undefined,
  runs: readonly Run[],
): OldTree {
  const { path } = scanner;
  const runEnds = new Map(runs.map(({ start, end }) => [start, end]));
  const isJsonc = text !== scanner.text;
  const nodes: OldNode[] = [];
  const stack = new MemberStack<OldNode>();
  const overwritten = new Set<OldNode>();
  let parent: OldNode | undefined;
  let lineStart = scanner.end;
  let lineEnd = text.indexOf('\n');

  for (let token = scanner.next(); token !== END; token = scanner.next()) {
    const { start, end: keyEnd } = scanner;
    let key: Word | undefined;
    if (token === KEY) {
      key = words.ofKey(path[path.length - 1] as string);
      token = scanner.next();
    } else if (token >= OBJECT_END) {
      parent!.end = scanner.end;
      parent!.members = parent!.written = stack.close();
      if (token === OBJECT_END) dropOverwritten(parent!, overwritten);
      parent = parent!.parent;
      continue;
    }

    const { start: valueStart } = scanner;
    const step = path[path.length - (token <= ARRAY ? 2 : 1)] ?? '';
    const runEnd = runEnds.size > 0 ? runEnds.get(valueStart) : undefined;
    const reading = readings?.size && !runEnd ? readings.get(valueStart) : undefined;
    if (runEnd) skipItems(scanner, runEnd);
    else if (reading !== undefined) skipValue(scanner);
    const { end } = scanner;
    for (; lineEnd >= 0 && lineEnd < valueStart; lineEnd = text.indexOf('\n', lineStart))
      lineStart = lineEnd + 1;
    let content = 0;
    if (runEnd) [token, content] = [STRING, -valueStart];
    else if (token === NUMBER) content = plainNumber(text, valueStart, end);
    else if (token === STRING) content = words.ofJson(text.slice(valueStart, end)).id;
    else if (token === BOOLEAN && text[valueStart] === 't') content = 1;
    const isLong = Number.isNaN(content);
    if (isLong || token === NON_FINITE) content = Number(text.slice(valueStart, end));

    const node: OldNode = {
      parent,
      index: stack.nextIndex(),
      step,
      key,
      label: key?.id ?? parent?.label ?? 0,
      token: token === NON_FINITE ? NUMBER : token,
      content,
      members: NO_MEMBERS,
      hash: 0,
      group: undefined,
      start,
      keyEnd,
      valueStart,
      end,
      lineStart,
      written: NO_MEMBERS,
      isLong,
      revived: undefined,
      isTaken: false,
      isHeld: false,
    };
    if (reading !== undefined) applyReading(node, reading, text, words);
    nodes.push(node);
    stack.add(node);
    if (isContainer(node)) parent = node;
  }

  if (overwritten.size === 0) return { text, isJsonc, nodes };
  for (const node of nodes) if (node.parent && overwritten.has(node.parent)) overwritten.add(node);
  return { text, isJsonc, nodes: nodes.filter((node) => !overwritten.has(node)) };
}

function skipItems(scanner: Scanner, end: number): void {
  for (skipValue(scanner); scanner.end < end; skipValue(scanner)) scanner.next();
}

/** Of repeated keys the last counts, as in `parse`. */
function dropOverwritten(object: OldNode, overwritten: Set<OldNode>): void {
  const { size } = overwritten;
  for (const member of object.written) {
    const key = member.key!;
    if (key.member?.parent === object) overwritten.add(key.member);
    key.member = member;
  }
  if (overwritten.size > size)
    object.members = object.written.filter((member) => member.key!.member === member);
}
