// The text of one reply, by the middleware's options and the application's settings.

import { isJsonNumber } from '@jsonum/core';
import type { HttpOptions } from '@jsonum/core/adapter';
import type { stringifierByExchange } from '@jsonum/core/internal/http';
import { isInstanceOfAnyCopy } from '@jsonum/core/internal/values';
import type { Application, Response } from 'express';

export interface ReplyOptions {
  readonly stringifierFor: ReturnType<typeof stringifierByExchange>;
  readonly numberClasses: NonNullable<HttpOptions['numberClasses']>;
}

/** Holds the options of the last middleware that a response passed, for any copy of this package. */
const OPTIONS = Symbol.for('jsonum.express.replyOptions');

export function hasReplyOptions(response: Response): boolean {
  return OPTIONS in response;
}

export function setReplyOptions(response: Response, options: ReplyOptions): void {
  Reflect.set(response, OPTIONS, options);
}

function optionsOf(response: Response): ReplyOptions {
  return Reflect.get(response, OPTIONS);
}

/** The application now handling the response, which changes on entering or leaving a sub-app. */
export function appOf(response: Response): Application {
  return Object.getPrototypeOf(response).app;
}

export function writeJson(response: Response, value: unknown): string | undefined {
  const { req, statusCode: status } = response;
  const app = appOf(response);
  // Express answers HEAD with the handler for GET, and the two must agree on length and ETag.
  const method = req.method === 'HEAD' ? 'GET' : req.method;
  const stringify = optionsOf(response).stringifierFor({ method, url: req.originalUrl, status });
  const text = stringify(value, app.get('json replacer'), app.get('json spaces') || undefined);
  return text && escapeHtml(app, text);
}

/** Whether jsonum writes a value as a number, without asking its `toJSON`. */
export function isExactNumber(response: Response, value: unknown): boolean {
  return (
    typeof value === 'bigint' ||
    isJsonNumber(value) ||
    optionsOf(response).numberClasses.some((Class) => isInstanceOfAnyCopy(value, Class))
  );
}

/** Applies the setting `json escape`. */
export function escapeHtml(app: Application, json: string): string {
  return app.get('json escape') ? escapeAll(json, /[<>&]/g) : json;
}

/** In a JSONP script, Express escapes the two line ends that old engines refuse. */
export function escapeLineEnds(json: string): string {
  return escapeAll(json, /[\u2028\u2029]/g);
}

function escapeAll(json: string, characters: RegExp): string {
  return json.replace(
    characters,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
