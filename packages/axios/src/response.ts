import { JsonSyntaxError, parse } from '@jsonum/core';
import type { HttpOptions } from '@jsonum/core/adapter';
import { findSyntaxError, parserByExchange } from '@jsonum/core/internal/http';
import axios, { type AxiosError, type AxiosResponse, type AxiosResponseTransformer } from 'axios';
import { type Config, exchangeOf, own } from './config.ts';
import { asTransform } from './ours.ts';

/**
 * A `transformResponse` that parses whatever axios's default would, with exact numbers.
 *
 * @param options Those of `parse`. `fields` may be a function of the exchange.
 * @throws `TypeError` for an invalid option. A body that fails a type or a limit rejects its call.
 * @example
 * const api = axios.create({ transformResponse: jsonumAxios() });
 */
export function jsonumAxios(
  options?: HttpOptions,
): AxiosResponseTransformer & Iterable<AxiosResponseTransformer> {
  const parserFor = parserByExchange(options);

  return asTransform<AxiosResponseTransformer>(function (this: Config, data, headers, status) {
    const { forcedJSONParsing, silentJSONParsing } = own(this, 'transitional') ?? {
      forcedJSONParsing: true,
      silentJSONParsing: true,
    };
    const responseType = own(this, 'responseType');
    const isJson = responseType ? responseType === 'json' : forcedJSONParsing;
    if (!isJson || typeof data !== 'string' || data === '') return data;

    try {
      return parserFor({ ...exchangeOf(this), status })(data, own(this, 'parseReviver'));
    } catch (error) {
      // Throwing here would hide the HTTP error that the caller is about to get.
      if (status && this.validateStatus && !this.validateStatus(status))
        return readErrorBody(data, options);
      const isStrict = responseType === 'json' && !silentJSONParsing;
      const malformed = syntaxErrorOf(data, error, options);
      if (malformed && !isStrict) return data;
      const response = own(this, 'response') ?? { data, status, headers, config: this };
      throw badResponse(malformed ?? error, this, response as AxiosResponse);
    }
  });
}

/** Why the text is not JSON, if it is not. A limit or a type may have stopped `parse` before that. */
function syntaxErrorOf(text: string, error: unknown, options?: HttpOptions): Error | undefined {
  if (error instanceof JsonSyntaxError && error.code === 'syntax') return error;
  return findSyntaxError(text, options);
}

/** An error body seldom has the shape that the options describe, so it is read by names alone. */
function readErrorBody(text: string, { ids, money }: HttpOptions = {}): unknown {
  try {
    return parse(text, { ids, money });
  } catch {
    return text;
  }
}

function badResponse(cause: unknown, config: Config, response: AxiosResponse): AxiosError {
  const message = cause instanceof Error ? cause.message : 'The response could not be parsed';
  const error = new axios.AxiosError(
    message,
    'ERR_BAD_RESPONSE',
    config,
    response.request,
    response,
  );
  return Object.assign(error, { cause, status: response.status });
}
