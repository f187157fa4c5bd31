import { JsonSyntaxError } from '../errors.ts';
import { DEFAULTS } from '../options.ts';
import type { Path } from '../paths/path.ts';
import { isJson } from './is-json.ts';
import { BYTE_ORDER_MARK, locate } from './location.ts';
import { notText } from './not-text.ts';
import { Scanner } from './scanner.ts';
import { END } from './tokens.ts';

/** JSON as text, or as UTF-8 or UTF-16 bytes. */
export type JsonInput = string | Uint8Array | ArrayBuffer;

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32';

/** A view of the input's bytes, if it is made of bytes. It may come from another realm. */
export function bytesOf(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return /ArrayBuffer]/.test({}.toString.call(input))
    ? new Uint8Array(input as ArrayBuffer)
    : undefined;
}

/** JSON starts with an ASCII character or a byte-order mark, so four bytes show the encoding. */
export function detectEncoding([a, b, c, d]: Uint8Array): Encoding {
  if (b === 0 || (a === 0xff && b === 0xfe))
    return a === 0 || (c === 0 && d === 0) ? 'UTF-32' : 'UTF-16LE';
  return a === 0 || (a === 0xfe && b === 0xff) ? 'UTF-16BE' : 'UTF-8';
}

/** Decodes bytes as far as they are valid, and says what is wrong with the rest. */
export function decodeValid(bytes: Uint8Array, encoding: Encoding): [text: string, fault?: string] {
  if (encoding === 'UTF-32') return ['', 'Expected UTF-8 or UTF-16, found UTF-32'];
  if (typeof TextDecoder === 'undefined') {
    throw new TypeError(
      'Reading bytes needs TextDecoder: pass a string, or set globalThis.TextDecoder from node:util',
    );
  }
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const text = decoder.decode(bytes);
  if (!text.includes('\uFFFD')) return [text];
  // Turning each real U+FFFD into U+FFFC leaves only those that stand for a bad byte.
  const masked = bytes.map((byte) => (byte === 0xbd || byte === 0xfd ? byte - 1 : byte));
  const bad = decoder.decode(masked).indexOf('\uFFFD');
  if (bad < 0) return [text];
  return [
    text.slice(0, bad),
    `Invalid ${encoding}: the encoding is another, such as Windows-1252, or the bytes are compressed or cut off`,
  ];
}

/** Decodes bytes, and turns anything else into a string as `JSON.parse` does. */
export function toText(input: JsonInput): string {
  if (typeof input === 'string') return input;
  const bytes = bytesOf(input);
  if (!bytes) return coerce(input);
  const [decoded, fault] = decodeValid(bytes, detectEncoding(bytes));
  const text = decoded.replace(/^\uFEFF/, '');
  if (fault)
    throw new JsonSyntaxError('encoding', fault, pathAtEnd(text), locate(text, text.length));
  return text;
}

/** The byte-order mark that `toText` drops from bytes, for a tool that gives the text back. */
export function droppedMark(input: JsonInput): string {
  const start = bytesOf(input)?.subarray(0, 4);
  const hasMark = start && decodeValid(start, detectEncoding(start))[0][0] === BYTE_ORDER_MARK;
  return hasMark ? BYTE_ORDER_MARK : '';
}

/** The scanner knows other objects by their text, but `[1, 2]` gives `1,2`, which says nothing. */
function coerce(input: unknown): string {
  const text = `${input}`;
  if (!Array.isArray(input) || isJson(text, { jsonc: true, allowNonFinite: true })) return text;
  throw new JsonSyntaxError('syntax', notText('Array'), [], locate(text, 0));
}

function pathAtEnd(text: string): Path {
  const scanner = new Scanner(text, DEFAULTS);
  try {
    while (scanner.next() !== END);
  } catch {
    // The text stops at the bad byte, so the scanner fails where that byte belongs.
  }
  return scanner.errorPath();
}
