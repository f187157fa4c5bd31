// Making a response that is like another, but for its body.

import { joinBytes } from '@jsonum/core/internal/quoting';
import type { ConvertedBody } from './converted-body.ts';
import { type Bytes, isWebStream } from './streams.ts';
import { override } from './wrap.ts';

const READERS = ['arrayBuffer', 'blob', 'bytes', 'json', 'text'] as const;

export function responseLike(
  original: Response,
  headers: Headers,
  body: string | ConvertedBody,
): Response {
  const { url, redirected, type, status, statusText } = original;

  /** Gives a response, and its clones, what the constructor cannot. */
  function complete(response: Response): Response {
    const { clone } = response;
    const members = { url, redirected, type, status, statusText };
    if (typeof body !== 'string') keepFailure(response, body.failures);
    return override(response, {
      ...members,
      clone() {
        if (typeof body !== 'string') body.watch();
        return complete(clone.call(response));
      },
    });
  }

  // A server may send a status, or a text for it, that the constructor refuses.
  const allowed = { status: Math.min(status, 599), statusText: statusText?.replace(/[^ -~]/g, '') };
  const init = { ...allowed, headers };
  if (typeof body === 'string') return complete(new Response(body, init));
  const { stream } = body;
  return complete(takesStreams() ? new Response(stream, init) : withOwnReaders(stream, init));
}

/** A polyfill's `Response` takes a stream for the text "[object ReadableStream]". */
function takesStreams(): boolean {
  return isWebStream(new Response('').body);
}

/** A `Response` that knows nothing of streams, with all that touches its body replaced. */
function withOwnReaders(body: ReadableStream<Bytes>, init: ResponseInit): Response {
  const response = new Response('', init);

  async function bytes(): Promise<Bytes> {
    const reader = response.body!.getReader();
    override(response, { bodyUsed: true });
    const chunks: Bytes[] = [];
    for (let read = await reader.read(); !read.done; read = await reader.read())
      chunks.push(read.value);
    return joinBytes(chunks);
  }
  const text = async (): Promise<string> => new TextDecoder().decode(await bytes());

  return override(response, {
    body,
    bytes,
    text,
    json: async () => JSON.parse(await text()),
    arrayBuffer: async () => (await bytes()).buffer,
    // React Native's `Blob` takes no bytes.
    blob: async () => new Response(await text(), init).blob(),
    clone() {
      const [own, other] = response.body!.tee();
      override(response, { body: own });
      return withOwnReaders(other, init);
    },
  });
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
