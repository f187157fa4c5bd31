// The short cut for a reply's exact numbers: the serializer writes a marker for each, a 15-digit
// integer that ends in the number's index, and the text is mended without being parsed.
//
// It gives what the view gives. Under a lone `integer` or `number` no choice depends on the value,
// and each marker is written exactly once. So anything that imitates one makes a marker too many,
// and then the short cut gives up.

import { isJsonNumber, stringify } from '@jsonum/core';
import type { Serializer } from '../internals.ts';
import type { Correction } from './corrections.ts';
import type { Holder } from './swap.ts';

/** A place in a copy of the reply, its value, and the JSON that must be written for that. */
export interface Mark {
  readonly holder: Holder;
  readonly key: string | number;
  readonly value: unknown;
  readonly literal: string;
}

const PREFIX = '-73918462';
const INDEX_DIGITS = 7;
const MAX_MARKS = 10 ** INDEX_DIGITS;
const FIRST_MARKER = Number(PREFIX) * MAX_MARKS;

export function literalOf(written: Correction): string {
  return isJsonNumber(written) || typeof written === 'bigint' ? `${written}` : stringify(written);
}

/** Writes `box.value`, or gives `undefined` and leaves it as it was. */
export function writeWithMarkers(
  serialize: Serializer,
  box: Holder,
  marks: readonly Mark[],
): string | undefined {
  if (marks.length === 0) return serialize(box.value);
  if (marks.length > MAX_MARKS) return undefined;
  marks.forEach(({ holder, key }, index) => {
    holder[key] = FIRST_MARKER - index;
  });
  const pieces = serialize(box.value).split(PREFIX);
  if (pieces.length !== marks.length + 1) {
    for (const { holder, key, value } of marks) holder[key] = value;
    return undefined;
  }
  return pieces.reduce((text, piece) => {
    const { literal } = marks[Number(piece.slice(0, INDEX_DIGITS))]!;
    return text + literal + piece.slice(INDEX_DIGITS);
  });
}
