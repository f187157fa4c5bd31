/**
 * A copy of a piece of text that does not keep the whole text alive. Engines make a long slice as
 * a view of its source, but they copy when they join two strings.
 */
export function detach(piece: string): string {
  return ` ${piece}`.slice(1);
}
