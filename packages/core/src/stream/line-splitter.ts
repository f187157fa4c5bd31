import { TextBuffer } from './text-buffer.ts';

/** What ends a line of JSON Lines, where a carriage return is only white space. */
export const JSON_LINE_END: RegExp = /\n/g;
/** In a JSON text sequence, the separator that starts a record also ends what came before it. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: RFC 7464 chose one as the separator
export const RECORD_LINE_END: RegExp = /[\n\x1e]/g;
/** What ends a line of server-sent events. */
export const EVENT_LINE_END: RegExp = /\r\n?|\n/g;

export interface Line {
  readonly content: string;
  /** The characters that ended it. */
  readonly ending: string;
}

/** Cuts text into lines as it arrives. It gives each as soon as it has ended, and reads nothing twice. */
export class LineSplitter {
  /** Once `take` gives no more: the start of a line whose end has yet to come. */
  readonly unfinished: TextBuffer = new TextBuffer();
  readonly #lineEnd: RegExp;
  #text = '';
  #at = 0;
  #endsInCarriageReturn = false;

  constructor(lineEnd: RegExp) {
    this.#lineEnd = lineEnd;
  }

  /**
   * Adds text, once `take` gives no more. A carriage return ends its line without waiting, so the
   * text may start with the rest of that line's ending, which is returned.
   */
  push(text: string): string {
    const rest = this.#endsInCarriageReturn && text[0] === '\n' ? '\n' : '';
    if (text !== '') this.#endsInCarriageReturn = false;
    this.#text = text;
    this.#at = rest.length;
    return rest;
  }

  take(): Line | undefined {
    const text = this.#text;
    this.#lineEnd.lastIndex = this.#at;
    const match = this.#lineEnd.exec(text);
    const piece = text.slice(this.#at, match?.index);
    if (!match) {
      this.unfinished.add(piece);
      this.#at = text.length;
      return undefined;
    }
    const ending = match[0];
    this.#at = match.index + ending.length;
    this.#endsInCarriageReturn = ending === '\r' && this.#at === text.length;
    return { content: this.unfinished.take() + piece, ending };
  }
}

/** The lines of a whole text. The last has no ending, and may be empty. */
export function* linesOf(text: string, lineEnd: RegExp): Generator<Line, undefined> {
  const splitter = new LineSplitter(lineEnd);
  splitter.push(text);
  for (let line = splitter.take(); line; line = splitter.take()) yield line;
  yield { content: splitter.unfinished.take(), ending: '' };
}
