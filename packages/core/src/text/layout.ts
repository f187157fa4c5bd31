// The commas and white space of a container whose members change.

/** A key and its value, or one item of an array. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** The place of a member that the container did not have. */
export const ADDED = -1;

/** What stands between a member and the next, if there are both. */
export function separatorAfter(
  text: string,
  members: readonly Extent[],
  place: number,
): string | undefined {
  const next = place < 0 ? undefined : members[place + 1];
  return next && text.slice(members[place]!.end, next.start);
}

/**
 * What to write before each member of an edited container, given the places that they had among
 * `members`. An old member keeps the separator that followed it, and an added one copies the
 * nearest. `fallback` serves a container that had none.
 */
export function separators(
  text: string,
  members: readonly Extent[],
  places: readonly number[],
  fallback: string,
): string[] {
  const after = (place: number): string | undefined => separatorAfter(text, members, place);
  let previous = ADDED;
  return places.map((place, index) => {
    const own = place === ADDED ? undefined : (after(previous) ?? after(place - 1));
    const separator = index === 0 ? '' : (own ?? after(previous - 1) ?? after(0) ?? fallback);
    if (place !== ADDED) previous = place;
    return separator;
  });
}
