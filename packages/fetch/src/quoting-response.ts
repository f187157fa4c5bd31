import type { Quoter } from '@jsonum/core/adapter';
import { type Chunks, streamOf } from './streams.ts';
import { override } from './wrap.ts';

const STATUSES_WITHOUT_BODY = [101, 103, 204, 205, 304];
const READERS = ['arrayBuffer', 'blob', 'bytes', 'json', 'text'] as const;

/** The encodings that `fetch` has undone, though the header stays. */
const DECODED = /^((x-)?gzip|deflate|br|zstd|[ ,])+$/i;

/** A response like this one, with its body converted; or this one, if its body is to pass. */
export async function convertResponse(
  response: Response,
  quoterFor: (contentType: string) => Quoter | undefined,
): Promise<Response> {
  const quoter = mayHoldJson(response) && quoterFor(response.headers.get('Content-Type') ?? '');
  if (!quoter || response.body === null) return response;
  // React Native has no streams, and gives a response only once all of it has come.
  if (!response.body) return withBody(response, quoter.convertText(await response.text()), []);
  const failures: unknown[] = [];
  const body = streamOf(quoter.convertStream(chunksOf(response)), (error) => failures.push(error));
  return withBody(response, body, failures);
}

function mayHoldJson(response: Response): boolean {
  // A test's stand-in for a response may have a `json` and nothing else.
  if (typeof response?.text !== 'function' || !response.headers?.get) return false;
  const { status, headers } = response;
  const isEmpty = STATUSES_WITHOUT_BODY.includes(status) || headers.get('Content-Length') === '0';
  // PostgREST counts rows in this header. A range of bytes, though, must still fit its neighbours.
  return !isEmpty && !/^bytes /i.test(headers.get('Content-Range') ?? '');
}

function chunksOf(response: Response): Chunks {
  // node-fetch's body is a Node stream.
  if (typeof response.body!.getReader !== 'function') return response.body!;
  // Node cancels the unread body of a response that it collects, so this holds on to the response.
  return { getReader: () => response.body!.getReader() };
}

/** `failures` gets the error of the body's stream, should it fail. */
function withBody(original: Response, body: BodyInit, failures: readonly unknown[]): Response {
  const { url, redirected, type, status, statusText } = original;
  const headers = new Headers(original.headers);
  headers.delete('Content-Length');
  if (DECODED.test(headers.get('Content-Encoding') ?? '')) headers.delete('Content-Encoding');

  /** Gives a response, and its clones, what the constructor cannot. */
  function complete(response: Response): Response {
    const { clone } = response;
    const members = { url, redirected, type, status, statusText };
    keepFailure(response, failures);
    return override(response, { ...members, clone: () => complete(clone.call(response)) });
  }

  // A server may send a status, or a text for it, that the constructor refuses.
  const allowed = { status: Math.min(status, 599), statusText: statusText?.replace(/[^ -~]/g, '') };
  return complete(new Response(body, { ...allowed, headers }));
}

/** Chromium's readers turn any error of a stream, even an abort, into "Failed to fetch". */
function keepFailure(response: Response, failures: readonly unknown[]): void {
  for (const name of READERS) {
    const read: (() => Promise<unknown>) | undefined = response[name];
    if (!read) continue;
    override(response, {
      [name]() {
        const wasUsed = response.bodyUsed;
        return read.call(response).catch((error) => {
          throw failures.length > 0 && !wasUsed ? failures[0] : error;
        });
      },
    });
  }
}
