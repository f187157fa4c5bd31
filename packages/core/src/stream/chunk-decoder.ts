import {
  bytesOf,
  decodeValid,
  detectEncoding,
  type Encoding,
  type JsonInput,
} from '../scanner/decode.ts';
import { BYTE_ORDER_MARK } from '../scanner/location.ts';
import { show } from '../show.ts';
import { decodeUtf8, type InvalidBytes, joinBytes } from './utf8.ts';

/** Turns chunks into text, wherever they break, and drops a byte-order mark. */
export class ChunkDecoder {
  /** What is wrong with the bytes that follow the text decoded so far. */
  fault: string | undefined;
  /** Whether the text began with a byte-order mark. */
  hadMark = false;
  readonly #invalidBytes: InvalidBytes | undefined;
  #encoding: Encoding | undefined;
  /** Bytes that cannot be decoded until more arrive. */
  #held: Uint8Array = new Uint8Array();
  #isAtStart = true;

  /** It reads bytes as `parse` does. Given `invalidBytes`, it reads UTF-8 as the web does, with no `fault`. */
  constructor(invalidBytes?: InvalidBytes) {
    this.#invalidBytes = invalidBytes;
    if (invalidBytes) this.#encoding = 'UTF-8';
  }

  decode(chunk: JsonInput): string {
    if (typeof chunk === 'string') {
      const before = this.flush();
      return this.fault ? before : before + this.#withoutMark(chunk);
    }
    const bytes = bytesOf(chunk);
    if (!bytes) throw new TypeError(`Expected a chunk of text or bytes, found ${show(chunk)}`);
    const all = this.#held.length > 0 ? joinBytes([this.#held, bytes]) : bytes;
    if (showsEncoding(all)) this.#encoding ??= detectEncoding(all);
    return this.#decodeUpTo(all, this.#encoding ? wholeLength(all, this.#encoding) : 0);
  }

  flush(): string {
    if (this.#held.length === 0) return '';
    this.#encoding ??= detectEncoding(this.#held);
    return this.#decodeUpTo(this.#held, this.#held.length);
  }

  #decodeUpTo(bytes: Uint8Array, end: number): string {
    // A copy, because the source may reuse its buffer.
    this.#held = bytes.slice(end);
    if (end === 0) return '';
    const whole = bytes.subarray(0, end);
    if (this.#invalidBytes) return this.#withoutMark(decodeUtf8(whole, this.#invalidBytes));
    const [text, fault] = decodeValid(whole, this.#encoding!);
    this.fault = fault;
    return this.#withoutMark(text);
  }

  #withoutMark(text: string): string {
    if (!this.#isAtStart || text === '') return text;
    this.#isAtStart = false;
    this.hadMark = text[0] === BYTE_ORDER_MARK;
    return this.hadMark ? text.slice(1) : text;
  }
}

/** Two bytes settle it for UTF-8, so a short first value need not wait for a second. */
function showsEncoding(bytes: Uint8Array): boolean {
  return bytes.length >= 4 || (bytes.length >= 2 && detectEncoding(bytes) === 'UTF-8');
}

/** The length of the bytes without an unfinished last character. */
function wholeLength(bytes: Uint8Array, encoding: Encoding): number {
  const { length } = bytes;
  if (encoding !== 'UTF-8') {
    const even = length - (length % 2);
    const highByte = bytes[encoding === 'UTF-16LE' ? even - 1 : even - 2] ?? 0;
    const endsInHighSurrogate = (highByte & 0xfc) === 0xd8;
    return endsInHighSurrogate ? even - 2 : even;
  }
  for (let back = 1; back <= 3 && back <= length; back++) {
    // A character's first byte starts with as many one bits as the character has bytes.
    const ones = Math.clz32(~(bytes[length - back]! << 24));
    if (ones !== 1) return ones > back ? length - back : length;
  }
  return length;
}
