// A mark is a string that stands in a copy where the engine's text is to get one of ours.
//
// No data can forge one. A key is followed by a colon, and a quote inside a longer string has a
// backslash before it. A string that equals the mark is treated as one, whose text is its own.

import { BACKSLASH, COLON, QUOTE } from '../chars.ts';

/** The engine writes it unescaped, and it is rare, so it is quick to find. */
export const MARK = '\x7f';

/** Replaces each mark with the next text. Gives `undefined` if their counts differ. */
export function replaceMarks(json: string, texts: readonly string[]): string | undefined {
  let result = '';
  let from = 0;
  let count = 0;
  for (let at = json.indexOf(MARK); at >= 0; at = json.indexOf(MARK, at + 1)) {
    if (!isMarkAt(json, at)) continue;
    result = result + json.slice(from, at - 1) + texts[count++];
    from = at + 2;
  }
  return count === texts.length ? result + json.slice(from) : undefined;
}

function isMarkAt(json: string, at: number): boolean {
  return (
    json.charCodeAt(at - 1) === QUOTE &&
    json.charCodeAt(at + 1) === QUOTE &&
    json.charCodeAt(at - 2) !== BACKSLASH &&
    json.charCodeAt(at + 2) !== COLON
  );
}
