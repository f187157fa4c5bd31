// UTF-8 as the web reads it: no other encoding is guessed, and an invalid byte is no error.

import { bytesOf, type JsonInput } from '../scanner/decode.ts';
import { BYTE_ORDER_MARK } from '../scanner/location.ts';
import { show } from '../show.ts';

const REPLACEMENT = '\uFFFD';

/** An invalid byte is preserved as the lone surrogate this far above it, which no valid bytes give. */
const PRESERVED_OFFSET = 0xdc00;
const PRESERVED_BYTES = /([\udc80-\udcff]+)/u;

/** Turns chunks into text, wherever they break, and drops a byte-order mark. */
export class Utf8Decoder {
  /** Whether the text began with a byte-order mark. */
  hadMark = false;
  readonly #invalidBytes: 'replace' | 'preserve';
  #decoder: TextDecoder | undefined;
  /** The last character's bytes, since more of them may follow. */
  #held: Uint8Array = new Uint8Array();
  #isAtStart = true;

  /** Under `'preserve'`, `encodeUtf8` turns the text back into the very same bytes. */
  constructor(invalidBytes: 'replace' | 'preserve') {
    this.#invalidBytes = invalidBytes;
  }

  decode(chunk: JsonInput): string {
    if (typeof chunk === 'string') return this.flush() + this.#withoutMark(chunk);
    const bytes = bytesOf(chunk);
    if (!bytes) throw new TypeError(`Expected a chunk of text or bytes, found ${show(chunk)}`);
    const all = this.#held.length > 0 ? joinBytes([this.#held, bytes]) : bytes;
    const end = lengthToDecode(all);
    // A copy, because the source may reuse its buffer.
    this.#held = all.slice(end);
    return this.#textOf(all.subarray(0, end));
  }

  flush(): string {
    const held = this.#held;
    this.#held = new Uint8Array();
    return this.#textOf(held);
  }

  #textOf(bytes: Uint8Array): string {
    if (bytes.length === 0) return '';
    this.#decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
    const text = this.#decoder.decode(bytes);
    const mayLoseBytes = this.#invalidBytes === 'preserve' && text.includes(REPLACEMENT);
    return this.#withoutMark(mayLoseBytes ? withInvalidBytes(text, bytes) : text);
  }

  #withoutMark(text: string): string {
    if (!this.#isAtStart || text === '') return text;
    this.#isAtStart = false;
    this.hadMark = text[0] === BYTE_ORDER_MARK;
    return this.hadMark ? text.slice(1) : text;
  }
}

/** UTF-8, but with each byte that a decoder preserved as it was. */
export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  if (!PRESERVED_BYTES.test(text)) return encoder.encode(text);
  const toByte = (char: string): number => char.charCodeAt(0) - PRESERVED_OFFSET;
  return joinBytes(
    text
      .split(PRESERVED_BYTES)
      .map((part, index) => (index % 2 ? Uint8Array.from(part, toByte) : encoder.encode(part))),
  );
}

/** A decoder never swallows an ASCII byte, so the runs of other bytes and characters pair off. */
function withInvalidBytes(text: string, bytes: Uint8Array): string {
  let end = 0;
  return text.replace(/[\x80-\uffff]+/g, (run) => {
    while (bytes[end]! < 0x80) end++;
    let preserved = '';
    while (bytes[end]! >= 0x80) preserved += String.fromCharCode(PRESERVED_OFFSET + bytes[end++]!);
    return run.includes(REPLACEMENT) ? preserved : run;
  });
}

/** Where the last character starts, if more of its bytes could follow; or else the length. */
function lengthToDecode(bytes: Uint8Array): number {
  const { length } = bytes;
  for (let at = length - 1; at >= length - 3 && bytes[at]! >= 0x80; at--) {
    const isFirstByte = bytes[at]! >= 0xc0;
    if (isFirstByte) return at;
  }
  return length;
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
