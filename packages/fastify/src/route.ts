// Prepares one route: each thing that Fastify chose for it is replaced by its exact counterpart.

import { type BodyReader, replaceBodyParsers } from './body.ts';
import {
  type ByMediaType,
  type Context,
  compilersOf,
  findKey,
  mediaTypeOf,
  type SchemaEnv,
  type Serializer,
  type Validator,
} from './internals.ts';
import { replaceReplySerializer } from './reply.ts';
import { guardValidator } from './rounded.ts';
import { documentsOf } from './schema/ajv.ts';
import { RouteSchema } from './schema/route-schema.ts';
import { exactSerializer } from './schema/serializer.ts';
import { exactValidator } from './schema/validator.ts';
import type { Settings } from './settings.ts';

type Describe = (schema: unknown, inAjv?: SchemaEnv) => RouteSchema;
type Content = { content?: Record<string, { schema: unknown }> };

export function prepareRoute(context: Context, settings: Settings): BodyReader {
  const describe: Describe = (schema, inAjv) => {
    const shared = { ...documentsOf(inAjv), ...context.server.getSchemas() };
    return new RouteSchema(schema, shared, settings.formats);
  };

  const bodySchemas = replaceValidators(context, describe);
  const serializers = replaceSerializers(context, describe, settings);
  replaceCompilers(context, describe, settings);
  replaceReplySerializer(context, serializers, settings);

  const read: BodyReader = (request, text) => {
    const exchange = { method: request.method, url: request.url };
    const parse = settings.parserFor(exchange);
    const schema =
      bodySchemas.get(undefined) ?? bodySchemas.get(mediaTypeOf(request.headers['content-type']));
    return schema ? schema.read(text, parse, settings.fieldsFor(exchange)) : parse(text);
  };
  replaceBodyParsers(context, read);
  return read;
}

/** Gives the body's JSON Schemas by media type. One that serves every type has none. */
function replaceValidators(
  context: Context,
  describe: Describe,
): Map<string | undefined, RouteSchema> {
  const bodySchemas = new Map<string | undefined, RouteSchema>();
  for (const part of ['params', 'body', 'querystring', 'headers'] as const) {
    if (!context.schema?.[part]) continue;
    const key = findKey(context, part);
    context[key] = mapByMediaType(context[key] as ByMediaType<Validator>, (validate, mediaType) => {
      if (!validate.schemaEnv) return part === 'body' ? validate : guardValidator(validate, part);
      const schema = describe(validate.schema, validate.schemaEnv);
      if (part === 'body') bodySchemas.set(mediaType, schema);
      return exactValidator(validate, schema, part);
    });
  }
  return bodySchemas;
}

/** Gives the serializers by status. */
function replaceSerializers(
  context: Context,
  describe: Describe,
  settings: Settings,
): Record<string, ByMediaType<Serializer>> {
  if (!context.schema?.response) return {};
  const serializers = context[findKey(context, 'response')] as Record<
    string,
    ByMediaType<Serializer>
  >;
  for (const [name, response] of Object.entries(
    context.schema.response as Record<string, Content>,
  )) {
    const status = name.toLowerCase();
    serializers[status] = mapByMediaType(serializers[status]!, (serialize, mediaType) => {
      const schema = mediaType ? response.content?.[mediaType]?.schema : response;
      return exactSerializer(serialize, () => describe(schema), settings);
    });
  }
  return serializers;
}

/** These serve `request.validateInput` and `reply.serializeInput`, given a schema of their own. */
function replaceCompilers(context: Context, describe: Describe, settings: Settings): void {
  const ofScope = compilersOf(context.server);
  const compileValidator = context.validatorCompiler ?? ofScope.validator;
  const compileSerializer = context.serializerCompiler ?? ofScope.serializer;
  context.validatorCompiler = (route) => {
    const validate = compileValidator(route);
    return validate.schemaEnv
      ? exactValidator(validate, describe(validate.schema, validate.schemaEnv))
      : validate;
  };
  context.serializerCompiler = (route) =>
    exactSerializer(compileSerializer(route), () => describe(route.schema), settings);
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
