// All that this package knows of Express beyond its documented API. No result is wrong if a release
// changes either, so there is nothing to check at start-up.

import type { Request, Response } from 'express';

/** Tells a later parser of Express 4's time not to wait for the stream. Newer ones ask the stream. */
export function markAsRead(request: object): void {
  (request as Request & { _body: boolean })._body = true;
}

/**
 * Whether a function is the `res.json` that Express ships, with nothing around it. This only picks
 * the quicker of two ways to the same reply.
 */
export function isStockJson(method: Response['json'], response: Response): boolean {
  let expressResponse = response;
  while ('json' in Object.getPrototypeOf(expressResponse))
    expressResponse = Object.getPrototypeOf(expressResponse);
  return (
    method === expressResponse.json &&
    method.name === 'json' &&
    String(method).includes(', replacer, spaces, escape)')
  );
}
