// Converting HTTP bodies for a client that parses and writes JSON for itself.

import { checkOptions, oneOf, orFunction, wholeNumber } from '../check-options.ts';
import { layoutOf } from '../media-types.ts';
import { RULES } from '../options.ts';
import type { JsonInput } from '../scanner/decode.ts';
import { BodyConverter, convertText } from '../stream/body-converter.ts';
import { FRAMINGS, type Framer, guessed } from '../stream/framings.ts';
import { Pump } from '../stream/pump.ts';
import type { Source } from '../stream/source.ts';
import { StreamBudget } from '../stream/stream-budget.ts';
import { MAX_VALUE_LENGTH } from '../stream/value-length.ts';
import { quoteErrorResponse, quoteResponse, unquoteRequest } from '../text/quote.ts';
import { byExchange, type Exchange, type HttpOptions } from './exchange.ts';

export interface QuotingOptions
  extends Pick<HttpOptions, 'ids' | 'money' | 'fields' | 'maxDepth' | 'maxNumberLength'> {
  /** `'number'` leaves a fraction that has no type alone, however long it is. */
  decimals?: 'number' | undefined;
  /** The longest line, record or server-sent event, in characters. Default: 64 Mi. */
  maxValueLength?: number | undefined;
}

/** Puts numbers in quotes in a response, or writes them as their types do in a request. */
export interface Quoter {
  /** Whether the body is one document, which gives nothing until all of it has come. */
  readonly isOneDocument: boolean;
  convertText(text: string): string;
  /** Returning from the iteration, an error or an abort releases the source. */
  convertStream(
    source: Source<JsonInput>,
    signal?: AbortSignal,
  ): AsyncIterableIterator<Uint8Array<ArrayBuffer>>;
}

/** The quoter for one body, or `undefined` if the body is to pass untouched. */
export type QuoterByExchange = (exchange: Exchange, contentType: string) => Quoter | undefined;

/** The Content-Type of a body whose start has to show whether it is JSON. */
export const ANY_TYPE = '*/*';

/** Checks the options once, and gives the quoter for each exchange. */
export function quoterByExchange(options: QuotingOptions = {}): QuoterByExchange {
  checkOptions(options, {
    ids: RULES.ids,
    money: RULES.money,
    fields: orFunction(RULES.fields),
    decimals: oneOf('number'),
    maxDepth: RULES.maxDepth,
    maxNumberLength: RULES.maxNumberLength,
    maxValueLength: wholeNumber(1),
  });
  const { maxValueLength = MAX_VALUE_LENGTH, ...jsonOptions } = options;
  const settingsFor = byExchange(jsonOptions, (settings) => settings);

  return (exchange, contentType) => {
    const layout = layoutOf(contentType);
    if (!layout && contentType !== ANY_TYPE) return undefined;
    const framing = layout ? FRAMINGS[layout] : guessed;
    const isOneDocument = !layout || layout === 'document';
    const settings = settingsFor(isOneDocument ? exchange : { ...exchange, isSequence: true });
    if (exchange.status === undefined && !settings.root) return undefined;
    const convert = converterFor(exchange);

    const newFramer = (): Framer => {
      const budget = new StreamBudget();
      let converted = 0;
      return framing((json) => {
        converted += json.length;
        return convert(json, settings, budget.at(converted));
      }, maxValueLength);
    };
    return {
      isOneDocument,
      convertText: (text) => convertText(text, newFramer()),
      convertStream: (source, signal) => new Pump(source, new BodyConverter(newFramer()), signal),
    };
  };
}

function converterFor({ status }: Exchange): typeof quoteResponse {
  if (status === undefined) return unquoteRequest;
  return status < 400 ? quoteResponse : quoteErrorResponse;
}
