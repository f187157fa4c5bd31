// Code that wraps Express's `res.json` ends in `JSON.stringify`, whose only hook is the setting
// `json replacer`. No replacer can write a bare 64-bit number. So the one lent here makes a draft:
// the same JSON, with each number that a double would change in quotes. Whoever else uses the
// replacer, such as a logger, gets true JSON. If the draft is then sent, the exact text takes its place.

import { type ParseOptions, parse, type Replacer } from '@jsonum/core';
import type { Application, Response } from 'express';
import { appOf, escapeHtml, escapeLineEnds, isExactNumber, writeJson } from './write.ts';

interface Texts {
  readonly draft: string;
  readonly exact: string;
}

/** Reads whatever `stringify` may have written. */
const AS_DRAFT: ParseOptions = {
  integers: 'string',
  decimals: 'string',
  allowNonFinite: true,
  maxDepth: Number.MAX_SAFE_INTEGER,
  maxNumberLength: Number.MAX_SAFE_INTEGER,
};

/** Calls `reply`, and lends the replacer until it throws or a body is sent, which may be later. */
export function withLentReplacer(response: Response, reply: () => Response): Response {
  const { send, end } = response;
  let latest: Texts | undefined;

  function getApp(): Application {
    const app = appOf(response);
    const replacer = draftReplacer(response, (texts) => {
      latest = texts;
    });
    const get = (name: string) => (name === 'json replacer' ? replacer : app.get(name));
    return Object.assign(Object.create(app), { get });
  }

  function restore(): void {
    Reflect.deleteProperty(response, 'app');
    Object.assign(response, { send, end });
  }

  Object.defineProperty(response, 'app', { configurable: true, get: getApp });
  response.send = (...args) => {
    restore();
    return Reflect.apply(
      send,
      response,
      args.map((body) => toExact(body, latest)),
    );
  };
  response.end = (...args: unknown[]) => {
    restore();
    const body = toExact(args[0], latest);
    if (body !== args[0] && correctLength(response, body as string)) args[0] = body;
    return Reflect.apply(end, response, args);
  };

  try {
    return reply();
  } catch (error) {
    restore();
    throw error;
  }
}

function draftReplacer(response: Response, onWrite: (texts: Texts) => void): Replacer {
  const draftParts = new WeakSet<object>();

  function draftOf(root: unknown, converted: unknown): unknown {
    // The engine has called the root's `toJSON`, which must not run again.
    const isConverted = hasToJSON(root) && !isExactNumber(response, root);
    const exact = writeJson(response, isConverted ? { toJSON: () => converted } : root);
    if (exact === undefined) return undefined;
    const value = parse(exact, AS_DRAFT);
    const app = appOf(response);
    // Made as Express is about to make it, with whichever `JSON.stringify` is in place.
    const draft = escapeHtml(app, JSON.stringify(value, null, app.get('json spaces')));
    onWrite({ draft, exact });
    return value;
  }

  return function (this: Record<string, unknown> | undefined, key, value) {
    // A replacer that calls this one may not pass its `this` on.
    const isRoot = key === '' && !draftParts.has(this!);
    const part = isRoot ? draftOf(this ? this[key] : value, value) : value;
    if (typeof part === 'object' && part !== null) draftParts.add(part);
    return part;
  };
}

function hasToJSON(value: unknown): boolean {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === 'function';
}

/** Puts the exact text where the body has the draft: alone, or last in a JSONP script. */
function toExact(body: unknown, texts: Texts | undefined): unknown {
  if (typeof body !== 'string' || !texts) return body;
  for (const inBody of [String, escapeLineEnds]) {
    const draft = inBody(texts.draft);
    const start = body.lastIndexOf(draft);
    if (start >= 0)
      return body.slice(0, start) + inBody(texts.exact) + body.slice(start + draft.length);
  }
  return body;
}

/** Makes the headers fit another body. It is too late once they have promised a length. */
function correctLength(response: Response, body: string): boolean {
  if (response.headersSent) return response.chunkedEncoding;
  if (response.hasHeader('Content-Length'))
    response.setHeader('Content-Length', Buffer.byteLength(body));
  return true;
}
