// `update` works in five steps, each in its own file and none by recursion:
//
// 1. Read the old text and the new value into two trees (trees.ts), in which a long stretch of
//    unchanged items is one node (runs.ts). If a function makes the new value, it is called first
//    (edit-function.ts).
// 2. Give each node a hash of its content (hash.ts).
// 3. Pair new nodes with the old ones whose text they can reuse (match.ts). This may be a guess,
//    on which spelling, layout and the place of comments depend.
// 4. For a value that was read elsewhere, give rounded numbers their digits back (digits.ts,
//    moved-digits.ts). This is inferred from doubles. It throws on the doubts that it can see, but
//    an edit that leaves a double as it was looks like no edit. A function needs none of it.
// 5. Write the result (write.ts).

import type { JsonumOptions, ScanOptions, StringifyOptions, Untyped } from '../../options.ts';
import { droppedMark, type JsonInput, toText } from '../../scanner/decode.ts';
import { scan } from '../walk.ts';
import { findRounded, restoreDigits } from './digits.ts';
import { applyEdit, isEdit } from './edit-function.ts';
import { hashTrees } from './hash.ts';
import { keepNonFinite } from './leaf.ts';
import { match } from './match.ts';
import { restoreMovedDigits } from './moved-digits.ts';
import { inferReadings } from './readings.ts';
import { readTrees } from './trees.ts';
import { write } from './write.ts';

/**
 * Parses `text` exactly, lets a function edit the value, and writes it back. What the function did
 * not change keeps its spelling, its layout and its comments.
 *
 * @param text JSON, as a string or as bytes.
 * @param edit Changes the value in place, or returns a new one.
 * @param options Those of `parse` and `stringify`. `jsonc: true` allows comments.
 * @throws What `parse`, `edit` and `stringify` throw, and `TypeError` if `edit` returns a promise,
 * or what looks like the value of an arrow function that lacks its braces.
 * @example
 * update('{ "net": 10.50 }', (order) => { order.paid = true; }); // '{ "net": 10.50, "paid": true }'
 */
export function update<Value = Untyped>(
  text: JsonInput,
  edit: (value: Value) => unknown,
  options?: JsonumOptions,
): string;
/**
 * The JSON of `value`, changing as little of `text` as it can. The old text supplies the spelling,
 * the layout, and the digits that a plain number dropped. An edit that leaves a double as it was
 * cannot be seen, so pass a function where you can.
 *
 * @param text JSON, as a string or as bytes.
 * @param value The whole new value, which may have come from `JSON.parse`.
 * @param options Those of `stringify`, and those that say what is valid text, such as `jsonc`.
 * @throws What `parse` and `stringify` throw, and `JsonNumberError` (`inexact`) where a plain number
 * could stand for either of two literals.
 * @example
 * update('{ "net": 10.50, "n": 1.0 }', { net: 10.5, n: 2 }); // '{ "net": 10.50, "n": 2.0 }'
 */
export function update(
  text: JsonInput,
  value: unknown,
  options?: ScanOptions & StringifyOptions,
): string;
export function update(text: JsonInput, change: unknown, options?: JsonumOptions): string {
  const original = toText(text);
  const scanner = scan(original, options);
  const { settings } = scanner;
  const [value, trace] = isEdit(change) ? applyEdit(change, original, scanner) : [change];
  const { before, after, words } = readTrees(original, scanner, value, trace);
  if (!trace && settings.names) inferReadings(before, after, words, settings);
  const groups = trace ? [] : findRounded(before, after);
  hashTrees(before, after, words);
  match(before, after);
  if (!trace) {
    restoreDigits(before, after, groups);
    restoreMovedDigits(before, after, groups);
  }
  if (!settings.nonFinite) keepNonFinite(before, after);
  return droppedMark(text) + write(before, after, settings);
}
