import type { Rule } from '../check-options.ts';
import {
  ASYNC_ITERATOR,
  type Connection,
  checkSource,
  connect,
  type Read,
  type Source,
} from './source.ts';

/** What `Converter.take` returns when it has no output until it gets more input. */
export const STARVED: unique symbol = Symbol('starved');

/** The synchronous part of a stream, which turns input items into output items. */
export interface Converter<In, Out> {
  push(item: In): void;
  end(): void;
  take(): Out | typeof STARVED;
}

export const SIGNAL: Rule = [
  'an AbortSignal',
  (value?: AbortSignal) => typeof value?.addEventListener === 'function',
];

/**
 * Pulls a source through a converter, on demand. An async generator would be shorter, but it
 * cannot be stopped before it starts or while it waits, and it costs several promises an item.
 */
export class Pump<In, Out> implements AsyncIterableIterator<Out> {
  readonly #source: Source<In>;
  readonly #converter: Converter<In, Out>;
  readonly #signal: AbortSignal | undefined;
  #connection: Connection<In> | undefined;
  #hasEnded = false;
  #isClosed = false;
  /** Whether an abort is still to be reported. */
  #isAborted = false;
  /** The `next` that is waiting for the source. */
  #waiting: Promise<IteratorResult<Out>> | undefined;
  /** Ends the read under way, if there is one. */
  #interrupt: ((read: Read<In>) => void) | undefined;

  constructor(source: Source<In>, converter: Converter<In, Out>, signal: AbortSignal | undefined) {
    checkSource(source);
    this.#source = source;
    this.#converter = converter;
    this.#signal = signal;
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener('abort', this.#abort);
  }

  [ASYNC_ITERATOR](): this {
    return this;
  }

  next(): Promise<IteratorResult<Out>> {
    if (this.#waiting) {
      const again = (): Promise<IteratorResult<Out>> => this.next();
      return this.#waiting.then(again, again);
    }
    try {
      const result = this.#poll();
      if (result) return Promise.resolve(result);
    } catch (error) {
      return this.#fail(error);
    }
    this.#waiting = this.#refill().finally(() => {
      this.#waiting = undefined;
    });
    return this.#waiting;
  }

  async return(): Promise<IteratorResult<Out>> {
    this.#isAborted = false;
    await this.#close();
    return { done: true, value: undefined };
  }

  /** The next result, if it needs nothing from the source. */
  #poll(): IteratorResult<Out> | undefined {
    if (this.#isAborted) {
      this.#isAborted = false;
      throw this.#signal!.reason;
    }
    if (this.#isClosed) return { done: true, value: undefined };
    const value = this.#converter.take();
    return value === STARVED ? undefined : { done: false, value };
  }

  async #refill(): Promise<IteratorResult<Out>> {
    try {
      for (;;) {
        if (this.#hasEnded) await this.#close();
        else await this.#read();
        const result = this.#poll();
        if (result) return result;
      }
    } catch (error) {
      return this.#fail(error);
    }
  }

  async #read(): Promise<void> {
    this.#connection ??= connect(this.#source);
    const read = await new Promise<Read<In>>((resolve, reject) => {
      // V8 would put a new closure here in old space, where it would keep each chunk alive.
      this.#interrupt = resolve;
      this.#connection!.read().then(resolve, reject);
    });
    this.#interrupt = undefined;
    if (this.#isClosed) return;
    this.#hasEnded = !!read.done;
    if (read.done) this.#converter.end();
    else this.#converter.push(read.value as In);
  }

  async #fail(error: unknown): Promise<never> {
    await this.#close();
    throw error;
  }

  readonly #abort = (): void => {
    this.#isAborted = true;
    void this.#close();
  };

  async #close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#signal?.removeEventListener('abort', this.#abort);
    const isReading = !!this.#interrupt;
    this.#interrupt?.({});
    // A failure to release must not hide the reason for stopping.
    const released = this.#release().catch(() => {});
    // A generator that is stuck in a read cannot return until the read ends, which may be never.
    if (!isReading) await released;
  }

  async #release(): Promise<void> {
    await (this.#connection ?? connect(this.#source)).release(this.#hasEnded);
  }
}
