// `format` for a text with comments or trailing commas. Each comment stays with its member.

import type { Scanner } from '../scanner/scanner.ts';
import { ARRAY, ARRAY_END, END, KEY, OBJECT_END } from '../scanner/tokens.ts';
import {
  fromFirstComment,
  hasBlankLine,
  hasComment,
  hasLineBreak,
  readGap,
  splitComments,
} from './gap.ts';

export function formatWithComments(
  scanner: Scanner,
  original: string,
  indent: string,
  prefix: string,
): string {
  const lines = new Lines(indent, prefix);
  let gapStart = scanner.end;
  scanner.next();
  const head = fromFirstComment(original.slice(gapStart, scanner.start));
  const pieces = [lines.reflow(head, 0) + scanner.raw()];
  /** How many more of the containers that close on a line of their own have a trailing comma. */
  let commaLead = 0;
  /** The pieces that close a container which had neither such a line nor such a comma. */
  const newlySpread: number[] = [];
  for (;;) {
    const previous = scanner.token;
    const depth = scanner.path.length;
    gapStart = scanner.end;
    const token = scanner.next();
    if (token === END) break;
    const text = original.slice(gapStart, scanner.start);
    if (previous === KEY) {
      pieces.push(lines.colon(text, depth) + scanner.raw());
      continue;
    }
    const hasPrevious = previous > ARRAY;
    const closes = token === OBJECT_END || token === ARRAY_END;
    const gap = lines.gap(text, depth, hasPrevious, !closes);
    if (closes && hasPrevious) {
      const hasComma = gap.startsWith(',');
      if (hasLineBreak(text)) commaLead += hasComma ? 1 : -1;
      else if (indent && !hasComma) newlySpread.push(pieces.length);
    }
    pieces.push(gap + scanner.raw());
  }
  if (commaLead > 0) for (const at of newlySpread) pieces[at] = `,${pieces[at]}`;
  return pieces.join('') + lines.reflow(upToLastComment(original.slice(gapStart)), 0);
}

function upToLastComment(gap: string): string {
  return splitComments(gap).slice(0, -1).join('');
}

class Lines {
  readonly #indent: string;
  readonly #lineBreak: string;

  constructor(indent: string, prefix: string) {
    this.#indent = indent;
    this.#lineBreak = `\n${prefix}`;
  }

  /** What stands between the members of a container, or beside its brackets. */
  gap(gap: string, depth: number, hasPrevious: boolean, hasNext: boolean): string {
    const { trailing, loose, space, leading, hasComma } = readGap(gap, hasPrevious, hasNext);
    const comma = hasComma ? ',' : '';
    const isEmpty = !hasPrevious && !hasNext;
    const line = this.#line(hasNext ? depth : depth - 1);
    if (!hasComment(gap)) return isEmpty || !this.#indent ? comma : comma + line;
    if (isEmpty && !hasLineBreak(gap)) return fromFirstComment(upToLastComment(gap));
    const blank = hasNext && hasBlankLine(space) ? this.#lineBreak : '';
    return (
      comma + this.reflow(trailing + loose, depth) + blank + line + this.reflow(leading, depth)
    );
  }

  colon(gap: string, depth: number): string {
    if (!hasComment(gap)) return this.#indent ? ': ' : ':';
    const pieces = splitComments(gap).map((piece, at) => (at % 2 ? piece : piece.replace(':', '')));
    return `:${this.reflow(` ${pieces.join('')} `, depth + 1)}`;
  }

  /** Comments as they were written, with a space, a line break or a blank line where they had one. */
  reflow(comments: string, depth: number): string {
    const pieces = splitComments(comments).map((piece, at) => {
      if (at % 2) return piece.split('\n').join(this.#lineBreak);
      if (!hasLineBreak(piece)) return piece && ' ';
      return (hasBlankLine(piece) ? this.#lineBreak : '') + this.#line(depth);
    });
    return pieces.join('');
  }

  #line(depth: number): string {
    return this.#lineBreak + this.#indent.repeat(depth);
  }
}
