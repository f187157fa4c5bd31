// Writes replies with jsonum wherever Fastify would call `JSON.stringify`.

import type { FastifyReply } from 'fastify';
import { type Context, findKey } from './internals.ts';
import type { Settings } from './settings.ts';

type Serializer = (payload: unknown) => string;

export function replaceReplySerializer(context: Context, settings: Settings): void {
  const key = findKey(context, 'replySerializer');
  // The application has called `setReplySerializer`.
  if (context[key]) return;

  // The serializer is told no more than the status. Fastify calls it from within the last hook.
  let sending: FastifyReply | undefined;
  context.preSerialization?.push((_request, reply, payload, done) => {
    sending = reply;
    done(null, payload);
    sending = undefined;
  });

  context[key] = (payload: unknown, status: number) => {
    const reply = sending!;
    const { method, url } = reply?.request ?? { method: 'GET', url: '/' };
    const bySchema = reply && schemaSerializer(reply, status);
    return bySchema ? bySchema(payload) : settings.stringifierFor({ method, url, status })(payload);
  };
}

function schemaSerializer(reply: FastifyReply, status: number): Serializer | undefined {
  const found = [`${status}`, `${`${status}`[0]}xx`, 'default']
    .map((key) => reply.getSerializationFunction(key))
    .find(Boolean) as Serializer | Record<string, Serializer> | undefined;
  if (typeof found !== 'object') return found;
  const type = `${reply.getHeader('content-type')}`.split(';')[0]!.trim().toLowerCase();
  return found[type] ?? found['*/*'];
}
