/**
 * A copy of a piece of text that does not keep the whole text alive. Engines make a long slice as
 * a view of its source, but they copy when they join two strings.
 */
export function detach(piece: string): string {
  return ` ${piece}`.slice(1);
}

/** V8 copies any shorter slice by itself. */
const SHORTEST_VIEW = 13;
const COPY_LENGTH = 256;

/** Cuts many detached pieces from a text, from left to right. Neighbours share one small copy. */
export class Pieces {
  #text = '';
  /** A copy of `#text` from `#copyStart` on. */
  #copy = '';
  #copyStart = 0;

  cut(text: string, start: number, end: number): string {
    if (end - start < SHORTEST_VIEW) return text.slice(start, end);
    if (
      end > this.#copyStart + this.#copy.length ||
      start < this.#copyStart ||
      this.#text !== text
    ) {
      this.#copy = detach(text.slice(start, Math.max(end, start + COPY_LENGTH)));
      this.#copyStart = start;
      this.#text = text;
    }
    return this.#copy.slice(start - this.#copyStart, end - this.#copyStart);
  }
}
