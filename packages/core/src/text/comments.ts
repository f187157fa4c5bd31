// Puts the comments back into a container whose members change. A member takes its own along, and
// loose ones stay where they stood. Each is written so that it would be read as the same member's.

import { last } from '../objects.ts';
import {
  endsInLineComment,
  fromFirstComment,
  fromLineEnd,
  type Gap,
  hasBlankLine,
  hasComment,
  hasLineBreak,
  lastLine,
  readGap,
} from './gap.ts';
import { ADDED, type Spacing, separate } from './separators.ts';

/** The gaps on both sides of a member that comes from another container. */
export interface Surroundings {
  readonly before: Gap;
  readonly after: Gap;
}

/** An edited container, member by member. */
export interface Arrangement {
  /** Where each stands among the old members, or `ADDED`. The old places are in order. */
  readonly places: readonly number[];
  /** Whose comments each has: the old member's at a place, those of a stranger, or none (`ADDED`). */
  readonly owners: readonly (number | Surroundings)[];
}

/**
 * The gaps of an edited container that still has members. `fallback` serves for what the old one
 * did not have, and `spread` where a comment needs a line break that is not there.
 */
export function rearrange(
  oldGaps: readonly string[],
  { places, owners }: Arrangement,
  fallback: Spacing,
  spread: Spacing,
): string[] {
  if (!oldGaps.some(hasComment) && owners.every((owner) => typeof owner === 'number'))
    return separate(oldGaps, places, fallback);
  const count = oldGaps.length - 1;
  const old = readGaps(oldGaps);
  if (count === 0) old[0] = aboveFirstMember(old[0]!, fallback);
  const bare = old.map(({ hasComma, space }, at) =>
    hasComment(oldGaps[at]!) ? (hasComma ? ',' : '') + space : oldGaps[at]!,
  );
  const gapOf = (at: number, side: keyof Surroundings): Gap | undefined => {
    const owner = owners[at] ?? ADDED;
    if (typeof owner !== 'number') return owner[side];
    return owner === ADDED ? undefined : old[side === 'before' ? owner : owner + 1];
  };
  const hasStayed = (at: number, place: number): boolean =>
    places[at] === place && owners[at] === place;

  let unwritten = 0;
  return separate(bare, places, fallback).map((separator, at) => {
    const isClosing = at === places.length;
    const place = places[at] ?? count;
    const passed = old.slice(unwritten, Math.max(place, 0) + 1);
    unwritten += passed.length;
    const isUntouched =
      (at === 0 ? place === 0 : place > 0 && hasStayed(at - 1, place - 1)) &&
      (isClosing || hasStayed(at, place));
    if (isUntouched) return oldGaps[place]!;

    const previous = gapOf(at - 1, 'after');
    const loose = passed.filter((gap) => gap.loose);
    if (isClosing) return closeAfter(previous, loose, separator, spread.closing);
    const seam = {
      previous,
      loose,
      next: gapOf(at, 'before'),
      isFirst: at === 0,
      hasStayed: place > 0 && hasStayed(at, place),
      isAdded: place === ADDED,
      isStranger: typeof owners[at] === 'object',
    };
    return gapBefore(seam, separator, spread.opening);
  });
}

/** The comments that meet before a member, where the old text had something else. */
interface Seam {
  /** The old gap after the member before, the gaps with loose comments, and the member's own. */
  readonly previous: Gap | undefined;
  readonly loose: readonly Gap[];
  readonly next: Gap | undefined;
  readonly isFirst: boolean;
  /** Whether the member has the place that it had, other than the first. */
  readonly hasStayed: boolean;
  readonly isAdded: boolean;
  /** Whether its comments come from another container. */
  readonly isStranger: boolean;
}

function gapBefore(seam: Seam, separator: string, ownLine: string): string {
  const { previous, loose, next, isFirst } = seam;
  const isCommaFirst = !isFirst && hasLineBreak(separator.split(',')[0]!);
  if (isCommaFirst && !next?.leading && loose.length === 0)
    return (previous?.trailing ?? '') + fromLineEnd(separator);
  const space = spaceBefore(seam, spaceOf(separator), ownLine);
  const leading = seam.isStranger ? reindent(next!, space) : (next?.leading ?? '');
  return withComma(previous, !isFirst, space) + joinLoose(loose) + space + leading;
}

/** A blank line sets off comments. So it goes where they go, and a new member does not copy it. */
function spaceBefore(seam: Seam, usual: string, ownLine: string): string {
  const { previous, loose, next } = seam;
  let space = seam.isAdded ? lastLine(usual) : usual;
  if (loose.length > 0) space = last(loose)!.space;
  else if (!seam.isFirst && seam.hasStayed && next?.leading && hasBlankLine(next.space))
    space = next.space;
  if (hasLineBreak(space)) return space;
  if (isAbove(next)) return seam.isStranger ? ownLine : next!.space;
  return endsInLineComment(previous?.trailing ?? '') ? ownLine : space;
}

/** What is left between the brackets once every member has gone. */
export function emptied(oldGaps: readonly string[], spread: Spacing): string {
  const old = readGaps(oldGaps);
  const loose = old.filter((gap) => gap.loose);
  const { space } = last(old)!;
  return closeAfter(undefined, loose, space, spread.closing);
}

function readGaps(gaps: readonly string[]): Gap[] {
  return gaps.map((gap, at) => readGap(gap, at > 0, at < gaps.length - 1));
}

/** The comments of an empty container stay loose, so a blank line parts them from a new member. */
function aboveFirstMember(gap: Gap, { opening }: Spacing): Gap {
  const line = lastLine(opening);
  const hasOwnLines = hasLineBreak(gap.loose);
  return { ...gap, space: hasOwnLines ? line.replace(/[^\r\n]/g, '') + line : opening || ' ' };
}

function isAbove(gap: Gap | undefined): boolean {
  return !!gap && hasLineBreak(gap.space) && hasLineBreak(gap.leading);
}

function spaceOf(separator: string): string {
  if (hasLineBreak(separator)) return fromLineEnd(separator.replace(',', ''));
  return separator.slice(separator.indexOf(',') + 1);
}

function closeAfter(
  previous: Gap | undefined,
  loose: readonly Gap[],
  closing: string,
  ownLine: string,
): string {
  const comments = joinLoose(loose);
  const space = spaceOf(closing);
  const needsBreak =
    !hasLineBreak(space) && endsInLineComment(comments || previous?.trailing || '');
  const end = comments + (needsBreak ? spaceOf(ownLine) : space);
  return withComma(previous, closing.includes(','), end) + end;
}

/** A member's trailing comments and its comma. Unless the line ends there, the comma goes last. */
function withComma(gap: Gap | undefined, hasComma: boolean, following: string): string {
  const { trailing = '', commaAt = 0 } = gap ?? {};
  if (!hasComma) return trailing;
  const at = hasLineBreak(following) ? commaAt : trailing.length;
  return `${trailing.slice(0, at)},${trailing.slice(at)}`;
}

function joinLoose(gaps: readonly Gap[]): string {
  return gaps
    .map(({ loose }, at) => (at > 0 ? gaps[at - 1]!.space + fromFirstComment(loose) : loose))
    .join('');
}

/** The comments above a member, for a line that starts with other white space. */
function reindent({ leading, space }: Gap, newSpace: string): string {
  if (!space.includes('\n') || !newSpace.includes('\n')) return leading;
  const lineOf = (text: string): string => text.slice(text.lastIndexOf('\n'));
  return leading.split(lineOf(space)).join(lineOf(newSpace));
}
