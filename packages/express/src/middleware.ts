// The NestJS adapter builds on this file, so it and its imports take only types from Express.

import type { HttpOptions } from '@jsonum/core/adapter';
import type { Request, Response } from 'express';
import { type BodyOptions, bodyReader, type JsonParser, wasParsedElsewhere } from './body.ts';
import { replyWriter } from './reply.ts';

const ALREADY_PARSED =
  'Another parser has already read this JSON body, and may have rounded its numbers. ' +
  'Remove the earlier express.json(), or move jsonumExpress() above it';

/** Makes the middleware from the host's own `express.json`. */
export function createMiddleware(
  json: (options: BodyOptions) => JsonParser,
  bodyOptions: BodyOptions,
  options: HttpOptions,
  alreadyParsed: string = ALREADY_PARSED,
): JsonParser {
  const readBody = bodyReader(json, bodyOptions, options);
  const writeReplies = replyWriter(options);
  // By this name NestJS sees that it need not add a JSON parser of its own.
  return function jsonParser(request, response, next) {
    writeReplies(response as Response);
    readBody(request, response, (error) => {
      const isTooLate = !error && wasParsedElsewhere(request as Request, bodyOptions.type);
      next(isTooLate ? new Error(alreadyParsed) : error);
    });
  };
}
