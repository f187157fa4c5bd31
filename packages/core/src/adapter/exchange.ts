// Choosing options for one HTTP request or response.

import type { Exchange, FieldsByExchange } from '../fields/exchange.ts';
import type { FieldsOption } from '../fields/fields.ts';
import { type Jsonum, parseWith, stringifyWith } from '../jsonum.ts';
import { compile, type JsonumOptions, type Settings } from '../options.ts';
import type { JsonInput } from '../scanner/decode.ts';

export type { Exchange, FieldsByExchange };

/** The options of `parse` and `stringify`, in which `fields` may depend on the exchange. */
export interface HttpOptions extends Omit<JsonumOptions, 'fields'> {
  fields?: FieldsOption | ((exchange: Exchange) => FieldsOption | undefined) | undefined;
}

/** Checks the options once, and gives the `parse` for each exchange. */
export function parserByExchange(options?: HttpOptions): (exchange: Exchange) => Jsonum['parse'] {
  return byExchange(
    options,
    (settings) => (input: JsonInput, second?: unknown) => parseWith(settings, input, second),
  );
}

/** Checks the options once, and gives the `stringify` for each exchange. */
export function stringifierByExchange(
  options?: HttpOptions,
): (exchange: Exchange) => Jsonum['stringify'] {
  return byExchange(
    options,
    (settings) => (value: unknown, second?: unknown, space?: unknown) =>
      stringifyWith(settings, value, second, space),
  );
}

export function byExchange<Bound>(
  options: HttpOptions = {},
  bind: (settings: Settings) => Bound,
): (exchange: Exchange) => Bound {
  const choose = options?.fields;
  const isChosen = typeof choose === 'function';
  const base = compile((isChosen ? { ...options, fields: undefined } : options) as JsonumOptions);
  const withoutChoice = bind(base);
  if (!isChosen) return () => withoutChoice;

  const compiled = new WeakMap<FieldsOption, Bound>();
  return (exchange) => {
    const fields = choose(exchange);
    if (fields === undefined || fields === null) return withoutChoice;
    if (!compiled.has(fields)) compiled.set(fields, bind(compile({ fields }, base)));
    return compiled.get(fields)!;
  };
}
