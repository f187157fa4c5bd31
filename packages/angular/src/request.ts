import { HttpParams, type HttpRequest } from '@angular/common/http';

/** The request with its JSON body as text. Any other body is left to Angular. */
export function withExactBody(
  request: HttpRequest<unknown>,
  stringify: (body: unknown) => string | undefined,
  convertText: (contentType: string, text: string) => string,
): HttpRequest<unknown> {
  const { body, headers } = request;
  if (typeof body === 'string') {
    const text = convertText(headers.get('Content-Type') ?? '', body);
    return text === body ? request : request.clone({ body: text });
  }
  if (!isJsonBody(body)) return request;
  // Angular would label a string as plain text. 18.0 does so too if the name is in lower case.
  const type = headers.get('Content-Type') ?? 'application/json';
  return request.clone({
    body: stringify(body) ?? null,
    headers: headers.delete('Content-Type').set('Content-Type', type),
  });
}

function isJsonBody(body: unknown): boolean {
  if (typeof body !== 'object') return typeof body === 'bigint' || Number.isFinite(body);
  const sentAsTheyAre = [ArrayBuffer, Blob, FormData, URLSearchParams, HttpParams];
  return body !== null && !sentAsTheyAre.some((Class) => body instanceof Class);
}
