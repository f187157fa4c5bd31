import type { Fields } from './fields.ts';

/** One body of an HTTP call: the response's if there is a `status`, and otherwise the request's. */
export interface Exchange {
  /** In upper case. */
  readonly method: string;
  /** An absolute URL or a path, with or without a query. */
  readonly url: string;
  readonly status?: number | undefined;
  /** Whether the body is JSON Lines or server-sent events, and the fields are for each of them. */
  readonly isSequence?: boolean | undefined;
}

/** Gives the fields of one body, or `undefined` if it has none. */
export type FieldsByExchange = (exchange: Exchange) => Fields | undefined;
