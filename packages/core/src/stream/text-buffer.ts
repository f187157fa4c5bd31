const PIECES_IN_BATCH = 256;

/**
 * Gathers text from many small pieces. With `+=` the engine would keep each piece, and some 32 bytes
 * to link it, so a flood of short lines would fill the heap long before it reached a limit.
 */
export class TextBuffer {
  length = 0;
  #joined = '';
  #batch: string[] = [];

  add(piece: string): void {
    if (piece === '') return;
    this.length += piece.length;
    if (this.#batch.push(piece) === PIECES_IN_BATCH) this.#joinBatch();
  }

  /** Gives all the text, and starts again. */
  take(): string {
    if (this.length === 0) return '';
    this.#joinBatch();
    const text = this.#joined;
    this.#joined = '';
    this.length = 0;
    return text;
  }

  #joinBatch(): void {
    this.#joined += this.#batch.join('');
    this.#batch = [];
  }
}
