import { type Exchange, type HttpOptions, parserByExchange } from '@jsonum/core/adapter';
import { readJsonWith } from './response.ts';

type AnyFetch = (input: never, init?: never) => Promise<unknown>;

export interface FetchOptions<Fetch extends AnyFetch = typeof fetch> extends HttpOptions {
  /** The function to wrap. Default: the global `fetch`, as it is at set-up. */
  fetch?: Fetch | undefined;
}

/** Gives a `fetch` whose responses have exact numbers in `json()`. */
export function jsonumFetch(options?: FetchOptions): typeof fetch;
/** Wraps a `fetch` that has types of its own, such as undici's, and keeps them. */
export function jsonumFetch<Fetch extends AnyFetch>(options: FetchOptions<Fetch>): Fetch;
export function jsonumFetch(options: FetchOptions<AnyFetch> = {}): AnyFetch {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('jsonumFetch takes an object of options, such as { fetch }');
  }
  const { fetch: inner = globalThis.fetch, ...jsonOptions } = options;
  if (typeof inner !== 'function') {
    throw new TypeError('jsonumFetch has no fetch to wrap; give a function as the option fetch');
  }
  const parserFor = parserByExchange(jsonOptions);

  const wrapper = async (...args: Parameters<typeof fetch>): Promise<Response> => {
    // Read now, because the caller may reuse a URL object while the response is on its way.
    const { method, url } = exchangeOf(args[0], args[1]);
    const response = await (inner as typeof fetch)(...args);
    return readJsonWith(response, (text) => {
      // A response's URL is absolute, but after a redirect it is not the one that was asked for.
      const asked = response.redirected ? url : response.url || url;
      return parserFor({ method, url: asked, status: response.status })(text);
    });
  };
  // Bun's fetch has `preconnect`, and frameworks mark a fetch that they have wrapped.
  return Object.assign(wrapper, inner);
}

function exchangeOf(input: unknown, init: RequestInit | undefined): Exchange {
  // A Request may be of another realm or library, so it is known by its properties.
  const request = input as Partial<Request> | undefined;
  return {
    method: String(init?.method ?? request?.method ?? 'GET').toUpperCase(),
    url: String(request?.url ?? input),
  };
}
