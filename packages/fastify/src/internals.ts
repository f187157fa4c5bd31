// All that the plugin needs of Fastify's private state, which is the same in versions 4 and 5.
//
// The public settings (parsers, compilers, `onRoute`) reach only what is declared after them, and
// each displaces the user's own. A route's context holds what Fastify finally chose for it.

import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

export type Done = (error: Error | null, value?: unknown) => void;
export type BodyParser = (request: FastifyRequest, body: unknown, done: Done) => unknown;

export interface ContentTypeParser {
  readonly asString: boolean;
  readonly asBuffer: boolean;
  readonly fn: BodyParser;
}

/** Fastify's record of one route. */
export interface Context {
  [hidden: symbol]: unknown;
  readonly server: FastifyInstance;
  readonly schema: Record<string, unknown> | undefined;
  contentTypeParser: { getParser(type: unknown): ContentTypeParser | undefined };
  preSerialization:
    | ((request: FastifyRequest, reply: FastifyReply, payload: unknown, done: Done) => void)[]
    | null;
}

const KEYS = {
  context: 'fastify.context',
  replySerializer: 'fastify.replySerializerDefault',
} as const;

/** Fastify does not export its symbols, so each is found by its description. */
export function findKey(holder: object | null, name: keyof typeof KEYS): symbol {
  for (; holder; holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find((key) => key.description === KEYS[name]);
    if (key) return key;
  }
  throw new Error(`jsonumFastify does not support this version of Fastify: it lacks ${KEYS[name]}`);
}

let contextKey: symbol | undefined;

export function contextOf(request: FastifyRequest): Context {
  // Each installed copy of Fastify has symbols of its own.
  if (!contextKey || !(contextKey in request)) contextKey = findKey(request, 'context');
  return (request as unknown as Record<symbol, Context>)[contextKey]!;
}
