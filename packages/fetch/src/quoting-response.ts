// Which responses the quoting `fetch` converts, and how it reads them.

import type { Quoter } from '@jsonum/core/adapter';
import { ANY_TYPE } from '@jsonum/core/internal/quoting';
import { convertBody } from './converted-body.ts';
import { responseLike } from './new-response.ts';
import { isStream, isWebStream } from './streams.ts';

const STATUSES_WITHOUT_BODY = [101, 103, 204, 205, 304];

/** The encodings that `fetch` undoes, though the header stays. Not every runtime knows zstd. */
const DECODED = /^((x-)?gzip|deflate|br|zstd|[ ,])+$/i;

/** The first bytes of zstd and of gzip. No JSON starts with either. */
const COMPRESSED_STARTS = [0x28, 0x1f];

/** A response like this one, with its body converted; or this one, if its body is to pass. */
export async function convertResponse(
  response: Response,
  quoterFor: (contentType: string) => Quoter | undefined,
): Promise<Response> {
  const quoter = mayHoldJson(response) && quoterFor(contentTypeOf(response));
  if (!quoter || (await isStillCompressed(response)) || response.body === null) return response;

  const headers = new Headers(response.headers);
  headers.delete('Content-Length');
  if (DECODED.test(headers.get('Content-Encoding') ?? '')) headers.delete('Content-Encoding');

  // React Native has no streams, and a polyfill's body may be the bytes themselves.
  if (!isStream(response.body) || typeof ReadableStream !== 'function')
    return responseLike(response, headers, quoter.convertText(await response.text()));
  return responseLike(response, headers, convertBody(response, quoter));
}

/** A framework's `get` may refuse the headers that it will not pass on to the browser. */
function headerOf({ headers }: Response, name: string): string {
  try {
    return headers.get(name) ?? '';
  } catch {
    return new Headers(headers).get(name) ?? '';
  }
}

function mayHoldJson(response: Response): boolean {
  // A test's stand-in for a response may have a `json` and nothing else.
  if (typeof response?.text !== 'function' || !response.headers?.get) return false;
  return !(
    STATUSES_WITHOUT_BODY.includes(response.status) ||
    headerOf(response, 'Content-Length') === '0' ||
    // PostgREST counts rows in this header. A range of bytes, though, must still fit its neighbours.
    /^bytes /i.test(headerOf(response, 'Content-Range')) ||
    /^attachment\b/i.test(headerOf(response, 'Content-Disposition'))
  );
}

/** A response with no URL came from no network: a framework made it, or a test. */
function isMadeHere(response: Response): boolean {
  return response.url === '';
}

/** A framework that replays the server's responses in the browser may drop their headers. */
function contentTypeOf(response: Response): string {
  return headerOf(response, 'Content-Type') || (isMadeHere(response) ? ANY_TYPE : '');
}

/** The header is the same whether or not the encoding was undone, so where in doubt the body must tell. */
async function isStillCompressed(response: Response): Promise<boolean> {
  const encoding = headerOf(response, 'Content-Encoding');
  if (!/zstd/i.test(encoding) && !(encoding && isMadeHere(response))) return false;
  // A polyfill's Node stream is never decoded from zstd.
  if (response.body && !isWebStream(response.body)) return /zstd/i.test(encoding);
  const reader = response.clone().body?.getReader();
  // A failure is left for whoever reads the body.
  const first = await reader?.read().catch(() => undefined);
  reader?.cancel().catch(() => {});
  return COMPRESSED_STARTS.includes(first?.value?.[0] ?? 0);
}
