import { ASK_FOR_ENGINE, engineParse, engineStringify } from './engine.ts';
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

/** Keeps the place where a result is used from choosing its type, as `NoInfer` does from TypeScript 5.4. */
type NotInferred<Type> = [Type][Type extends unknown ? 0 : never];

/** `parse` and `stringify` with options built in. Options given to a call are laid over them. */
export interface Jsonum {
  readonly parse: typeof parse;
  readonly stringify: typeof stringify;
}

/**
 * `JSON.parse` that keeps every number exact: by default, an integer beyond ±(2^53−1) becomes a
 * bigint, and a decimal that a double would change becomes a `JsonNumber`.
 *
 * @typeParam Result The type to give the result. Nothing checks it.
 * @param input JSON text, or its UTF-8 or UTF-16 bytes.
 * @param reviverOrOptions A reviver as for `JSON.parse`, or options such as `fields`.
 * @throws `JsonSyntaxError` for input that is not JSON, `JsonNumberError` for a value that does not
 * fit its type, `JsonLimitError` past a limit, and `TypeError` for a wrong option.
 * @example
 * parse<{ id: bigint }>('{"id":512281913614499841}').id; // 512281913614499841n
 */
export function parse<Result = Untyped>(
  input: JsonInput,
  reviverOrOptions?: Reviver | JsonumOptions | number | null,
): NotInferred<Result>;
/** The same without a type argument, so that `ReturnType<typeof parse>` is `any`. */
export function parse(
  input: JsonInput,
  reviverOrOptions?: Reviver | JsonumOptions | number | null,
): Untyped;
export function parse(input: JsonInput, second?: unknown): unknown {
  return parseWith(DEFAULTS, input, second);
}

/**
 * `JSON.stringify` that writes a bigint or a `JsonNumber` as a bare number.
 *
 * @param value Anything that `JSON.stringify` takes.
 * @param replacerOrOptions A replacer as for `JSON.stringify`, or options such as `fields`.
 * @param space The indentation, as for `JSON.stringify`.
 * @throws `JsonNumberError` for a value that does not fit its type, `JsonLimitError` past a limit,
 * and `TypeError` for a cycle or a wrong option.
 * @example
 * stringify({ id: 512281913614499841n }); // '{"id":512281913614499841}'
 */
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

/**
 * Checks and compiles options once, for many calls.
 *
 * @param options The options of `parse` and of `stringify`, in one object.
 * @throws `TypeError` for a wrong option.
 * @example
 * const json = createJsonum({ fields: { '**.id': int64() } });
 * json.parse('{"id":7}'); // { id: 7n }
 */
export function createJsonum(options: JsonumOptions = {}): Jsonum {
  const settings = compile(options);
  return {
    parse: (input: JsonInput, second?: unknown): Untyped => parseWith(settings, input, second),
    stringify: (value: unknown, second?: unknown, space?: unknown) =>
      stringifyWith(settings, value, second, space),
  };
}

export function parseWith(base: Settings, input: JsonInput, second: unknown): Untyped {
  if (second === ASK_FOR_ENGINE) return engineParse;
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
  if (second === ASK_FOR_ENGINE) return engineStringify as Untyped;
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
