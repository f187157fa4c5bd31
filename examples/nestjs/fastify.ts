import { stringify } from '@jsonum/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { parseBody } from './parse-body.ts';

/** Makes request and reply bodies lossless on Fastify. */
export function useJsonumOnFastify(app: NestFastifyApplication): void {
  const fastify = app.getHttpAdapter().getInstance();
  // Fastify's own parser goes first, for its refusal of empty bodies and `__proto__` keys.
  const check = fastify.getDefaultJsonParser('error', 'error');
  app.useBodyParser('application/json', {}, (request, bytes, done) => {
    check(request as never, bytes.toString(), (error) => done(error, error ?? parseBody(bytes)));
  });
  // A response schema keeps its own serializer, which leaves out the fields it does not list.
  fastify.addHook('preSerialization', async (request, reply) => {
    if (!request.routeOptions.schema?.response) reply.serializer(stringify);
  });
}
