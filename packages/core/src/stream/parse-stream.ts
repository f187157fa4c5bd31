import { BOOLEAN, checkOptions, wholeNumber } from '../check-options.ts';
import { compile, type JsonumOptions, RULES, type Untyped } from '../options.ts';
import { bytesOf, type JsonInput } from '../scanner/decode.ts';
import { Pump, SIGNAL } from './pump.ts';
import { ValueReader } from './reader.ts';
import type { Source } from './source.ts';

export interface ParseStreamOptions extends JsonumOptions {
  /** A pattern such as `results.*`: yields each match inside each document. */
  select?: string | undefined;
  /** Lets commas separate top-level values. */
  commas?: boolean | undefined;
  signal?: AbortSignal | undefined;
  /** The longest value to yield, in characters. Default: 64 Mi. */
  maxValueLength?: number | undefined;
}

/** Reads documents in a row, such as JSON Lines, or the matches of `select` in them, one at a time. */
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
  const {
    select,
    commas = false,
    signal,
    maxValueLength = 64 * 2 ** 20,
    ...parseOptions
  } = options;
  const reader = new ValueReader(compile(parseOptions), { select, commas, maxValueLength });
  const isOneChunk = typeof source === 'string' || bytesOf(source);
  return new Pump((isOneChunk ? [source] : source) as Source<JsonInput>, reader, signal);
}
