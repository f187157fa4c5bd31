import {
  compile,
  DEFAULTS,
  gapOf,
  type JsonumOptions,
  type Replacer,
  type Reviver,
  type Settings,
  type Untyped,
} from './options.ts';
import { parseText } from './parse/parse.ts';
import { type JsonInput, toText } from './scanner/decode.ts';
import { stringifyValue } from './stringify/stringify.ts';

/** `parse` and `stringify` with options built in. Options given to a call are laid over them. */
export interface Jsonum {
  readonly parse: typeof parse;
  readonly stringify: typeof stringify;
}

/**
 * `JSON.parse` that keeps every number exact: by default, an integer beyond ±(2^53−1) becomes a
 * bigint, and a decimal that a double would change becomes a `JsonNumber`.
 */
export function parse(
  input: JsonInput,
  reviverOrOptions?: Reviver | JsonumOptions | number | null,
): Untyped {
  return parseWith(DEFAULTS, input, reviverOrOptions);
}

/** `JSON.stringify` that writes a bigint or a `JsonNumber` as a bare number. */
export function stringify(
  value: unknown,
  replacerOrOptions?: Replacer | JsonumOptions | null,
  space?: string | number,
): string;
/** A number as the second argument is ignored, so this can be passed to `map` or to Fastify. */
export function stringify(value: unknown, ignored: number): string;
export function stringify(value: unknown, second?: unknown, space?: unknown): string {
  return stringifyWith(DEFAULTS, value, second, space);
}

/** Checks and compiles options once, for many calls. */
export function createJsonum(options: JsonumOptions = {}): Jsonum {
  const settings = compile(options);
  return {
    parse: (input, second) => parseWith(settings, input, second),
    stringify: (value: unknown, second?: unknown, space?: unknown) =>
      stringifyWith(settings, value, second, space),
  };
}

export function parseWith(base: Settings, input: JsonInput, second: unknown): unknown {
  const options = typeof second === 'function' ? { reviver: second } : second;
  const settings = withOptions(base, options);
  return parseText(toText(input), settings);
}

export function stringifyWith(
  base: Settings,
  value: unknown,
  second: unknown,
  space: unknown,
): string {
  const options =
    typeof second === 'function' || Array.isArray(second) ? { replacer: second } : second;
  const settings = withOptions(
    space === undefined ? base : { ...base, gap: gapOf(space) },
    options,
  );
  // Like the native function, this is typed as a string though `undefined` gives `undefined`.
  return stringifyValue(value, settings)!;
}

function withOptions(base: Settings, options: unknown): Settings {
  return typeof options === 'object' && options ? compile(options, base) : base;
}
