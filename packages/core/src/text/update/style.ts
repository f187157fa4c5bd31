// How a document lays out its containers, for those that are new to it.

import { last } from '../../objects.ts';
import type { Settings } from '../../options.ts';
import { OBJECT, type Token } from '../../scanner/tokens.ts';
import { hasComment, hasLineBreak, withoutComments } from '../gap.ts';
import { gapAt, indentAt, lineBreakOf, type Spacing } from '../separators.ts';
import { bracketsOf, type OldNode, type OldTree, textOf } from './node.ts';

export interface Style extends Spacing {
  readonly colon: string;
}

/** `undefined` if a comment stands beside it. */
function colonOf({ text }: OldTree, member: OldNode): string | undefined {
  const colon = text.slice(member.keyEnd, member.valueStart);
  return hasComment(colon) ? undefined : colon;
}

/** The habits of one document, most of them taken from the first place that shows one. */
export class Habits {
  /** Whether a new root is spread over lines. */
  readonly isSpread: boolean;
  private readonly tree: OldTree;
  private readonly lineBreak: string;
  private readonly gap: string;
  private readonly colon: string;
  private readonly comma: string;
  /** A comma or nothing, after the last member of a container of each kind. */
  private readonly trailingComma: Record<'spread' | 'inline', string>;
  /** The space inside the brackets of a container on one line, by its token. */
  private readonly padding = new Map<Token, string>();
  private readonly styles = new Map<OldNode, Style>();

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
      const opening = this.gapAt(node, 0);
      if (first.key && colon === undefined && !hasLineBreak(colonOf(tree, first) ?? ''))
        colon = colonOf(tree, first);
      if (hasLineBreak(opening)) {
        gap ??= opening.slice(
          opening.lastIndexOf('\n') + 1 + indentAt(text, node.lineStart).length,
        );
        continue;
      }
      const separator = this.separatorOf(node);
      if (separator && hasLineBreak(separator)) continue;
      comma ??= separator;
      if (!this.padding.has(node.token)) this.padding.set(node.token, opening);
    }

    // Only a document without members leaves the choice to the option `space`.
    this.isSpread = nodes.length > 1 ? gap !== undefined : settings.gap !== '';
    this.lineBreak = lineBreakOf(text);
    this.gap = gap ?? (settings.gap || '  ');
    const isAiry =
      this.isSpread || (comma?.endsWith(' ') ?? /^.\s*\n/.test(textOf(tree, nodes[0]!)));
    this.colon = colon ?? (isAiry ? ': ' : ':');
    this.comma = comma ?? (this.colon.endsWith(' ') ? ', ' : ',');
    this.trailingComma = this.findTrailingCommas();
  }

  /** The style of an old container that has members or comments. */
  of(container: OldNode): Style {
    // One container may be the model of many, and its comments may be long.
    if (!this.styles.has(container)) this.styles.set(container, this.readStyle(container));
    return this.styles.get(container)!;
  }

  private readStyle(container: OldNode): Style {
    const { text } = this.tree;
    const { written, token } = container;
    if (written.length === 0) {
      return hasLineBreak(textOf(this.tree, container))
        ? this.spread(indentAt(text, container.lineStart))
        : this.inline(token, undefined);
    }
    const opening = this.gapAt(container, 0);
    const colon = (token === OBJECT && colonOf(this.tree, last(written)!)) || this.colon;
    const comma = token === OBJECT && !colon.endsWith(' ') ? ',' : this.comma;
    return {
      opening,
      closing: this.gapAt(container, written.length),
      separator: this.separatorOf(container) ?? (opening ? `,${opening}` : comma),
      colon,
    };
  }

  /** A member to a line, for a container that opens on a line with this indentation. */
  spread(indent: string): Style {
    const line = this.lineBreak + indent;
    const opening = line + this.gap;
    const closing = this.trailingComma.spread + line;
    return { opening, closing, separator: `,${opening}`, colon: this.colon };
  }

  /** All on one line, as tightly as the container around it is. */
  inline(token: Token, outer: Style | undefined): Style {
    const opening = this.padding.get(token) ?? '';
    const closing = this.trailingComma.inline + opening;
    const separator = outer && !hasLineBreak(outer.separator) ? outer.separator : this.comma;
    return { opening, closing, separator, colon: outer?.colon ?? this.colon };
  }

  /** What most containers of each kind do. Many documents have the comma only at the end of a line. */
  private findTrailingCommas(): Record<'spread' | 'inline', string> {
    const votes = { spread: 0, inline: 0 };
    for (const node of this.tree.isJsonc ? this.tree.nodes : []) {
      if (node.written.length === 0) continue;
      const closing = this.gapAt(node, node.written.length);
      votes[hasLineBreak(closing) ? 'spread' : 'inline'] += closing.includes(',') ? 1 : -1;
    }
    const commaIf = (lead: number): string => (lead > 0 ? ',' : '');
    return { spread: commaIf(votes.spread || votes.inline), inline: commaIf(votes.inline) };
  }

  private separatorOf(container: OldNode): string | undefined {
    return container.written.length > 1 ? this.gapAt(container, 1) : undefined;
  }

  private gapAt(container: OldNode, place: number): string {
    const { written } = container;
    const gap = gapAt(this.tree.text, bracketsOf(container), written, place);
    return withoutComments(gap, place > 0, place < written.length);
  }
}
