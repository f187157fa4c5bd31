import type { Quoter } from '@jsonum/core/adapter';

/** A body that is still to be converted. */
export type Chunks = Parameters<Quoter['convertStream']>[0];

export type Bytes = Uint8Array<ArrayBuffer>;

export function isWebStream(body: unknown): body is ReadableStream<Bytes> {
  return typeof (body as Partial<ReadableStream> | undefined)?.getReader === 'function';
}

/** A web stream, or a Node stream such as node-fetch's body. */
export function isStream(body: unknown): body is ReadableStream<Bytes> {
  return isWebStream(body) || Symbol.asyncIterator in Object(body);
}

/**
 * A stream that reads only on demand, and stops the chunks when it is cancelled.
 * `fail` ends it with an error at once, even while nothing reads it.
 */
export function streamOf(
  chunks: AsyncIterator<Bytes>,
  onError?: (error: unknown) => void,
): { stream: ReadableStream<Bytes>; fail(error: unknown): void } {
  let controller: ReadableByteStreamController;
  let isOver = false;
  function fail(error: unknown): void {
    if (isOver) return;
    isOver = true;
    onError?.(error);
    controller.error(error);
  }
  const source: UnderlyingByteSource = {
    start(given) {
      controller = given;
    },
    async pull() {
      const next = await chunks.next().catch(fail);
      if (isOver || !next) return;
      if (!next.done) return controller.enqueue(next.value);
      controller.close();
      controller.byobRequest?.respond(0);
    },
    async cancel() {
      isOver = true;
      await chunks.return?.();
    },
    // The body of a response takes a reader that brings its own buffer, where the runtime has those.
    type: (typeof ReadableByteStreamController === 'function' ? 'bytes' : undefined) as 'bytes',
  };
  return { stream: new ReadableStream(source, { highWaterMark: 0 }), fail };
}
