// Chooses how a reply is written: by its response schema, or else by jsonum's `stringify`.

import type { FastifyReply, FastifyRequest, preSerializationHookHandler } from 'fastify';
import {
  type ByMediaType,
  type Context,
  hooksWithout,
  type Internals,
  type Serializer,
} from './internals.ts';
import { mediaTypeOf } from './media-type.ts';
import { serializeWith } from './schema/serializer.ts';
import type { Settings } from './settings.ts';

const FALLBACK_NAME = 'jsonumFallback';

/**
 * Makes the hook for a reply that is sent before the plugin's `onRequest` has run. Every other reply
 * goes without it, since while there is such a hook Fastify catches what `reply.send()` throws.
 */
export function asFallbackHook(
  attend: (request: FastifyRequest, reply: FastifyReply, done: () => void) => void,
): preSerializationHookHandler {
  const hook: preSerializationHookHandler = (request, reply, _payload, done) =>
    attend(request, reply, done);
  return Object.defineProperty(hook, 'name', { value: FALLBACK_NAME });
}

/** Gives a function to call with each reply, if how one is written depends on more than its status. */
export function replaceReplySerializer(
  context: Context,
  { keys }: Internals,
  byStatus: Record<string, ByMediaType<Serializer>>,
  settings: Settings,
): ((reply: FastifyReply) => void) | undefined {
  function write(payload: unknown, status: number, reply?: FastifyReply): string {
    const { method = 'GET', url = '/' } = reply?.request ?? context.config;
    const exchange = { method: `${method}`, url, status };
    let serialize =
      byStatus[status] ?? byStatus[`${Math.floor(status / 100)}xx`] ?? byStatus.default;
    if (typeof serialize === 'object')
      serialize = serialize[mediaTypeOf(reply?.getHeader('content-type'))] ?? serialize['*/*'];
    if (serialize) return serializeWith(serialize, payload, exchange);
    return settings.stringifierFor(exchange)(payload);
  }

  const hooks = hooksWithout(context, FALLBACK_NAME);
  const hasMediaTypes = Object.values(byStatus).some((one) => typeof one === 'object');
  // The application may have called `setReplySerializer`.
  const isOurs = !context[keys.replySerializer];
  if (isOurs) context[keys.replySerializer] = write;
  if (!isOurs || !(hasMediaTypes || settings.choosesFields)) {
    context.preSerialization = hooks;
    return undefined;
  }

  // Fastify tells a serializer only the status, so each request gets a context that knows its reply.
  return (reply) => {
    const writeThis = (payload: unknown, status: number): string => write(payload, status, reply);
    const ofRequest = new Proxy(context, {
      get(target, key) {
        if (key === keys.replySerializer) return writeThis;
        return key === 'preSerialization' ? hooks : Reflect.get(target, key);
      },
    });
    Reflect.set(reply.request, keys.context, ofRequest);
  };
}
