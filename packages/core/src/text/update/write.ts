// Writes the new tree, with the old text wherever that still holds.

import { engineStringify } from '../../engine.ts';
import { last } from '../../objects.ts';
import type { Settings } from '../../options.ts';
import { ARRAY, OBJECT } from '../../scanner/tokens.ts';
import { escapeHtml } from '../../stringify/stringify.ts';
import { emptied, rearrange } from '../comments.ts';
import { hasComment, hasLineBreak } from '../gap.ts';
import { ADDED, gapsOf, indentAt, separate } from '../separators.ts';
import { isFloat, isSameLeaf, writeLeaf } from './leaf.ts';
import {
  bracketsOf,
  isContainer,
  isRun,
  type NewNode,
  type OldNode,
  type OldTree,
  textOf,
  type Word,
} from './node.ts';
import { arrange, type Entry, placesOf } from './order.ts';
import { findOwners, type Owners, ownerIn } from './owners.ts';
import { Habits, type Style } from './style.ts';

/** Indents old text for the place where it now stands. */
type Shift = (text: string) => string;

const UNSHIFTED: Shift = (text) => text;

/** A container that is being written. */
interface Frame {
  readonly node: NewNode;
  readonly entries: readonly Entry[];
  /** What stands before each entry, and after the last. */
  readonly gaps: readonly string[];
  readonly style: Style;
  readonly shift: Shift;
  /** The old container whose style it has. */
  readonly model: OldNode | undefined;
  /** Whether it is an array of floats that kept its length, so that any item may be an edited one. */
  readonly isAllFloats: boolean;
  /** The latest old container among its members, which a new one may take after. */
  neighbour: OldNode | undefined;
  index: number;
}

export function write(before: OldTree, after: readonly NewNode[], settings: Settings): string {
  for (let at = after.length - 1; at >= 0; at--) {
    const node = after[at]!;
    if (node.source) node.isSame ||= isSame(before, node, node.source);
  }
  const { text, nodes } = before;
  if (after[0]!.isSame && after[0]!.source === nodes[0]) return text;
  return new Writer(before, findOwners(before, after), settings).write(after[0]!);
}

function isSame(before: OldTree, node: NewNode, source: OldNode): boolean {
  if (!isContainer(node)) return isSameLeaf(before, node, source);
  if (node.members.length !== source.members.length) return false;
  for (const member of node.members) {
    const { slot } = member;
    if (!member.isSame || !slot || slot !== member.source) return false;
    if (!member.key && slot.index !== member.index) return false;
  }
  return true;
}

class Writer {
  private readonly before: OldTree;
  private readonly owners: Owners;
  private readonly settings: Settings;
  private readonly habits: Habits;
  private readonly frames: Frame[] = [];
  private readonly pieces: string[] = [];
  /** The indentation of the line being written, as far as the first `scanned` pieces show it. */
  private indent: string;
  private scanned = 1;
  private readonly models = new Map<OldNode, Map<Word | undefined, OldNode>>();

  constructor(before: OldTree, owners: Owners, settings: Settings) {
    this.before = before;
    this.owners = owners;
    this.settings = settings;
    this.habits = new Habits(before, settings);
    this.indent = indentAt(before.text, before.nodes[0]!.lineStart);
  }

  write(root: NewNode): string {
    const { frames, pieces } = this;
    const { text, nodes } = this.before;
    pieces.push(text.slice(0, nodes[0]!.start));
    this.writeValue(root, undefined);
    for (let frame = last(frames); frame; frame = last(frames)) {
      if (frame.index < frame.entries.length) this.writeEntry(frame, frame.index++);
      else {
        pieces.push(frame.shift(last(frame.gaps)!), frame.node.token === ARRAY ? ']' : '}');
        frames.pop();
      }
    }
    pieces.push(text.slice(nodes[0]!.end));
    return pieces.join('');
  }

  private writeEntry(frame: Frame, index: number): void {
    const { before, pieces } = this;
    const { style, shift } = frame;
    const entry = frame.entries[index]!;
    pieces.push(shift(frame.gaps[index]!));
    if (!('json' in entry)) {
      pieces.push(shift(before.text.slice(entry.start, entry.end)));
      return;
    }
    const { key, slot } = entry;
    const namesake = slot ?? this.owners.get(entry);
    if (key && key === namesake?.key)
      pieces.push(shift(before.text.slice(namesake.start, namesake.valueStart)));
    else if (key)
      pieces.push(escapeHtml(engineStringify(key.text), this.settings), shift(style.colon));
    if (slot?.written.length) frame.neighbour = slot;
    this.writeValue(entry, frame);
  }

  private writeValue(node: NewNode, outer: Frame | undefined): void {
    const { before, pieces } = this;
    const { source } = node;
    if (!isContainer(node)) {
      pieces.push(
        node.isSame
          ? textOf(before, source!)
          : writeLeaf(before, node, this.settings, !!outer?.isAllFloats),
      );
    } else if (node.isSame) {
      pieces.push(this.shiftOf(node, source!, outer)(textOf(before, source!)));
    } else if (node.members.length === 0) {
      const inside = this.leftInside(node, outer);
      pieces.push(node.token === ARRAY ? `[${inside}]` : `{${inside}}`);
    } else {
      this.frames.push(this.open(node, outer));
      pieces.push(node.token === ARRAY ? '[' : '{');
    }
  }

  /** The comments that belonged to none of the members which a container has lost. */
  private leftInside(node: NewNode, outer: Frame | undefined): string {
    const { source } = node;
    if (!source || !this.before.isJsonc) return '';
    const inside = emptied(this.gapsOf(source), this.spreadAt(source));
    return hasComment(inside) ? this.shiftOf(node, source, outer)(inside) : '';
  }

  private open(node: NewNode, outer: Frame | undefined): Frame {
    const oldGaps = node.source ? this.gapsOf(node.source) : [''];
    // An empty container has no layout to keep, unless it has comments.
    const source = oldGaps.length > 1 || hasComment(oldGaps[0]!) ? node.source : undefined;
    const model = source ?? (outer && this.findModel(node, outer));
    const style = model ? this.habits.of(model) : this.freshStyle(node, outer);
    const entries = source && node.token === OBJECT ? arrange(node, source) : node.members;
    const places = source ? placesOf(node, entries) : entries.map(() => ADDED);
    let gaps: string[];
    if (this.before.isJsonc) {
      const owners = entries.map((entry) => ownerIn(this.before, this.owners, source, entry));
      gaps = rearrange(oldGaps, { places, owners }, style, this.spreadAt(model));
    } else gaps = separate(oldGaps, places, style);
    return {
      node,
      entries,
      gaps,
      style,
      shift: model ? this.shiftOf(node, model, outer) : UNSHIFTED,
      model,
      isAllFloats:
        node.token === ARRAY &&
        source?.members.length === entries.length &&
        source.members.every((item) => isFloat(this.before, item) || isRun(item)),
      neighbour: undefined,
      index: 0,
    };
  }

  /** A member to a line, for an old container in its old place or else for the current line. */
  private spreadAt(old: OldNode | undefined): Style {
    const { before, habits } = this;
    return habits.spread(old ? indentAt(before.text, old.lineStart) : this.currentIndent());
  }

  private gapsOf(container: OldNode): string[] {
    return gapsOf(this.before.text, bracketsOf(container), container.written);
  }

  /** An old container of the same kind: under the same key in the parent's model, or next door. */
  private findModel(node: NewNode, outer: Frame): OldNode | undefined {
    if (!outer.model) return undefined;
    const inner = this.innerModels(outer.model);
    const namesake = node.key && inner.get(node.key);
    if (namesake?.token === node.token) return namesake;
    const neighbour = outer.neighbour ?? inner.values().next().value;
    if (neighbour?.token !== node.token) return undefined;
    // Under another key, only a record that starts with the same key is of the same kind.
    const firstKey = node.members[0]!.key;
    return !node.key || (firstKey && firstKey === neighbour.written[0]!.key)
      ? neighbour
      : undefined;
  }

  /** The first of a model's members under each key that has members itself. */
  private innerModels(model: OldNode): Map<Word | undefined, OldNode> {
    let inner = this.models.get(model);
    if (inner) return inner;
    inner = new Map();
    for (const member of model.members)
      if (member.written.length > 0 && !inner.has(member.key)) inner.set(member.key, member);
    this.models.set(model, inner);
    return inner;
  }

  private freshStyle(node: NewNode, outer: Frame | undefined): Style {
    const isSpread =
      (outer
        ? [outer.style.opening, outer.style.separator].every(hasLineBreak)
        : this.habits.isSpread) ||
      (node.source && hasLineBreak(textOf(this.before, node.source)));
    return isSpread
      ? this.habits.spread(this.currentIndent())
      : this.habits.inline(node.token, outer?.style);
  }

  private shiftOf(node: NewNode, old: OldNode, outer: Frame | undefined): Shift {
    if (old === node.slot) return outer?.shift ?? UNSHIFTED;
    const from = `\n${indentAt(this.before.text, old.lineStart)}`;
    const to = `\n${this.currentIndent()}`;
    // In JSON a line break is never inside a string.
    return from === to ? UNSHIFTED : (text) => text.split(from).join(to);
  }

  private currentIndent(): string {
    const { pieces } = this;
    for (let at = pieces.length - 1; at >= this.scanned; at--) {
      const lineStart = pieces[at]!.lastIndexOf('\n') + 1;
      if (lineStart === 0) continue;
      this.indent = indentAt(pieces[at]!, lineStart);
      break;
    }
    this.scanned = pieces.length;
    return this.indent;
  }
}
