import type { JsonInput } from '../scanner/decode.ts';
import { BYTE_ORDER_MARK } from '../scanner/location.ts';
import { ChunkDecoder } from './chunk-decoder.ts';
import type { Framer } from './framings.ts';
import { type Converter, STARVED } from './pump.ts';
import { encodeUtf8 } from './utf8.ts';

/** Passes a whole body's text through a framer. */
export function convertText(text: string, framer: Framer): string {
  const mark = text[0] === BYTE_ORDER_MARK ? BYTE_ORDER_MARK : '';
  return mark + Array.from(framer(text.slice(mark.length), true)).join('');
}

/** Passes a body's chunks through a framer. What it leaves alone comes out as the same bytes. */
export class BodyConverter implements Converter<JsonInput, Uint8Array<ArrayBuffer>> {
  readonly #framer: Framer;
  readonly #decoder = new ChunkDecoder('preserve');
  #ready = '';
  #owesMark = true;
  /** Thrown once all that came before it has been taken. */
  #failure: { readonly error: unknown } | undefined;

  constructor(framer: Framer) {
    this.#framer = framer;
  }

  push(chunk: JsonInput): void {
    this.#convert(this.#decoder.decode(chunk), false);
  }

  end(): void {
    this.#convert(this.#decoder.flush(), true);
  }

  take(): Uint8Array<ArrayBuffer> | typeof STARVED {
    const ready = this.#ready;
    this.#ready = '';
    if (ready !== '') return encodeUtf8(ready);
    if (this.#failure) throw this.#failure.error;
    return STARVED;
  }

  #convert(text: string, isLast: boolean): void {
    if (this.#owesMark && this.#decoder.hadMark) {
      this.#ready = BYTE_ORDER_MARK;
      this.#owesMark = false;
    }
    try {
      for (const piece of this.#framer(text, isLast)) this.#ready += piece;
    } catch (error) {
      this.#failure = { error };
    }
  }
}
