import type { QuotingOptions } from '@jsonum/core/adapter';
import { quoterByExchange } from '@jsonum/core/internal/quoting';
import { convertRequest } from './quoting-request.ts';
import { convertResponse } from './quoting-response.ts';
import {
  type AnyFetch,
  requestExchange,
  responseExchange,
  takeFetch,
  type WrapOptions,
  withPropertiesOf,
} from './wrap.ts';

export interface QuotingFetchOptions<Fetch extends AnyFetch = typeof fetch>
  extends QuotingOptions,
    WrapOptions<Fetch> {}

/**
 * Gives a `fetch` for a client that calls `JSON.parse` and `JSON.stringify` itself. Numbers that
 * would be rounded reach the client as strings, and those that `fields` names are sent back bare.
 *
 * @param options `fetch`, `fields`, `decimals` and the limits.
 * @throws `TypeError` for an option that is unknown or invalid. A value that does not fit its type
 * rejects the call if it is in the request, and the reading of the body if it is in the response.
 * @example
 * const api = ky.create({ fetch: jsonumQuotingFetch({ fields: { '**.id': int64() } }) });
 * await api.get('/orders/latest').json(); // { id: '512281913614499841' }
 */
export function jsonumQuotingFetch(options?: QuotingFetchOptions): typeof fetch;
/** Wraps a `fetch` that has types of its own, such as undici's, and keeps them. */
export function jsonumQuotingFetch<Fetch extends AnyFetch>(
  options: QuotingFetchOptions<Fetch>,
): Fetch;
export function jsonumQuotingFetch(options: QuotingFetchOptions<AnyFetch> = {}): AnyFetch {
  const [inner, quotingOptions] = takeFetch('jsonumQuotingFetch', options);
  const quoterFor = quoterByExchange(quotingOptions);

  return withPropertiesOf(inner, async (...args) => {
    const exchange = requestExchange(args);
    const converted = convertRequest(args, (type) => quoterFor(exchange, type));
    // With nothing to wait for, the wrapped function sees the arguments before the caller can change them.
    const response = await inner(...(Array.isArray(converted) ? converted : await converted));
    if (exchange.method === 'HEAD') return response;
    return convertResponse(response, (type) =>
      quoterFor(responseExchange(exchange, response), type),
    );
  });
}
