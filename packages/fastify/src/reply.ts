// Chooses how a reply is written: by its response schema, or else by jsonum's `stringify`.

import type { FastifyReply } from 'fastify';
import {
  type ByMediaType,
  type Context,
  findKey,
  mediaTypeOf,
  type Serializer,
} from './internals.ts';
import { serializeWith } from './schema/serializer.ts';
import type { Settings } from './settings.ts';

export function replaceReplySerializer(
  context: Context,
  byStatus: Record<string, ByMediaType<Serializer>>,
  settings: Settings,
): void {
  const key = findKey(context, 'replySerializer');
  // The application has called `setReplySerializer`.
  if (context[key]) return;

  // The serializer is told no more than the status, but Fastify calls it from within the last hook.
  let sending: FastifyReply | undefined;
  context.preSerialization?.push((_request, reply, payload, done) => {
    const outer = sending;
    sending = reply;
    try {
      done(null, payload);
    } finally {
      sending = outer;
    }
  });

  context[key] = (payload: unknown, status: number) => {
    // `reply.serialize` runs no hook, so there the route stands for the request.
    const { method = 'GET', url = '/' } = sending?.request ?? context.config;
    const stringify = settings.stringifierFor({ method: `${method}`, url, status });
    let serialize =
      byStatus[status] ?? byStatus[`${Math.floor(status / 100)}xx`] ?? byStatus.default;
    if (typeof serialize === 'object')
      serialize = serialize[mediaTypeOf(sending?.getHeader('content-type'))] ?? serialize['*/*'];
    return serialize ? serializeWith(serialize, payload, stringify) : stringify(payload);
  };
}
