// Only this file loads Express, so that `adapter.ts` works where it is not installed. A default
// import would undo that: the CommonJS build then makes the shared code require this file for a helper.

import type { HttpOptions } from '@jsonum/core/adapter';
import { json, type Request, type Response } from 'express';
import { type BodyOptions, bodyReader, type JsonParser, wasParsedElsewhere } from './body.ts';
import { replyWriter } from './reply.ts';

/** The options of `express.json`, `parse` and `stringify`. */
export interface JsonumExpressOptions extends HttpOptions, Omit<BodyOptions, 'reviver'> {
  /** The charset of a body that names none, on Express 5. Default: `'utf-8'`. */
  defaultCharset?: string | undefined;
}

const ALREADY_PARSED =
  'Another parser has already read this JSON body, and may have rounded its numbers. ' +
  'Remove the earlier express.json(), or move jsonumExpress() above it';

/**
 * Takes the place of `express.json()`, and makes `res.json`, `res.jsonp` and `res.send` exact too.
 *
 * @param options Those of `express.json`, `parse` and `stringify`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * app.use(jsonumExpress({ limit: '1mb', fields: { id: int64() } }));
 * app.post('/', (request, response) => response.json({ next: request.body.id + 1n }));
 */
export function jsonumExpress(options: JsonumExpressOptions = {}): JsonParser {
  if (typeof options !== 'object' || options === null || 'headers' in options) {
    throw new TypeError('Expected an options object: write app.use(jsonumExpress())');
  }
  const { defaultCharset, inflate, limit, strict, type, verify, ...jsonumOptions } = options;
  const bodyOptions = { defaultCharset, inflate, limit, strict, type, verify };
  const readBody = bodyReader(json, bodyOptions, jsonumOptions);
  const writeReplies = replyWriter(jsonumOptions);

  return function jsonum(request, response, next) {
    writeReplies(response as Response);
    readBody(request, response, (error) => {
      const isTooLate = !error && wasParsedElsewhere(request as Request, type);
      next(isTooLate ? new Error(ALREADY_PARSED) : error);
    });
  };
}
