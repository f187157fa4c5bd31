// How a document lays out its containers, for those that are new to it.

import { last } from '../../objects.ts';
import type { Settings } from '../../options.ts';
import { OBJECT, type Token } from '../../scanner/tokens.ts';
import { separatorAfter } from '../layout.ts';
import { type OldNode, type OldTree, textOf } from './node.ts';

/** What a container has around its members. */
export interface Style {
  /** After the opening bracket, and before the closing one. */
  readonly opening: string;
  readonly closing: string;
  readonly separator: string;
  readonly colon: string;
}

const INDENT = /[ \t]*/y;

/** The indentation of the line that starts at a position. */
export function indentAt(text: string, lineStart: number): string {
  INDENT.lastIndex = lineStart;
  return INDENT.exec(text)![0];
}

function colonOf({ text }: OldTree, member: OldNode): string {
  return text.slice(member.keyEnd, member.valueStart);
}

export function hasLineBreak(space: string): boolean {
  return space.includes('\n');
}

/** The habits of one document, each taken from the first place that shows it. */
export class Habits {
  /** Whether a new root is spread over lines. */
  readonly isSpread: boolean;
  private readonly tree: OldTree;
  private readonly lineBreak: string;
  private readonly gap: string;
  private readonly colon: string;
  private readonly comma: string;
  /** The space inside the brackets of a container on one line, by its token. */
  private readonly padding = new Map<Token, string>();

  constructor(tree: OldTree, settings: Settings) {
    const { text, nodes } = tree;
    let gap: string | undefined;
    let colon: string | undefined;
    let comma: string | undefined;
    this.tree = tree;
    for (const node of nodes) {
      if (node.written.length === 0) continue;
      const first = node.written[0]!;
      // Once the gap is known, only a container that opens without a new line can show more.
      if (gap !== undefined && colon !== undefined && first.lineStart !== node.lineStart) continue;
      const opening = this.openingOf(node);
      if (first.key && colon === undefined && !hasLineBreak(colonOf(tree, first)))
        colon = colonOf(tree, first);
      if (hasLineBreak(opening)) {
        gap ??= opening.slice(
          opening.lastIndexOf('\n') + 1 + indentAt(text, node.lineStart).length,
        );
        continue;
      }
      const separator = separatorAfter(text, node.written, 0);
      if (separator && hasLineBreak(separator)) continue;
      comma ??= separator;
      if (!this.padding.has(node.token)) this.padding.set(node.token, opening);
    }

    // Only a document without members leaves the choice to the option `space`.
    this.isSpread = nodes.length > 1 ? gap !== undefined : settings.gap !== '';
    this.lineBreak = text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
    this.gap = gap ?? (settings.gap || '  ');
    const isAiry =
      this.isSpread || (comma?.endsWith(' ') ?? /^.\s*\n/.test(textOf(tree, nodes[0]!)));
    this.colon = colon ?? (isAiry ? ': ' : ':');
    this.comma = comma ?? (this.colon.endsWith(' ') ? ', ' : ',');
  }

  /** The style of an old container that has members. */
  of(container: OldNode): Style {
    const { text } = this.tree;
    const { written } = container;
    const final = last(written)!;
    const opening = this.openingOf(container);
    const colon = container.token === OBJECT ? colonOf(this.tree, final) : this.colon;
    const comma = container.token === OBJECT && !colon.endsWith(' ') ? ',' : this.comma;
    return {
      opening,
      closing: text.slice(final.end, container.end - 1),
      separator: separatorAfter(text, written, 0) ?? (opening ? `,${opening}` : comma),
      colon,
    };
  }

  /** A member to a line, for a container that opens on a line with this indentation. */
  spread(indent: string): Style {
    const closing = this.lineBreak + indent;
    const opening = closing + this.gap;
    return { opening, closing, separator: `,${opening}`, colon: this.colon };
  }

  /** All on one line, as tightly as the container around it is. */
  inline(token: Token, outer: Style | undefined): Style {
    const padding = this.padding.get(token) ?? '';
    const separator = outer && !hasLineBreak(outer.separator) ? outer.separator : this.comma;
    return { opening: padding, closing: padding, separator, colon: outer?.colon ?? this.colon };
  }

  private openingOf(container: OldNode): string {
    return this.tree.text.slice(container.valueStart + 1, container.written[0]!.start);
  }
}
