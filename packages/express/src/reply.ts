// Express's own `res.json` and `res.jsonp` still run, and so does whatever wraps them, above or
// below this middleware. For one call the host is lent a `json replacer`, which writes the whole
// value with jsonum and hands back a placeholder. On its way to `res.send`, the text takes its place.

import type { Replacer } from '@jsonum/core';
import { type HttpOptions, stringifierByExchange } from '@jsonum/core/adapter';
import type { Application, Response, Send } from 'express';

/** Holds the options of the last middleware that a response passed, for any copy of this package. */
const STRINGIFIER = Symbol.for('jsonum.express.stringifier');
type ExactResponse = Response & { [STRINGIFIER]: ReturnType<typeof stringifierByExchange> };

const PLACEHOLDER = 'jsonum placeholder';
const QUOTED_PLACEHOLDER = `"${PLACEHOLDER}"`;

/** Gives a function that makes one response's JSON exact. */
export function replyWriter(options: HttpOptions): (response: Response) => void {
  const stringifierFor = stringifierByExchange(options);
  return (response) => {
    if (!(STRINGIFIER in response)) wrapMethods(response);
    (response as ExactResponse)[STRINGIFIER] = stringifierFor;
  };
}

function wrapMethods(response: Response): void {
  const json = currentMethod(response, 'json');
  const jsonp = currentMethod(response, 'jsonp');
  const send = currentMethod(response, 'send');
  response.json = (...args) => json().apply(lendReplacer(response), args);
  response.jsonp = (...args) => jsonp().apply(lendReplacer(response), args);
  response.send = (...args) =>
    typeof args[0] === 'bigint' ? response.json(...args) : send().apply(response, args);
}

/** An inherited method is looked up at each call, because a sub-app may override it. */
function currentMethod(response: Response, name: 'json' | 'jsonp' | 'send'): () => Send {
  const own = Object.hasOwn(response, name) ? response[name] : undefined;
  return () => own ?? Object.getPrototypeOf(response)[name];
}

/** The application now handling the response, which changes on entering or leaving a sub-app. */
function appOf(response: Response): Application {
  return Object.getPrototypeOf(response).app;
}

function lendReplacer(response: Response): Response {
  return Object.defineProperty(response, 'app', { configurable: true, get: appWithReplacer });
}

function appWithReplacer(this: ExactResponse): Application {
  const app = appOf(this);
  const view = Object.create(app);
  view.get = (name: string) => (name === 'json replacer' ? replacerFor(this) : app.get(name));
  return view;
}

function replacerFor(response: ExactResponse): Replacer {
  return function (this: { '': unknown }, _key, converted) {
    Reflect.deleteProperty(response, 'app');
    // The engine has called the root's `toJSON`. A primitive result may be a number's digits.
    const root = this[''];
    const isConverted = typeof converted === 'object' && converted !== root;
    const text = write(response, isConverted ? { toJSON: () => converted } : root);
    if (text === undefined) return undefined;
    fillPlaceholder(response, text);
    return PLACEHOLDER;
  };
}

function write(response: ExactResponse, value: unknown): string | undefined {
  const { app, req, statusCode: status } = response;
  // Express answers HEAD with the handler for GET, and the two must agree on length and ETag.
  const method = req.method === 'HEAD' ? 'GET' : req.method;
  const stringify = response[STRINGIFIER]({ method, url: req.originalUrl, status });
  const text = stringify(value, app.get('json replacer'), app.get('json spaces') || undefined);
  return text && app.get('json escape') ? escapeAll(text, /[<>&]/g) : text;
}

function fillPlaceholder(response: Response, text: string): void {
  const { send } = response;
  response.send = (body: string) => {
    response.send = send;
    if (body === QUOTED_PLACEHOLDER) return response.send(text);
    // A JSONP script, in which Express escapes the two line ends that old engines refuse.
    return response.send(
      body.replace(QUOTED_PLACEHOLDER, () => escapeAll(text, /[\u2028\u2029]/g)),
    );
  };
}

function escapeAll(text: string, characters: RegExp): string {
  return text.replace(
    characters,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
