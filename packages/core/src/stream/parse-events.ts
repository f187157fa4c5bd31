// Server-sent events, as the HTML standard reads them ("Interpreting an event stream").

import { checkOptions, wholeNumber } from '../check-options.ts';
import { detach } from '../detach.ts';
import { compile, type JsonumOptions, RULES, type Settings, type Untyped } from '../options.ts';
import { parseText } from '../parse/parse.ts';
import { bytesOf, type JsonInput } from '../scanner/decode.ts';
import { isJson, startsLikeJson } from '../scanner/is-json.ts';
import { ChunkDecoder } from './chunk-decoder.ts';
import { splitField } from './event-field.ts';
import { EVENT_LINE_END, LineSplitter } from './line-splitter.ts';
import { type Converter, Pump, SIGNAL, STARVED } from './pump.ts';
import type { Source } from './source.ts';
import { StreamBudget } from './stream-budget.ts';
import { TextBuffer } from './text-buffer.ts';
import { checkLength, MAX_VALUE_LENGTH } from './value-length.ts';

export interface ParseEventsOptions extends JsonumOptions {
  signal?: AbortSignal | undefined;
  /** The longest `text`, `event` or `id`, in characters. Default: 64 Mi. */
  maxValueLength?: number | undefined;
}

export interface ServerSentEvent {
  /** The event's type: `'message'` unless it names another. */
  event: string;
  /** The last id that the stream has given; `''` before the first. */
  id: string;
  /** `parse(text)`, or `undefined` where the text is not JSON. */
  data: Untyped;
  /** The event's `data` lines, joined by line feeds. */
  text: string;
}

/**
 * Reads server-sent events one at a time, with exact numbers in their data.
 *
 * @param source A Node or web stream, an iterable or async iterable of text or UTF-8, or one such chunk.
 * @param options Those of `parse`, which apply to each event's data; `signal` and `maxValueLength`.
 * @throws The iteration rejects with `JsonNumberError` for data that does not fit `fields`, and with
 * `JsonLimitError` for an event that is past a limit.
 * @example
 * for await (const { event, data } of parseEvents(response.body)) console.log(event, data.id);
 */
export function parseEvents(
  source: Source<JsonInput> | JsonInput,
  options: ParseEventsOptions = {},
): AsyncIterableIterator<ServerSentEvent> {
  checkOptions(options, { signal: SIGNAL, maxValueLength: wholeNumber(1), ...RULES });
  const { signal, maxValueLength = MAX_VALUE_LENGTH, ...parseOptions } = options;
  const reader = new EventReader(compile(parseOptions), maxValueLength);
  const isOneChunk = typeof source === 'string' || bytesOf(source);
  return new Pump((isOneChunk ? [source] : source) as Source<JsonInput>, reader, signal);
}

/** The most that stands before a value that is kept. */
const LONGEST_PREFIX = 'event: '.length;

class EventReader implements Converter<JsonInput, ServerSentEvent> {
  readonly #settings: Settings;
  readonly #maxValueLength: number;
  readonly #decoder = new ChunkDecoder('replace');
  readonly #lines = new LineSplitter(EVENT_LINE_END);
  readonly #budget = new StreamBudget();
  /** The length of all the data so far. */
  #parsed = 0;
  #type = '';
  #id = '';
  /** The event's data so far, with a line feed after each line. */
  readonly #data = new TextBuffer();

  constructor(settings: Settings, maxValueLength: number) {
    this.#settings = settings;
    this.#maxValueLength = maxValueLength;
  }

  push(chunk: JsonInput): void {
    this.#lines.push(this.#decoder.decode(chunk));
  }

  /** An event that no blank line has ended is dropped. */
  end(): void {}

  take(): ServerSentEvent | typeof STARVED {
    const lines = this.#lines;
    for (let line = lines.take(); line; line = lines.take()) {
      if (line.content !== '') this.#readField(line.content);
      else if (this.#data.length > 0) return this.#dispatch(detach(this.#data.take().slice(0, -1)));
      else this.#type = '';
    }
    if (lines.unfinished.length > this.#maxValueLength + LONGEST_PREFIX) {
      // This throws unless the line is one to ignore, whose rest can then pass for a comment.
      this.#readField(lines.unfinished.take());
      lines.unfinished.add(':');
    }
    return STARVED;
  }

  #readField(line: string): void {
    const [name, value] = splitField(line);
    if (name === 'data') {
      checkLength('An event', this.#data.length + value.length, this.#maxValueLength);
      this.#data.add(`${value}\n`);
    } else if (name === 'event') this.#type = detach(this.#checked(value));
    else if (name === 'id' && !this.#checked(value).includes('\0')) this.#id = detach(value);
  }

  #checked(value: string): string {
    checkLength('An event', value.length, this.#maxValueLength);
    return value;
  }

  #dispatch(text: string): ServerSentEvent {
    const event = this.#type || 'message';
    this.#type = '';
    return { event, id: this.#id, data: this.#parse(text), text };
  }

  #parse(text: string): unknown {
    this.#parsed += text.length;
    if (!startsLikeJson(text)) return undefined;
    try {
      return parseText(text, this.#settings, this.#budget.at(this.#parsed));
    } catch (error) {
      if (isJson(text, this.#settings)) throw error;
      return undefined;
    }
  }
}
