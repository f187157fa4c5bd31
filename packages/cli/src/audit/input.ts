import { createReadStream, statSync } from 'node:fs';
import { Progress } from './progress.ts';

export const STANDARD_INPUT = '-';

/** A file or a pipe, which is read once. Its start can be looked at first. */
export class Input {
  readonly #stream: AsyncIterator<Buffer>;
  readonly #progress: Progress;
  /** Chunks that `peek` has taken from the stream. */
  readonly #head: Buffer[] = [];

  constructor(file: string, name: string) {
    const isFile = file !== STANDARD_INPUT;
    this.#progress = new Progress(name, isFile ? statSync(file).size : 0);
    this.#stream = (isFile ? createReadStream(file) : process.stdin)[Symbol.asyncIterator]();
  }

  /** The chunks that hold the first `length` bytes. They will be read again. */
  async *peek(length: number): AsyncGenerator<Buffer> {
    for (let seen = 0; seen < length; ) {
      const chunk = await this.#read();
      if (!chunk) return;
      this.#head.push(chunk);
      seen += chunk.length;
      yield chunk;
    }
  }

  async *chunks(): AsyncGenerator<Buffer> {
    yield* this.#head.splice(0);
    for (let chunk = await this.#read(); chunk; chunk = await this.#read()) yield chunk;
  }

  async close(): Promise<void> {
    this.#progress.clear();
    await this.#stream.return?.();
  }

  async #read(): Promise<Buffer | undefined> {
    const { value } = await this.#stream.next();
    this.#progress.advance(value?.length ?? 0);
    return value;
  }
}
