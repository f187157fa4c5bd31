// The two trees that `update` compares. Each is a list of nodes, every parent before its members.

import { engineParse } from '../../engine.ts';
import type { Path, Step } from '../../paths/path.ts';
import { ARRAY, STRING, type Token } from '../../scanner/tokens.ts';
import type { Extent } from '../separators.ts';

/** A key or a string. Equal ones are one object, whichever tree they are in. */
export interface Word {
  readonly text: string;
  readonly id: number;
  /** The member last seen with this key, which saves building a map for each object. */
  member: OldNode | undefined;
  /** The key that last came after this one. */
  follower: Word | undefined;
}

export class Words {
  private readonly known = new Map<string, Word>();
  private lastKey: Word = this.of('');

  of(text: string): Word {
    let word = this.known.get(text);
    if (!word) {
      word = { text, id: this.known.size + 1, member: undefined, follower: undefined };
      this.known.set(text, word);
    }
    return word;
  }

  /** Records repeat their keys in order, and comparing with a guess is quicker than a look-up. */
  ofKey(text: string): Word {
    const { lastKey } = this;
    if (lastKey.follower?.text !== text) lastKey.follower = this.of(text);
    this.lastKey = lastKey.follower;
    return this.lastKey;
  }

  /** The word that a string's JSON stands for, however it is escaped. */
  ofJson(json: string): Word {
    return this.of(json.includes('\\') ? engineParse(json) : json.slice(1, -1));
  }
}

/** What a node of either tree has. */
interface BaseNode<Self> {
  readonly parent: Self | undefined;
  /** Its place in its parent. */
  readonly index: number;
  /** Its key, or its index in the whole list, where each item of a run counts. */
  readonly step: Step;
  readonly key: Word | undefined;
  /** The id of its key, or for an item of the key that its array stands under. 0 if there is none. */
  readonly label: number;
  /** `NUMBER` also covers NaN and the infinities. */
  token: Token;
  /** A number's double, a string's id, or 1 for `true`. A run is a string with a negative id. */
  content: number;
  members: Self[];
  hash: number;
  /** For a number whose double a rounded literal under the same key has. */
  group: Group | undefined;
}

export interface OldNode extends BaseNode<OldNode> {
  /** Where its key starts, or the value if it has none. */
  readonly start: number;
  readonly keyEnd: number;
  readonly valueStart: number;
  end: number;
  /** Where the line starts on which the value does. */
  readonly lineStart: number;
  /** `members`, and also those that a repeated key overwrites. */
  written: OldNode[];
  /** Whether it is a literal that no plain number can be trusted to hold. */
  isLong: boolean;
  /** The JSON of what the user's own function made of it, if that says something else. */
  revived: string | undefined;
  /** Whether some new node has it for its source. */
  isTaken: boolean;
  /** Whether the value still has the very object that was read from it. */
  isHeld: boolean;
}

/**
 * What the program says about a number: a double, which may have been rounded; an exact value, as
 * a bigint does; or a spelling too, as a `JsonNumber` does.
 */
export type NumberForm = 'double' | 'value' | 'spelling';

export interface NewNode extends BaseNode<NewNode> {
  /** What `stringify` writes for it, unless it is a container. */
  readonly json: string;
  readonly form: NumberForm | undefined;
  /** Whether the program holds a plain number, even one that an option then rounded. */
  readonly isPlain: boolean;
  /** The member of its parent's source whose place it takes. */
  slot: OldNode | undefined;
  /** The node whose text it reuses. It is not the slot if it was copied, or came from elsewhere. */
  source: OldNode | undefined;
  /** Whether it is the very object that was read from its source. */
  isOriginal: boolean;
  /** Whether the source's text can stand for it unchanged. */
  isSame: boolean;
}

export type Node = OldNode | NewNode;

/** The numbers under one key that share the double of a long literal, in the order of each tree. */
export interface Group {
  readonly id: number;
  readonly olds: OldNode[];
  /** The new numbers that may have been rounded. */
  readonly plain: NewNode[];
  /** The new numbers that cannot have been. */
  readonly exact: NewNode[];
  /** The value of each old and each exact number that has company. All groups share the map. */
  readonly values: Map<Node, string>;
  /** Whether the old numbers include twins: literals that differ in value and share a double. */
  hasTwins: boolean;
}

export interface OldTree {
  /** The original, with any comments. */
  readonly text: string;
  /** Whether it has a comment or a trailing comma. */
  readonly isJsonc: boolean;
  /** Without what a repeated key overwrites. */
  readonly nodes: readonly OldNode[];
}

/** Shared by every node that has none. */
export const NO_MEMBERS: never[] = [];

/** Holds members until their container closes. An array grown by `push` would keep room for 17. */
export class MemberStack<Kind extends Node> {
  private readonly members: Kind[] = [];
  private readonly outerStarts: number[] = [];
  private start = 0;
  private end = 0;

  nextIndex(): number {
    return this.end - this.start;
  }

  /** Adds a member, and opens it if it is a container. */
  add(node: Kind): void {
    this.members[this.end++] = node;
    if (!isContainer(node)) return;
    this.outerStarts.push(this.start);
    this.start = this.end;
  }

  close(): Kind[] {
    const { start, end } = this;
    this.end = start;
    this.start = this.outerStarts.pop()!;
    return end > start ? this.members.slice(start, end) : NO_MEMBERS;
  }
}

export function isContainer(node: Node): boolean {
  return node.token <= ARRAY;
}

export function isRun({ token, content }: Node): boolean {
  return token === STRING && content < 0;
}

export function textOf({ text }: OldTree, node: OldNode): string {
  return text.slice(node.valueStart, node.end);
}

/** A container from one bracket to the other, without its key. */
export function bracketsOf({ valueStart, end }: OldNode): Extent {
  return { start: valueStart, end };
}

export function pathOf(node: Node): Path {
  const path: Step[] = [];
  for (let at = node; at.parent; at = at.parent) path.push(at.step);
  return path.reverse();
}

/** The node of the value that starts at a position, unless that is in a run. */
export function nodeAt(tree: OldTree, start: number): OldNode | undefined {
  const node = nodeOrRunAt(tree, start);
  return node && !isRun(node) ? node : undefined;
}

export function nodeOrRunAt({ nodes }: OldTree, start: number): OldNode | undefined {
  let low = 0;
  for (let high = nodes.length - 1; low < high; ) {
    const middle = (low + high) >>> 1;
    if (nodes[middle]!.valueStart < start) low = middle + 1;
    else high = middle;
  }
  return nodes[low]!.valueStart === start ? nodes[low] : undefined;
}
