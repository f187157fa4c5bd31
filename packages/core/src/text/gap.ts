// A gap is what stands before, between or after the members of a container: white space, perhaps a
// comma, and under `jsonc` comments. This file says whose each comment is.

import { commentEnd, ODD_SPACES } from '../scanner/comments.ts';

/** A pattern for one character of white space within a line. */
export const BLANK: string = `[ \\t${ODD_SPACES}]`;

const BLANK_LINE = new RegExp(`\\n(?:${BLANK}|\\r)*\\n`);
const BLANKS_BEFORE_BREAK = new RegExp(`^${BLANK}+(?=[\\r\\n])`);

/** The parts of a gap in their order, without its comma. */
export interface Gap {
  /** The comments of the member before: those after it on its line. */
  readonly trailing: string;
  /** How much of `trailing` precedes a comma on the same line. */
  readonly commaAt: number;
  /** Comments of no member, such as those above a blank line or the closing bracket. */
  readonly loose: string;
  readonly space: string;
  /** The comments of the member after: those directly above it, or before it on its line. */
  readonly leading: string;
  readonly hasComma: boolean;
}

/** Outside a string, only a comment has a slash. */
export function hasComment(gap: string): boolean {
  return gap.includes('/');
}

export function hasLineBreak(text: string): boolean {
  return text.includes('\n') || text.includes('\r');
}

export function hasBlankLine(space: string): boolean {
  return BLANK_LINE.test(space);
}

/** The last line break in some white space, and what follows it. All of it, if it has none. */
export function lastLine(space: string): string {
  const at = space.lastIndexOf('\n');
  return at < 0 ? space : space.slice(space[at - 1] === '\r' ? at - 1 : at);
}

/** Drops spaces before a first line break, which would lengthen a line comment put before them. */
export function fromLineEnd(text: string): string {
  return text.replace(BLANKS_BEFORE_BREAK, '');
}

/** The comments of a gap at the odd indices, and what surrounds them at the even ones. */
export function splitComments(gap: string): string[] {
  const pieces: string[] = [];
  let end = 0;
  for (let start = gap.indexOf('/'); start >= 0; start = gap.indexOf('/', end)) {
    pieces.push(gap.slice(end, start));
    end = commentEnd(gap, start);
    pieces.push(gap.slice(start, end));
  }
  pieces.push(gap.slice(end));
  return pieces;
}

/** A gap without the white space before its first comment. */
export function fromFirstComment(gap: string): string {
  return hasComment(gap) ? gap.slice(gap.indexOf('/')) : '';
}

/** Whether whatever follows on the same line would become part of a comment. */
export function endsInLineComment(comments: string): boolean {
  const pieces = splitComments(comments);
  return !!pieces[pieces.length - 2]?.startsWith('//');
}

/** Takes apart a gap that has a member before it, after it, on both sides or on neither. */
export function readGap(gap: string, hasPrevious: boolean, hasNext: boolean): Gap {
  const pieces = splitComments(gap);
  const final = pieces.length - 1;
  const comma = pieces.findIndex((piece, at) => at % 2 === 0 && piece.includes(','));
  const followsBreak = comma >= 0 && hasLineBreak(pieces[comma]!.split(',')[0]!);
  if (comma >= 0) pieces[comma] = pieces[comma]!.replace(',', '');
  const lineEnd = pieces.findIndex((piece, at) => at % 2 === 0 && hasLineBreak(piece));

  // Between two members on one line, the comma divides the comments.
  const sharedEnd = hasNext ? comma : final;
  const trailingEnd = !hasPrevious ? 0 : lineEnd >= 0 ? lineEnd : sharedEnd;
  let space = final;
  if (hasNext) {
    const earliest = Math.max(lineEnd, trailingEnd);
    while (space > earliest && !hasBlankLine(pieces[space]!)) space -= 2;
  }

  const between = (start: number, end?: number): string => pieces.slice(start, end).join('');
  return {
    trailing: between(0, trailingEnd),
    commaAt: comma >= 0 && comma <= trailingEnd && !followsBreak ? between(0, comma).length : 0,
    loose: fromLineEnd(between(trailingEnd, space)),
    space: fromLineEnd(pieces[space]!),
    leading: between(space + 1),
    hasComma: comma >= 0,
  };
}

/** The comma and the white space that a gap would have without its comments. */
export function withoutComments(gap: string, hasPrevious: boolean, hasNext: boolean): string {
  if (!hasComment(gap)) return gap;
  const { hasComma, space } = readGap(gap, hasPrevious, hasNext);
  return (hasComma ? ',' : '') + lastLine(space);
}
