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

export type Serializer = (payload: unknown) => string;

/** Where a validator may put the value, if it has to replace it. */
export interface Parent {
  readonly parentData: Record<string, unknown>;
  readonly parentDataProperty: string;
}

export interface Validator {
  (data: unknown, parent?: Parent): unknown;
  errors?: unknown;
  /** Only a validator made by Ajv has these. */
  schema?: unknown;
  schemaEnv?: SchemaEnv;
}

/** Ajv's record of a schema. What it refers to is another record or, if that is small, a schema. */
export interface SchemaEnv {
  readonly schema: unknown;
  readonly baseId: string;
  readonly root: SchemaEnv;
  readonly refs: Record<string, unknown>;
}

/** What a route holds for one schema, or for one schema a media type. */
export type ByMediaType<Value> = Value | Record<string, Value>;

export type Compiler<Compiled> = (route: { schema: unknown }) => Compiled;

interface Compilers {
  validatorCompiler?: Compiler<Validator> | null;
  serializerCompiler?: Compiler<Serializer> | null;
}

interface SchemaController extends Compilers {
  setupValidator(options: ServerOptions): void;
  setupSerializer(options: ServerOptions): void;
}

interface ServerOptions {
  ajv: { plugins: unknown[]; onCreate?: (ajv: never) => void };
}

/** Fastify's record of one route. */
export interface Context extends Compilers {
  [hidden: symbol]: unknown;
  readonly server: FastifyInstance;
  readonly config: { readonly method?: string | string[]; readonly url?: string };
  readonly schema: Record<string, unknown> | undefined;
  contentTypeParser: { getParser(type: unknown): ContentTypeParser | undefined };
  preSerialization:
    | ((request: FastifyRequest, reply: FastifyReply, payload: unknown, done: Done) => void)[]
    | null;
}

const KEYS = {
  context: 'fastify.context',
  options: 'fastify.options',
  schemaController: 'fastify.schemaController',
  replySerializer: 'fastify.replySerializerDefault',
  params: 'params-schema',
  body: 'body-schema',
  querystring: 'querystring-schema',
  headers: 'headers-schema',
  response: 'response-schema',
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

export function serverOptionsOf(server: FastifyInstance): ServerOptions {
  return Reflect.get(server, findKey(server, 'options'));
}

/** The compilers of a scope. Fastify makes each only when a schema first needs it. */
export function compilersOf(server: FastifyInstance): {
  validator: Compiler<Validator>;
  serializer: Compiler<Serializer>;
} {
  const controller: SchemaController = Reflect.get(server, findKey(server, 'schemaController'));
  return {
    validator(route) {
      if (!controller.validatorCompiler) controller.setupValidator(serverOptionsOf(server));
      return controller.validatorCompiler!(route);
    },
    serializer(route) {
      if (!controller.serializerCompiler) controller.setupSerializer(serverOptionsOf(server));
      return controller.serializerCompiler!(route);
    },
  };
}

/** The name under which a route holds what it compiled for a Content-Type. */
export function mediaTypeOf(contentType: unknown = 'application/json'): string {
  return `${contentType}`.split(';', 1)[0]!.trim().toLowerCase();
}
