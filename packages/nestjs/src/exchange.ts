import type { Exchange } from '@jsonum/core/adapter';

/** What the requests of Express, Fastify and Node have in common. */
export interface AnyRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly originalUrl?: string | undefined;
}

export function replyTo({ method, url, originalUrl }: AnyRequest, status: number): Exchange {
  return { method: method!, url: originalUrl ?? url!, status };
}
