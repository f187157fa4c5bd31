// Paths as our errors and JSONPath write them: `a[0].b`, `a[*]`, `a[]`, `a["b c"]`, `$.a` and `$..b`.

import { engineParse } from '../engine.ts';

const QUOTED_KEY = /"(?:[ !#-[\]-\u{10ffff}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|'[^']*'/u.source;

/** An escape, which stays; a whole step in brackets; or the first of two dots. */
const NOTATION = new RegExp(
  String.raw`\\.|\.?\[(\d+|\*?|${QUOTED_KEY})\](?=[.[]|$)|\.(?=\.)`,
  'gsu',
);

/**
 * The same path as dotted text, after a first step that stands for the root; `undefined` if it
 * uses none of this notation.
 */
export function dottedFromRoot(path: string): string | undefined {
  const hasRoot = /^\$[.[]/.test(path);
  const rooted = hasRoot ? path : `$.${path}`;
  const dotted = rooted.replace(NOTATION, (found, inner: string | undefined) => {
    if (inner !== undefined) return `.${stepOf(inner)}`;
    // In dotted text two dots have an empty key between them.
    return found === '.' && hasRoot ? '.**' : found;
  });
  return hasRoot || dotted !== rooted ? dotted : undefined;
}

function stepOf(inner: string): string {
  if (!/^["']/.test(inner)) return inner || '*';
  const key: string = inner[0] === '"' ? engineParse(inner) : inner.slice(1, -1);
  return key.replace(/[\\.*]/g, '\\$&');
}
