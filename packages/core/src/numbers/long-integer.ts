// Reads an integer of 16 to 19 digits, as 64-bit ids are. Through a string, `BigInt` alone would
// take longer than the engine does to parse a small record.

import { isDigit, MINUS, ZERO } from '../chars.ts';

const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The value and its nearest double; `undefined` for a literal with a point. */
export function readLongInteger(
  text: string,
  start: number,
  end: number,
): [value: bigint, double: number] | undefined {
  const isNegative = text.charCodeAt(start) === MINUS;
  const first = isNegative ? start + 1 : start;
  const head = readDigits(text, first, end - 9);
  const tail = readDigits(text, end - 9, end);
  if (head < 0 || tail < 0) return undefined;
  // The value is `head * 1e9 + tail`. `imul` gives its low 32 bits exactly, and a double is precise
  // enough to tell the high 32.
  const low = (Math.imul(head, 1e9) + tail) >>> 0;
  const high = Math.round((head * 1e9 + tail - low) / 2 ** 32);
  BITS.setUint32(0, high);
  BITS.setUint32(4, low);
  const size = BITS.getBigUint64(0);
  const double = high * 2 ** 32 + low;
  return isNegative ? [-size, -double] : [size, double];
}

/** -1 if there is anything but digits. */
function readDigits(text: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (!isDigit(code)) return -1;
    value = value * 10 + (code - ZERO);
  }
  return value;
}
