import type { HttpOptions } from '@jsonum/core/adapter';
import express from 'express';
import { createMiddleware } from './middleware.ts';

type BodyOptions = NonNullable<Parameters<typeof express.json>[0]>;

/** The options of `express.json`, `parse` and `stringify`. */
export interface JsonumExpressOptions extends HttpOptions, Omit<BodyOptions, 'reviver'> {}

/** Takes the place of `express.json()`, and makes `res.json`, `res.jsonp` and `res.send` exact too. */
export function jsonumExpress(options: JsonumExpressOptions = {}): ReturnType<typeof express.json> {
  if (typeof options !== 'object' || options === null || 'headers' in options) {
    throw new TypeError('Expected an options object: write app.use(jsonumExpress())');
  }
  const { defaultCharset, inflate, limit, strict, type, verify, ...jsonumOptions } =
    options as JsonumExpressOptions & { defaultCharset?: string };
  const bodyOptions = { defaultCharset, inflate, limit, strict, type, verify };
  return createMiddleware(express.json, bodyOptions as BodyOptions, jsonumOptions);
}
