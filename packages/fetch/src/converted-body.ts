// A response's body as a stream of converted bytes, which fails when the original does.

import type { Quoter } from '@jsonum/core/adapter';
import { type Bytes, isWebStream, streamOf } from './streams.ts';
import { override } from './wrap.ts';

export interface ConvertedBody {
  readonly stream: ReadableStream<Bytes>;
  /** Gets the stream's error, should it fail. */
  readonly failures: readonly unknown[];
  /** From this call on, an abort or a broken connection fails the stream even while no read is pending. */
  watch(): void;
}

interface NodeStream {
  on?(event: 'error', listener: (error: unknown) => void): void;
}

export function convertBody(response: Response, quoter: Quoter): ConvertedBody {
  const failures: unknown[] = [];
  const note = (error: unknown): unknown => failures.push(error);

  if (!isWebStream(response.body)) {
    const { stream, fail } = streamOf(quoter.convertStream(response.body!), note);
    (response.body as NodeStream | null)?.on?.('error', fail);
    return { stream, failures, watch() {} };
  }

  // Node cancels the unread body of a response that it collects. So the response is held, and its
  // body is not locked, until ours is used.
  let reader: ReadableStreamDefaultReader<Bytes> | undefined;
  function watch(): ReadableStreamDefaultReader<Bytes> {
    if (reader) return reader;
    reader = response.body!.getReader();
    reader.closed.catch(fail);
    return reader;
  }
  const chunks = quoter.convertStream({
    getReader: () => ({
      read: () => watch().read(),
      cancel: () => watch().cancel(),
      // Releasing the lock would reject `closed`, like a failure.
      releaseLock() {},
    }),
  });
  const { stream, fail } = streamOf(chunks, note);
  for (const name of ['getReader', 'tee'] as const) {
    const use = stream[name];
    override(stream, {
      [name](...args: unknown[]) {
        watch();
        return Reflect.apply(use, stream, args);
      },
    });
  }
  return { stream, failures, watch };
}
