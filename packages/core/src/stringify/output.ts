import type { Step } from '../paths/path.ts';
import { isLongBatch, lineStart, memberStart } from './layout.ts';

/** Lays out JSON text as `JSON.stringify` does, from start to end. */
export class Output {
  /** How many containers are open. */
  #depth = 0;
  readonly #gap: string;
  readonly #outerDepth: number;
  #done = '';
  #batch = '';
  #isEmpty = true;

  constructor(gap: string, outerDepth: number) {
    this.#gap = gap;
    this.#outerDepth = outerDepth;
  }

  open(step: Step, isArray: boolean): void {
    this.add(step, isArray ? '[' : '{');
    this.#depth++;
    this.#isEmpty = true;
  }

  close(isArray: boolean): void {
    this.#depth--;
    if (!this.#isEmpty) this.#batch += this.#line();
    this.#batch += isArray ? ']' : '}';
    this.#isEmpty = false;
    if (isLongBatch(this.#batch)) {
      this.#done += this.#batch;
      this.#batch = '';
    }
  }

  /** Adds a member. One without text is `null` in an array, and is left out anywhere else. */
  add(step: Step, json: string | undefined): void {
    if (this.#depth === 0) this.#batch = json ?? '';
    else if (json !== undefined || typeof step === 'number') {
      this.#batch = this.#batch + memberStart(step, this.#isEmpty, this.#line()) + (json ?? 'null');
      this.#isEmpty = false;
    }
  }

  text(): string | undefined {
    return this.#done + this.#batch || undefined;
  }

  #line(): string {
    return lineStart(this.#gap, this.#outerDepth + this.#depth);
  }
}
