// Turns the events of a request for text into those that a request for JSON would have had.

import {
  HttpErrorResponse,
  type HttpEvent,
  HttpEventType,
  type HttpResponseBase,
} from '@angular/common/http';
import { JsonSyntaxError } from '@jsonum/core';

type Parse = (text: string, status: number) => unknown;

/** Some servers put this first, so that no other site can load the reply as a script. */
const XSSI_PREFIX = /^\)]}',?\n/;

/** Throws an `HttpErrorResponse` for a body that cannot be read. */
export function readEvent(event: HttpEvent<unknown>, parse: Parse): HttpEvent<unknown> {
  if (event.type === HttpEventType.DownloadProgress) {
    const { partialText: _onlyForText, ...progress } = event;
    return progress;
  }
  // A later interceptor, or a mock back end, may answer with a value of its own.
  if (event.type !== HttpEventType.Response || typeof event.body !== 'string') return event;
  try {
    return event.clone({ body: readBody(event.body, (json) => parse(json, event.status)) });
  } catch (error) {
    throw errorResponse(event, describeUnreadable(error, event.body));
  }
}

/** An HTTP error with its body parsed. No failure to parse it may hide the HTTP error. */
export function readFailure(
  failure: unknown,
  parse: Parse,
  parseByNames: (text: string) => unknown,
): unknown {
  if (!(failure instanceof HttpErrorResponse) || typeof failure.error !== 'string') return failure;
  // An error body seldom has the shape that the options describe, so names alone are tried too.
  for (const read of [(json: string) => parse(json, failure.status), parseByNames]) {
    try {
      return errorResponse(failure, readBody(failure.error, read));
    } catch {
      // What neither can read stays text, as in Angular.
    }
  }
  return failure;
}

function readBody(text: string, parse: (json: string) => unknown): unknown {
  const json = text.replace(XSSI_PREFIX, '');
  return json === '' ? null : parse(json);
}

/**
 * For malformed JSON the XHR back end gives `{ error, text }`, and the fetch one a `SyntaxError`.
 * An interceptor is not told which is in use, so this is both.
 */
function describeUnreadable(error: unknown, text: string): object {
  const base = error instanceof JsonSyntaxError ? new SyntaxError(error.message) : {};
  return Object.assign(base, { error, text });
}

function errorResponse(response: HttpResponseBase, error: unknown): HttpErrorResponse {
  return new HttpErrorResponse({ ...response, url: response.url ?? undefined, error });
}
