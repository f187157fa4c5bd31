// Express's own parser reads the body, so its limits, decompression, charsets and errors all hold.
// It is stopped where it would make the value, and jsonum parses the text instead.

import { JsonLimitError, JsonNumberError, JsonSyntaxError } from '@jsonum/core';
import type { HttpOptions } from '@jsonum/core/adapter';
import { parserByExchange } from '@jsonum/core/internal/http';
import type { json, Request } from 'express';
import { markAsRead } from './host.ts';

export type BodyOptions = NonNullable<Parameters<typeof json>[0]>;
export type JsonParser = ReturnType<typeof json>;

/** Marks a request whose body is exact, for any copy of this package. */
const IS_EXACT = Symbol.for('jsonum.express.isExact');
type MarkedRequest = Request & { [IS_EXACT]?: true };

/** Thrown to stop the host's parser, which puts the bytes or the text that it has read on `body`. */
class Handover extends Error {
  declare body: Uint8Array | string;
}

const OPENING_BRACKETS = ['[', '{'].map((bracket) => bracket.charCodeAt(0));

/** Middleware that reads a JSON body exactly. `createHostParser` is `express.json`. */
export function bodyReader(
  createHostParser: (options: BodyOptions) => JsonParser,
  { verify, ...bodyOptions }: BodyOptions,
  options: HttpOptions,
): JsonParser {
  if (verify && typeof verify !== 'function') throw new TypeError('option verify must be function');
  const parserFor = parserByExchange(options);
  const hostParser = createHostParser({
    ...bodyOptions,
    verify(request, response, bytes, charset) {
      (request as MarkedRequest)[IS_EXACT] = true;
      markAsRead(request);
      if (verify) verify(request, response, bytes, charset);
      // An object or array in UTF-8 needs no more of the host, so it is parsed only once.
      // The constructor is skipped because a stack trace takes time.
      if (charset === 'utf-8' && OPENING_BRACKETS.includes(bytes[0]!))
        throw Object.create(Handover.prototype);
    },
    // Any other body gets here once the host has decoded and accepted it.
    reviver() {
      throw new Handover();
    },
  });

  function parseBody(request: Request, text: string): unknown {
    const parse = parserFor({ method: request.method, url: request.originalUrl });
    try {
      return parse(text);
    } catch (error) {
      // A broken schema, which is read lazily, is the server's fault.
      if (error instanceof TypeError && !options.reviver) throw error;
      throw badRequest(inHostsTerms(error, text), text);
    }
  }

  return (incoming, response, next) => {
    const request = incoming as Request;
    hostParser(request, response, (outcome?: unknown) => {
      if (!(outcome instanceof Handover)) return next(outcome);
      try {
        request.body = parseBody(request, outcome.body.toString());
      } catch (error) {
        return next(error);
      }
      next();
    });
  };
}

/** Whether another parser has made values of a JSON body. Bytes and text have lost nothing. */
export function wasParsedElsewhere(request: MarkedRequest, type?: BodyOptions['type']): boolean {
  const { body } = request;
  if (!request.readableDidRead || request[IS_EXACT]) return false;
  if (body === undefined || typeof body === 'string' || ArrayBuffer.isView(body)) return false;
  if (request.is(['json', '+json'])) return true;
  if (!type || request.is(['urlencoded', 'multipart']) !== false) return false;
  return Boolean(typeof type === 'function' ? type(request) : request.is(type));
}

/** Error handlers written for `express.json` expect a `SyntaxError`, and the engine's words. */
function inHostsTerms(error: unknown, text: string): Error {
  if (error instanceof JsonSyntaxError && error.code === 'syntax') {
    try {
      JSON.parse(text);
    } catch (native) {
      return native as Error;
    }
  }
  if (error instanceof JsonNumberError || error instanceof JsonLimitError)
    return Object.assign(new SyntaxError(error.message, { cause: error }), error);
  return error instanceof Error ? error : new SyntaxError(String(error));
}

function badRequest(error: Error, body: string): Error {
  const details = { expose: true, statusCode: 400, status: 400, body, type: 'entity.parse.failed' };
  return Object.assign(error, details);
}
