import type { Quoter } from '@jsonum/core/adapter';

/** A body that is still to be converted. */
export type Chunks = Parameters<Quoter['convertStream']>[0];

type Bytes = Uint8Array<ArrayBuffer>;

/** A stream that reads only on demand, and stops the chunks when it is cancelled. */
export function streamOf(
  chunks: AsyncIterator<Bytes>,
  onError?: (error: unknown) => void,
): ReadableStream<Bytes> {
  let isCancelled = false;
  const source: UnderlyingByteSource = {
    async pull(controller) {
      const { done, value } = await chunks.next().catch((error) => {
        onError?.(error);
        throw error;
      });
      if (isCancelled) return;
      if (!done) return controller.enqueue(value);
      controller.close();
      controller.byobRequest?.respond(0);
    },
    async cancel() {
      isCancelled = true;
      await chunks.return?.();
    },
    // The body of a response takes a reader that brings its own buffer, where the runtime has those.
    type: (typeof ReadableByteStreamController === 'function' ? 'bytes' : undefined) as 'bytes',
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}
