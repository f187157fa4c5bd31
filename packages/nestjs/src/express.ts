// The Express adapter's source is built in, so that this package never needs Express installed.

import type { HttpOptions } from '@jsonum/core/adapter';
import type { ExecutionContext } from '@nestjs/common';
import type { AbstractHttpAdapter, ApplicationConfig } from '@nestjs/core';
import type { Express, NextFunction, Request, Response } from 'express';
import {
  type BodyOptions,
  bodyReader,
  type JsonParser,
  wasParsedElsewhere,
} from '../../express/src/body.ts';
import { replyWriter } from '../../express/src/reply.ts';

interface ExpressAdapter extends AbstractHttpAdapter {
  useBodyParser(type: string, rawBody?: boolean, options?: BodyOptions): unknown;
}

const REMEDY = "Remove it, and pass its options to app.useBodyParser('json', options)";

/** The router's entries for the parsers that were added here. */
const exactLayers = new WeakSet<object>();

export function setUpExpress(httpAdapter: AbstractHttpAdapter, options: HttpOptions): void {
  const adapter = httpAdapter as ExpressAdapter;
  const { registerParserMiddleware, useBodyParser } = adapter;

  const writeReplies = replyWriter(options);
  adapter.use(function jsonum(_request: Request, response: Response, next: NextFunction) {
    writeReplies(response);
    next();
  });

  /** The platform's own `express.json`, which it offers only by mounting the result. */
  function createHostParser(bodyOptions: BodyOptions): JsonParser {
    const mounted: JsonParser[] = [];
    const use = (parser: JsonParser) => mounted.push(parser);
    useBodyParser.call(Object.assign(Object.create(adapter), { use }), 'json', false, bodyOptions);
    return mounted[0]!;
  }

  function useExactParser(rawBody?: boolean, given: BodyOptions = {}): ExpressAdapter {
    const verify = rawBody ? keepRawBody : given.verify;
    const reviver = given.reviver ?? options.reviver;
    const readBody = bodyReader(createHostParser, { ...given, verify }, { ...options, reviver });
    // NestJS adds no JSON parser of its own where it finds this name.
    adapter.use(Object.defineProperty(readBody, 'name', { value: 'jsonParser' }));
    exactLayers.add(jsonLayers(adapter).at(-1)!);
    return adapter;
  }

  adapter.useBodyParser = (type, rawBody, given) =>
    type === 'json'
      ? useExactParser(rawBody, given)
      : useBodyParser.call(adapter, type, rawBody, given);
  adapter.registerParserMiddleware = (prefix, rawBody) => {
    if (jsonLayers(adapter).length === 0) useExactParser(rawBody);
    return registerParserMiddleware.call(adapter, prefix, rawBody);
  };
}

/** Refuses a parser that would round: now if the router shows it, and otherwise when it has run. */
export function checkExpress(adapter: AbstractHttpAdapter, config: ApplicationConfig): void {
  const [first] = jsonLayers(adapter);
  if (first && !exactLayers.has(first))
    throw new Error(`express.json() would round numbers before JsonumModule reads them. ${REMEDY}`);
  config.getGlobalGuards().unshift({ canActivate: refuseRoundedBody });
}

function refuseRoundedBody(context: ExecutionContext): boolean {
  if (context.getType() !== 'http' || !wasParsedElsewhere(context.getArgByIndex(0))) return true;
  throw new Error(
    `Another parser has read this JSON body, and may have rounded its numbers. ${REMEDY}`,
  );
}

function jsonLayers(adapter: AbstractHttpAdapter): object[] {
  return adapter.getInstance<Express>().router.stack.filter(({ name }) => name === 'jsonParser');
}

function keepRawBody(request: object, _response: object, rawBody: Uint8Array): void {
  Object.assign(request, { rawBody });
}
