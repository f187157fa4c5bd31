// Where `res.json` is Express's own, jsonum writes the reply in its place. Any other method, such as
// a logger's wrapper or `res.jsonp`, still runs: see `lend.ts`.

import type { HttpOptions } from '@jsonum/core/adapter';
import { stringifierByExchange } from '@jsonum/core/internal/http';
import type { Response, Send } from 'express';
import { isStockJson } from './host.ts';
import { withLentReplacer } from './lend.ts';
import { hasReplyOptions, type ReplyOptions, setReplyOptions, writeJson } from './write.ts';

/** Gives a function that makes one response's JSON exact. */
export function replyWriter(options: HttpOptions): (response: Response) => void {
  const replyOptions: ReplyOptions = {
    stringifierFor: stringifierByExchange(options),
    numberClasses: options.numberClasses ?? [],
  };
  return (response) => {
    if (!hasReplyOptions(response)) wrapMethods(response);
    setReplyOptions(response, replyOptions);
  };
}

function wrapMethods(response: Response): void {
  const currentJson = methodLookup(response, 'json');
  const currentJsonp = methodLookup(response, 'jsonp');
  const currentSend = methodLookup(response, 'send');
  response.json = (...args) => {
    const json = currentJson();
    // Express 4 also takes a status beside the value.
    if (args.length === 1 && isStockJson(json, response)) return sendJson(response, args[0]);
    return withLentReplacer(response, () => json.apply(response, args));
  };
  response.jsonp = (...args) =>
    withLentReplacer(response, () => currentJsonp().apply(response, args));
  response.send = (...args) =>
    typeof args[0] === 'bigint' ? response.json(...args) : currentSend().apply(response, args);
}

/** An inherited method is looked up at each call, because a sub-app may override it. */
function methodLookup(response: Response, name: 'json' | 'jsonp' | 'send'): () => Send {
  const own = Object.hasOwn(response, name) ? response[name] : undefined;
  return () => own ?? Object.getPrototypeOf(response)[name];
}

function sendJson(response: Response, value: unknown): Response {
  const text = writeJson(response, value);
  if (!response.get('Content-Type')) response.set('Content-Type', 'application/json');
  return response.send(text);
}
