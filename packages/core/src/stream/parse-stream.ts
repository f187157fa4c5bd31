import { BOOLEAN, checkOptions, wholeNumber } from '../check-options.ts';
import { compile, type JsonumOptions, RULES, type Untyped } from '../options.ts';
import { bytesOf, type JsonInput } from '../scanner/decode.ts';
import { Pump, SIGNAL } from './pump.ts';
import { ValueReader } from './reader.ts';
import type { Source } from './source.ts';
import { MAX_VALUE_LENGTH } from './value-length.ts';

export interface ParseStreamOptions extends JsonumOptions {
  /** A pattern such as `results.*`: yields each match inside each document. */
  select?: string | undefined;
  /** Lets commas separate top-level values. */
  commas?: boolean | undefined;
  signal?: AbortSignal | undefined;
  /** The longest value to yield, in characters. Default: 64 Mi. */
  maxValueLength?: number | undefined;
}

/**
 * Reads documents in a row, such as JSON Lines, or the matches of `select` in them, one at a time.
 *
 * @param source A Node or web stream, an iterable or async iterable of text or bytes, or one such chunk.
 * @param options Its own, and those of `parse` but for `jsonc`, which apply to each value.
 * @throws `TypeError` for a wrong option or source. The iteration rejects with the errors of `parse`,
 * after it has yielded each value before the fault.
 * @example
 * for await (const trade of parseStream(response.body, { select: 'results.*' })) save(trade);
 */
export function parseStream(
  source: Source<JsonInput> | JsonInput,
  options: ParseStreamOptions = {},
): AsyncIterableIterator<Untyped> {
  checkOptions(options, {
    select: ['a pattern as dotted text', (value: unknown) => typeof value === 'string'],
    commas: BOOLEAN,
    signal: SIGNAL,
    maxValueLength: wholeNumber(1),
    ...RULES,
  });
  if (options.jsonc) {
    throw new TypeError(
      'parseStream cannot read comments; give the whole text to parse with jsonc',
    );
  }
  const {
    select,
    commas = false,
    signal,
    maxValueLength = MAX_VALUE_LENGTH,
    ...parseOptions
  } = options;
  const reader = new ValueReader(compile(parseOptions), { select, commas, maxValueLength });
  const isOneChunk = typeof source === 'string' || bytesOf(source);
  return new Pump((isOneChunk ? [source] : source) as Source<JsonInput>, reader, signal);
}
