import type { HttpOptions } from '@jsonum/core/adapter';
import { bodyReader, replyWriter, wasParsedElsewhere } from '@jsonum/express/adapter';
import type { ExecutionContext } from '@nestjs/common';
import type { AbstractHttpAdapter, ApplicationConfig } from '@nestjs/core';
import type { json, NextFunction, Request, Response } from 'express';
import { expressLayers, JSON_PARSER, need } from './host.ts';

type BodyOptions = NonNullable<Parameters<typeof json>[0]>;
type JsonParser = ReturnType<typeof json>;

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
  need('a useBodyParser that mounts its parser', createHostParser({}));

  function useExactParser(rawBody?: boolean, given: BodyOptions = {}): ExpressAdapter {
    const verify = rawBody ? keepRawBody : given.verify;
    const reviver = given.reviver ?? options.reviver;
    const readBody = bodyReader(createHostParser, { ...given, verify }, { ...options, reviver });
    adapter.use(Object.defineProperty(readBody, 'name', { value: JSON_PARSER }));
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
  return expressLayers(adapter).filter(({ name }) => name === JSON_PARSER);
}

function keepRawBody(request: object, _response: object, rawBody: Uint8Array): void {
  Object.assign(request, { rawBody });
}
