// Prepares one route: each thing that Fastify chose for it is replaced by its exact counterpart.

import type { FastifyReply } from 'fastify';
import { type BodyReader, replaceBodyParsers } from './body.ts';
import { guardValidator } from './guard.ts';
import {
  type ByMediaType,
  type Compiler,
  type Context,
  type Internals,
  isFastJsonStringify,
  REQUEST_PARTS,
  type SchemaEnv,
  type Serializer,
  type Validator,
} from './internals.ts';
import { mediaTypeOf } from './media-type.ts';
import { replaceReplySerializer } from './reply.ts';
import { documentsOf } from './schema/ajv.ts';
import { layoutOf, OTHER } from './schema/layout.ts';
import { RouteSchema } from './schema/route-schema.ts';
import { exactSerializer } from './schema/serializer.ts';
import { exactValidator } from './schema/validator.ts';
import type { Settings } from './settings.ts';

export interface Route {
  readonly read: BodyReader;
  /** To be called with each reply before it is written. */
  readonly attend: ((reply: FastifyReply) => void) | undefined;
}

type Describe = (schema: unknown, inAjv?: SchemaEnv) => RouteSchema;
type MakeExact = (serialize: Serializer, schema: unknown) => Serializer;
type Content = { content?: Record<string, { schema: unknown }> };

export function prepareRoute(context: Context, internals: Internals, settings: Settings): Route {
  const { server } = context;
  const describe: Describe = (schema, inAjv) =>
    new RouteSchema(schema, { ...documentsOf(inAjv), ...server.getSchemas() }, settings);

  const isStock = internals.hasStockSerializers(context);
  // Under this option a long array is written whole, whatever its schema lists.
  const { largeArrayMechanism } = internals.optionsOf(server).serializerOpts ?? {};
  const followsSchemas = isStock && largeArrayMechanism !== 'json-stringify';
  const makeExact: MakeExact = (serialize, schema) => {
    // Any other is the application's, and may want the values as they are.
    if (!isFastJsonStringify(serialize)) return serialize;
    const described = describe(schema);
    const layout = followsSchemas ? layoutOf(described.documents) : OTHER;
    return exactSerializer(serialize, described, layout, settings);
  };

  const readers = replaceValidators(context, internals, describe, settings);
  const serializers = replaceSerializers(context, internals, makeExact);

  // These serve `request.validateInput` and `reply.serializeInput`, given a schema of their own.
  const compilers = internals.compilersOf(context);
  context.validatorCompiler = (route) => {
    const validate = compilers.validator(route);
    return validate.schemaEnv
      ? exactValidator(validate, describe(validate.schema, validate.schemaEnv))
      : validate;
  };
  const compileSerializer: Compiler<Serializer> = (route) =>
    makeExact(compilers.serializer(route), route.schema);
  context.serializerCompiler = isStock ? oncePerSchema(compileSerializer) : compileSerializer;

  const read: BodyReader = (request, text) => {
    const exchange = { method: request.method, url: request.url };
    const parse = settings.parserFor(exchange);
    const bySchema =
      readers.get(undefined) ?? readers.get(mediaTypeOf(request.headers['content-type']));
    return bySchema ? bySchema(text, parse, settings.fieldsFor(exchange)) : parse(text);
  };
  replaceBodyParsers(context, internals, read);
  return { read, attend: replaceReplySerializer(context, internals, serializers, settings) };
}

/** Gives what reads a body by its schema, for each media type. A schema that serves every type has none. */
function replaceValidators(
  context: Context,
  { keys }: Internals,
  describe: Describe,
  { hasNames }: Settings,
): Map<string | undefined, RouteSchema['read']> {
  const readers = new Map<string | undefined, RouteSchema['read']>();
  for (const part of REQUEST_PARTS) {
    const validators = context[keys[part]] as ByMediaType<Validator> | undefined;
    if (!validators) continue;
    context[keys[part]] = mapByMediaType(validators, (validate, mediaType) => {
      if (validate.schemaEnv) {
        const schema = describe(validate.schema, validate.schemaEnv);
        if (part === 'body') readers.set(mediaType, schema.read.bind(schema));
        return exactValidator(validate, schema, part);
      }
      if (part !== 'body') return guardValidator(validate, part);
      if (!hasNames) return validate;
      // TypeBox's schemas are JSON Schemas too. Any other kind says nothing here.
      const { requestFields } = describe(schemaOf(context.schema!.body as Content, mediaType));
      readers.set(mediaType, (text, parse, chosen) =>
        parse(text, { fields: requestFields(chosen) }),
      );
      return guardValidator(validate, part);
    });
  }
  return readers;
}

/** Gives the serializers by status. */
function replaceSerializers(
  context: Context,
  { keys }: Internals,
  makeExact: MakeExact,
): Record<string, ByMediaType<Serializer>> {
  const serializers = context[keys.response] as Record<string, ByMediaType<Serializer>> | undefined;
  if (!serializers) return {};
  const responses = context.schema!.response as Record<string, Content>;
  for (const [name, response] of Object.entries(responses)) {
    const status = name.toLowerCase();
    serializers[status] = mapByMediaType(serializers[status]!, (serialize, mediaType) =>
      makeExact(serialize, schemaOf(response, mediaType)),
    );
  }
  return serializers;
}

function schemaOf(given: Content, mediaType: string | undefined): unknown {
  return mediaType ? given.content?.[mediaType]?.schema : given;
}

/** Fastify asks its own compiler once for a schema, but a route's again for each status and type. */
function oncePerSchema(compile: Compiler<Serializer>): Compiler<Serializer> {
  const compiled = new WeakMap<object, Serializer>();
  return (route) => {
    const schema = route.schema as object;
    const serialize = compiled.get(schema) ?? compile(route);
    compiled.set(schema, serialize);
    return serialize;
  };
}

function mapByMediaType<Compiled extends Validator | Serializer>(
  compiled: ByMediaType<Compiled>,
  replace: (one: Compiled, mediaType?: string) => Compiled,
): ByMediaType<Compiled> {
  if (typeof compiled === 'function') return replace(compiled);
  if (!compiled) return compiled;
  return Object.fromEntries(
    Object.entries(compiled).map(([mediaType, one]) => [mediaType, replace(one, mediaType)]),
  );
}
