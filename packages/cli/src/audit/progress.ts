import { printable } from '../terminal.ts';

/** Input shorter than this is read too quickly to need a line. */
const STEP = 8_000_000;
const CLEAR_LINE = '\r\x1b[K';

/** One line on a terminal that says how much has been read. Elsewhere it writes nothing. */
export class Progress {
  readonly #name: string;
  /** In bytes, or 0 for a pipe. */
  readonly #total: number;
  #read = 0;
  #shownAt = 0;

  constructor(name: string, total: number) {
    this.#name = printable(name);
    this.#total = total;
  }

  advance(bytes: number): void {
    const { stderr } = process;
    this.#read += bytes;
    if (this.#read - this.#shownAt < STEP || !stderr.isTTY || process.env.TERM === 'dumb') return;
    this.#shownAt = this.#read;
    const ofTotal = this.#total > 0 ? ` of ${megabytes(this.#total)}` : '';
    const line = `Read ${megabytes(this.#read)}${ofTotal} MB of ${this.#name}`;
    // A line that wrapped could not be cleared.
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  }

  clear(): void {
    if (this.#shownAt > 0) process.stderr.write(CLEAR_LINE);
  }
}

function megabytes(bytes: number): string {
  return Math.round(bytes / 1e6).toLocaleString('en-US');
}
