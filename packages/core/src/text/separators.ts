// The commas and white space of a container whose members change.

import { BYTE_ORDER_MARK } from '../scanner/location.ts';
import { BLANK } from './gap.ts';

/** A key and its value, or one item of an array. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** What a container has around its members, apart from comments. */
export interface Spacing {
  /** After the opening bracket. */
  readonly opening: string;
  readonly separator: string;
  /** Before the closing bracket, with any trailing comma. */
  readonly closing: string;
}

/** The place of a member that the container did not have. */
export const ADDED = -1;

const INDENT = new RegExp(`${BLANK}*`, 'y');

/** The indentation of the line that starts at a position. */
export function indentAt(text: string, lineStart: number): string {
  INDENT.lastIndex = lineStart === 0 && text[0] === BYTE_ORDER_MARK ? 1 : lineStart;
  return INDENT.exec(text)![0];
}

/** The line break that a document uses first. */
export function lineBreakOf(text: string): string {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

/** The gap before the member at a place. One place past the last, it is the gap after that. */
export function gapAt(
  text: string,
  brackets: Extent,
  members: readonly Extent[],
  place: number,
): string {
  const start = place > 0 ? members[place - 1]!.end : brackets.start + 1;
  return text.slice(start, members[place]?.start ?? brackets.end - 1);
}

/** Every gap of a container: one more than it has members. */
export function gapsOf(text: string, brackets: Extent, members: readonly Extent[]): string[] {
  const gaps: string[] = [];
  for (let place = 0; place <= members.length; place++)
    gaps.push(gapAt(text, brackets, members, place));
  return gaps;
}

/**
 * The gaps of an edited container, from its old ones, which have no comments, and the places that
 * its members had. An old member keeps the separator that followed it, and an added one copies the
 * nearest. `fallback` serves for what the container did not have.
 */
export function separate(
  oldGaps: readonly string[],
  places: readonly number[],
  fallback: Spacing,
): string[] {
  const count = oldGaps.length - 1;
  const after = (place: number): string | undefined =>
    place >= 0 && place + 1 < count ? oldGaps[place + 1] : undefined;
  let previous = ADDED;
  const gaps = places.map((place) => {
    const own = place === ADDED ? undefined : (after(previous) ?? after(place - 1));
    const separator = own ?? after(previous - 1) ?? after(0) ?? fallback.separator;
    if (place !== ADDED) previous = place;
    return separator;
  });
  gaps[0] = count > 0 ? oldGaps[0]! : fallback.opening;
  gaps.push(count > 0 ? oldGaps[count]! : fallback.closing);
  return gaps;
}
