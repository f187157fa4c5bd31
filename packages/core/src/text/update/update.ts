// `update` works in five steps, each in its own file and none by recursion:
//
// 1. Read the old text and the new value into two trees (old-tree.ts, new-tree.ts).
// 2. Give each node a hash of its content (hash.ts).
// 3. Pair new nodes with the old ones whose text they can reuse (match.ts). This may be a guess,
//    since all that depends on it is spelling and layout.
// 4. Give rounded numbers their digits back (digits.ts). This is never a guess.
// 5. Write the result (write.ts).

import type { ScanOptions, StringifyOptions } from '../../options.ts';
import { bytesOf, detectEncoding, type JsonInput } from '../../scanner/decode.ts';
import { BYTE_ORDER_MARK } from '../../scanner/location.ts';
import { scan } from '../walk.ts';
import { findRounded, restoreDigits } from './digits.ts';
import { hashTrees } from './hash.ts';
import { match } from './match.ts';
import { readNewTree } from './new-tree.ts';
import { Words } from './node.ts';
import { readOldTree } from './old-tree.ts';
import { write } from './write.ts';

/**
 * The JSON of `value`, changing as little of `text` as it can. The old text supplies the spelling,
 * the layout, and the digits that a plain number dropped.
 */
export function update(
  text: JsonInput,
  value: unknown,
  options?: ScanOptions & StringifyOptions,
): string {
  const scanner = scan(text, options);
  const words = new Words();
  const before = readOldTree(scanner, words);
  const after = readNewTree(value, scanner.settings, words, before);
  const groups = findRounded(before, after);
  hashTrees(before, after, words);
  match(before.nodes, after);
  restoreDigits(before, after, groups);
  return markOf(text) + write(before, after, scanner.settings);
}

/** Decoding drops the byte-order mark of bytes. */
function markOf(input: JsonInput): string {
  const start = bytesOf(input)?.subarray(0, 4);
  if (!start) return '';
  const decoded = new TextDecoder(detectEncoding(start), { ignoreBOM: true }).decode(start);
  return decoded[0] === BYTE_ORDER_MARK ? BYTE_ORDER_MARK : '';
}
