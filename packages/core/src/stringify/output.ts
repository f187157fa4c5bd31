import type { Step } from '../paths/path.ts';

/** V8 joins strings lazily. Making it do so every few kilobytes lets the pieces die young. */
const BATCH_LENGTH = 4096;

/** The text of recent keys, since calling the engine costs more than a look-up. */
const quotedKeys = new Map<string, string>();

/** Lays out JSON text as `JSON.stringify` does, from start to end. */
export class Output {
  /** How many containers are open. */
  depth = 0;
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
    this.depth++;
    this.#isEmpty = true;
  }

  close(isArray: boolean): void {
    this.depth--;
    if (this.#gap && !this.#isEmpty) this.#batch += this.#newLine();
    this.#batch += isArray ? ']' : '}';
    this.#isEmpty = false;
    // Reading a character is what makes V8 join.
    if (this.#batch.length > BATCH_LENGTH && this.#batch.charCodeAt(0) >= 0) {
      this.#done += this.#batch;
      this.#batch = '';
    }
  }

  /** Adds a member. One without text is `null` in an array, and is left out anywhere else. */
  add(step: Step, json: string | undefined): void {
    if (this.depth === 0) this.#batch = json ?? '';
    else if (json !== undefined || typeof step === 'number') {
      this.#batch = this.#batch + this.#before(step) + (json ?? 'null');
      this.#isEmpty = false;
    }
  }

  text(): string | undefined {
    return this.#done + this.#batch || undefined;
  }

  #before(step: Step): string {
    const start = (this.#isEmpty ? '' : ',') + (this.#gap && this.#newLine());
    if (typeof step === 'number') return start;
    let key = quotedKeys.get(step);
    if (!key) {
      key = JSON.stringify(step);
      if (quotedKeys.size > 1000) quotedKeys.clear();
      if (step.length < 64) quotedKeys.set(step, key);
    }
    return start + key + (this.#gap ? ': ' : ':');
  }

  #newLine(): string {
    return `\n${this.#gap.repeat(this.#outerDepth + this.depth)}`;
  }
}
