import { checkOptions, oneOf } from '../check-options.ts';
import { JsonLimitError, JsonNumberError } from '../errors.ts';
import { compile, type JsonumOptions, RULES, type Settings } from '../options.ts';
import { stringifyValue } from '../stringify/stringify.ts';
import { type Converter, Pump, SIGNAL, STARVED } from './pump.ts';
import type { Source } from './source.ts';

export interface StringifyStreamOptions extends JsonumOptions {
  /** JSON Lines (the default, which ignores `space`), or one array. */
  format?: 'lines' | 'array' | undefined;
  signal?: AbortSignal | undefined;
}

/**
 * Writes values as JSON Lines or as one array, a value at a time.
 *
 * @param values A Node or web stream, an iterable or an async iterable.
 * @param options Its own, and those of `stringify`, which apply to each value.
 * @throws `TypeError` for a wrong option or source. The iteration rejects with the errors of
 * `stringify`, whose paths start with the index of the value.
 * @example
 * await pipeline(stringifyStream(trades), createWriteStream('trades.jsonl'));
 */
export function stringifyStream(
  values: Source<unknown>,
  options: StringifyStreamOptions = {},
): AsyncIterableIterator<string> {
  checkOptions(options, { format: oneOf('lines', 'array'), signal: SIGNAL, ...RULES });
  const { format, signal, ...stringifyOptions } = options;
  if (typeof values === 'string')
    throw new TypeError('Expected an iterable of values, found a string');
  const settings = compile(stringifyOptions);
  const writer =
    format === 'array' ? valueWriter(settings, true) : valueWriter({ ...settings, gap: '' }, false);
  return new Pump(values, writer, signal);
}

function valueWriter(settings: Settings, isArray: boolean): Converter<unknown, string> {
  const { gap } = settings;
  let count = 0;
  let ready: string | typeof STARVED = STARVED;
  return {
    push(value) {
      const json = stringifyItem(value, count, settings);
      if (!isArray) ready = `${json}\n`;
      else
        ready =
          (count > 0 ? ',' : '[') + (gap ? `\n${json}`.replaceAll('\n', () => `\n${gap}`) : json);
      count++;
    },
    end() {
      if (isArray) ready = count === 0 ? '[]' : gap ? '\n]' : ']';
    },
    take() {
      const text = ready;
      ready = STARVED;
      return text;
    },
  };
}

function stringifyItem(value: unknown, index: number, settings: Settings): string {
  try {
    // As in an array, a value that JSON cannot hold keeps its place.
    return stringifyValue(value, settings) ?? 'null';
  } catch (error) {
    if (error instanceof JsonNumberError)
      throw new JsonNumberError(error.code, error.reason, [index, ...error.path]);
    if (error instanceof JsonLimitError)
      throw new JsonLimitError(error.code, error.reason, [index, ...error.path]);
    throw error;
  }
}
