// Reads JSON bodies exactly, whichever parser a route has for them.

import { JsonLimitError, JsonNumberError, JsonSyntaxError } from '@jsonum/core';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { BodyParser, ContentTypeParser, Context, Done, Internals } from './internals.ts';
import { refuseRounded, restoreNumbers } from './rounded.ts';

/** jsonum's `parse`, with the options that suit a request. */
export type BodyReader = (request: FastifyRequest, text: string) => unknown;

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i;

/** A key that Fastify's guard looks for is in the text as it is, or with an escape. */
const POISON_SIGNS = ['__proto__', 'constructor', '\\u005', '\\u006', '\\u007'];

/** Requests whose body another parser has had read here. */
const readExactly = new WeakSet<FastifyRequest>();

export function replaceBodyParsers(context: Context, internals: Internals, read: BodyReader): void {
  const stock = context.contentTypeParser;
  const replaced = new Map<ContentTypeParser, ContentTypeParser>();
  // Other routes share the list of parsers, so this one gets a view of it.
  context.contentTypeParser = Object.create(stock);
  context.contentTypeParser.getParser = (type) => {
    const parser = stock.getParser(type);
    if (parser && !replaced.has(parser)) {
      const isDefault = internals.isDefaultParser(parser.fn);
      const fn = isDefault ? exactDefaultParser(parser.fn, read) : exactParser(parser, read);
      replaced.set(parser, { ...parser, fn });
    }
    return parser && replaced.get(parser);
  };
}

/** NestJS and many applications build their parsers on this one, and so parse only once. */
export function replaceDefaultParser(fastify: FastifyInstance, read: BodyReader): void {
  const { getDefaultJsonParser } = fastify;
  const readAndNote: BodyReader = (request, text) => {
    readExactly.add(request);
    return read(request, text);
  };
  fastify.getDefaultJsonParser = (...actions) =>
    exactDefaultParser(getDefaultJsonParser(...actions) as BodyParser, readAndNote);
}

/** Takes the place of Fastify's JSON parser, which still words its own refusals. */
function exactDefaultParser(stock: BodyParser, read: BodyReader): BodyParser {
  return (request, body, done) => {
    const text = `${body}`;
    let value: unknown;
    try {
      value = read(request, text);
    } catch (error) {
      stock(request, text, (refusal) =>
        done(refusal ? Object.assign(refusal, { cause: error }) : toHttpError(error)),
      );
      return;
    }
    if (POISON_SIGNS.some((sign) => text.includes(sign)))
      stock(request, text, (refusal, guarded) =>
        refusal ? done(refusal) : settle(done, () => restoreNumbers(guarded, text, value)),
      );
    else done(null, value);
  };
}

/** Runs a parser of the application's own, and puts back the digits that it dropped. */
function exactParser(parser: ContentTypeParser, read: BodyReader): BodyParser {
  const hasText = parser.asString || parser.asBuffer;

  function correct(request: FastifyRequest, body: unknown, value: unknown): unknown {
    const isRaw = typeof value === 'string' || ArrayBuffer.isView(value);
    if (isRaw || value === undefined || readExactly.has(request)) return value;
    if (!hasText) return refuseRounded(value);
    const text = `${body}`;
    try {
      return restoreNumbers(value, text, read(request, text));
    } catch (error) {
      // The parser takes more than JSON, such as an empty body.
      if (error instanceof JsonSyntaxError && error.code === 'syntax') return refuseRounded(value);
      throw error;
    }
  }

  return (request, body, done) => {
    if (!JSON_TYPE.test(request.headers['content-type'] ?? ''))
      return parser.fn(request, body, done);
    const finish: Done = (error, value) =>
      error ? done(error) : settle(done, () => correct(request, body, value));
    const result = parser.fn(request, body, finish) as PromiseLike<unknown> | undefined;
    if (typeof result?.then === 'function') result.then((value) => finish(null, value), done);
  };
}

function settle(done: Done, getValue: () => unknown): void {
  let value: unknown;
  try {
    value = getValue();
  } catch (error) {
    done(toHttpError(error));
    return;
  }
  done(null, value);
}

/** A body that jsonum refuses is the client's fault. Any other error is the application's. */
function toHttpError(error: unknown): Error {
  const isRefusal = [JsonSyntaxError, JsonNumberError, JsonLimitError].some(
    (Class) => error instanceof Class,
  );
  if (!isRefusal) return error as Error;
  return Object.assign(new Error((error as Error).message, { cause: error }), {
    name: 'FastifyError',
    code: 'FST_ERR_CTP_INVALID_JSON_BODY',
    statusCode: 400,
  });
}
