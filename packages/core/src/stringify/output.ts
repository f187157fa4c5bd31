import { BACKSLASH, QUOTE } from '../chars.ts';
import type { Step } from '../paths/path.ts';

/** V8 joins strings lazily. Making it do so every few kilobytes lets the pieces die young. */
const BATCH_LENGTH = 4096;

/** The text of recent keys: as an object's first, and with a comma before. */
const keyTexts = new Map<string, readonly [string, string]>();

/** Lays out JSON text as `JSON.stringify` does, from start to end. */
export class Output {
  /** How many containers are open. */
  depth = 0;
  private readonly gap: string;
  private readonly outerDepth: number;
  private done = '';
  private batch = '';
  private isEmpty = true;

  constructor(gap: string, outerDepth: number) {
    this.gap = gap;
    this.outerDepth = outerDepth;
  }

  open(step: Step, isArray: boolean): void {
    // Every piece costs, and nested arrays are mostly punctuation.
    if (typeof step === 'number' && !this.gap && !this.isEmpty) this.batch += isArray ? ',[' : ',{';
    else this.add(step, isArray ? '[' : '{');
    this.depth++;
    this.isEmpty = true;
  }

  close(isArray: boolean): void {
    this.depth--;
    if (this.gap && !this.isEmpty) this.batch += this.newLine();
    this.batch += isArray ? ']' : '}';
    this.isEmpty = false;
    // Reading a character is what makes V8 join.
    if (this.batch.length > BATCH_LENGTH && this.batch.charCodeAt(0) >= 0) {
      this.done += this.batch;
      this.batch = '';
    }
  }

  /** Adds a member. One without text is `null` in an array, and is left out anywhere else. */
  add(step: Step, json: string | undefined): void {
    if (this.depth === 0) this.batch = json ?? '';
    else if (json !== undefined || typeof step === 'number') {
      this.batch = this.batch + this.before(step) + (json ?? 'null');
      this.isEmpty = false;
    }
  }

  /** Adds a value that holds no exact number. */
  addNative(step: Step, value: unknown): void {
    let json: string | undefined;
    // Calling the engine costs more than writing a short primitive does.
    if (typeof value === 'string' && isShortAndPlain(value)) json = `"${value}"`;
    else if (
      (typeof value === 'number' && Number.isInteger(value * 1e4)) ||
      typeof value === 'boolean' ||
      value === null
    )
      json = `${value}`;
    else if (!this.gap) json = JSON.stringify(value);
    else {
      json = JSON.stringify(value, null, this.gap);
      const line = this.newLine();
      if (this.depth > 0) json = json?.split('\n').join(line);
    }
    this.add(step, json);
  }

  text(): string | undefined {
    return this.done + this.batch || undefined;
  }

  private before(step: Step): string {
    const comma = this.isEmpty ? '' : ',';
    if (this.gap)
      return comma + this.newLine() + (typeof step === 'number' ? '' : `${JSON.stringify(step)}: `);
    if (typeof step === 'number') return comma;
    let texts = keyTexts.get(step);
    if (!texts) {
      const key = JSON.stringify(step);
      // Joining, unlike `+`, gives flat strings, which are quicker to copy.
      texts = [[key, ':'].join(''), [',', key, ':'].join('')];
      if (keyTexts.size > 1000) keyTexts.clear();
      if (step.length < 64) keyTexts.set(step, texts);
    }
    return texts[this.isEmpty ? 0 : 1];
  }

  private newLine(): string {
    return `\n${this.gap.repeat(this.outerDepth + this.depth)}`;
  }
}

function isShortAndPlain(text: string): boolean {
  const { length } = text;
  if (length > 40) return false;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < 32 || code === QUOTE || code === BACKSLASH || code >= 0xd800) return false;
  }
  return true;
}
