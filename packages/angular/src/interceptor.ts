import { type HttpInterceptorFn, HttpRequest } from '@angular/common/http';
import { createJsonum } from '@jsonum/core';
import type { HttpOptions } from '@jsonum/core/adapter';
import {
  parserByExchange,
  requestTextConverter,
  stringifierByExchange,
} from '@jsonum/core/internal/http';
import { catchError, map, throwError } from 'rxjs';
import { withExactBody } from './request.ts';
import { readEvent, readFailure } from './response.ts';

/**
 * Gives `HttpClient` exact numbers in request, response and error bodies. List it last: the
 * interceptors before it see values, and those after it see JSON text.
 *
 * @param options Those of `parse` and `stringify`. `fields` may be a function of the exchange.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * provideHttpClient(withInterceptors([authenticate, jsonumInterceptor()]));
 */
export function jsonumInterceptor(options?: HttpOptions): HttpInterceptorFn {
  if (options instanceof HttpRequest) {
    throw new TypeError('Call jsonumInterceptor: withInterceptors([jsonumInterceptor()])');
  }
  const parserFor = parserByExchange(options);
  const stringifierFor = stringifierByExchange(options);
  const convertText = requestTextConverter(options);
  const byNames = createJsonum({ ids: options?.ids, money: options?.money });

  return (request, next) => {
    const { method, url } = request;
    let sent: HttpRequest<unknown>;
    try {
      sent = withExactBody(
        request,
        (body) => stringifierFor({ method, url })(body),
        (type, text) => convertText({ method, url }, type, text),
      );
    } catch (error) {
      // A throw would pass by the other interceptors' operators, and keep the application unstable.
      return throwError(() => error);
    }
    // A JSONP reply is a script, which has no text to read.
    if (request.responseType !== 'json' || method === 'JSONP') return next(sent);

    // Both back ends call `JSON.parse` themselves, unless they are asked for text.
    const parse = (text: string, status: number): unknown =>
      parserFor({ method, url, status })(text);
    return next(sent.clone({ responseType: 'text' })).pipe(
      catchError((failure) => throwError(() => readFailure(failure, parse, byNames.parse))),
      map((event) => readEvent(event, parse)),
    );
  };
}
