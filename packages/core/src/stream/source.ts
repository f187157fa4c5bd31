import { show } from '../show.ts';

/** Hermes has no such symbol. Code that Babel compiled for it uses this string in its place. */
export const ASYNC_ITERATOR: typeof Symbol.asyncIterator =
  Symbol.asyncIterator ?? '@@asyncIterator';

export interface Read<Item> {
  done?: boolean | undefined;
  value?: Item | undefined;
}

interface WebReader<Item> {
  read(): Promise<Read<Item>>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

/** A Node stream, a web `ReadableStream`, or any iterable or async iterable. */
export type Source<Item> = AsyncIterable<Item> | Iterable<Item> | { getReader(): WebReader<Item> };

/** One way to read from every kind of source. */
export interface Connection<Item> {
  read(): Promise<Read<Item>>;
  /** Lets go of the source, and stops it if it has not ended. */
  release(hasEnded: boolean): Promise<void>;
}

export function checkSource(source: unknown): void {
  const object = Object(source);
  if (!('getReader' in object || ASYNC_ITERATOR in object || Symbol.iterator in object)) {
    throw new TypeError(
      `Expected a stream, an iterable or an async iterable, found ${show(source)}`,
    );
  }
}

export function connect<Item>(source: Source<Item>): Connection<Item> {
  // Not every browser can iterate over a web stream, and only a reader can cancel a waiting read.
  if ('getReader' in source) {
    const reader = source.getReader();
    return {
      read: () => reader.read(),
      async release(hasEnded) {
        const cancelled = hasEnded ? undefined : reader.cancel();
        reader.releaseLock();
        await cancelled;
      },
    };
  }

  const iterator = ASYNC_ITERATOR in source ? source[ASYNC_ITERATOR]() : source[Symbol.iterator]();
  return {
    async read() {
      const { done, value } = await iterator.next();
      return { done, value: await value };
    },
    async release(hasEnded) {
      if (hasEnded) return;
      // A Node stream's iterator ignores `return` before the first read and during any.
      if ('destroy' in source && 'pipe' in source && typeof source.destroy === 'function')
        source.destroy();
      await iterator.return?.();
    },
  };
}
