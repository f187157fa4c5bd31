import { codeAt, isDigit, MINUS } from '../chars.ts';
import { engineParse } from '../engine.ts';
import type { Location } from '../errors.ts';
import type { Settings } from '../options.ts';
import { wordAt } from '../scanner/diagnose.ts';
import { locate } from '../scanner/location.ts';
import { Scanner } from '../scanner/scanner.ts';
import { WANT_COLON, WANT_DELIMITER, WANT_KEY, WANT_VALUE } from '../scanner/tokens.ts';
import { STARVED } from './pump.ts';

/** U+001E, which starts each record of a JSON text sequence (RFC 7464). */
export const RECORD_SEPARATOR = 0x1e;

/** Moves a location in a piece of text to the whole input, in which the piece starts at `origin`. */
export function offset(origin: Location, { position, line, column }: Location): Location {
  return {
    position: origin.position + position,
    line: origin.line + line - 1,
    column: line === 1 ? origin.column + column - 1 : column,
  };
}

/**
 * The scanner, over a window that slides along the input. Where it would fail only for want of
 * more text, it throws `STARVED`. The window starts with one character of what came before.
 */
export class WindowScanner extends Scanner {
  /** Changes what an error for a comment advises. */
  refusesJsonc = false;
  /** Whether more text may follow the window. */
  expectsMore = true;
  /** Whether a record separator has shown the input to be a JSON text sequence. */
  isInRecords = false;
  /** The decoded start of a key that began before the window. */
  keyStart = '';
  private origin: Location = { position: -1, line: 1, column: 0 };
  /** Where the string began, while the window starts inside one. */
  private stringOrigin: Location | undefined;
  /** The backslash of the escape being read, or -1. */
  private escapeStart = -1;

  constructor(settings: Settings) {
    super(' ', settings);
    this.start = 1;
    this.end = 1;
  }

  /** Whether the text ran out inside a string. */
  isInString(): boolean {
    return (
      this.text[this.start] === '"' && this.want !== WANT_COLON && this.want !== WANT_DELIMITER
    );
  }

  /** After starving: the first position that has to be read again. */
  resumePosition(): number {
    if (!this.isInString()) return this.start;
    // An unfinished escape is the only part of a string that cannot be judged yet.
    return this.escapeStart >= 0 ? this.escapeStart : this.text.length;
  }

  /** After starving: how long the number is that the text ran out in, or 0. */
  unfinishedNumberLength(): number {
    const first = codeAt(this.text, this.start);
    return isDigit(first) || first === MINUS ? this.text.length - this.start : 0;
  }

  /** Drops what has been read and appends more text. */
  slide(more: string): void {
    const { text, start } = this;
    const from = this.resumePosition();
    const isInString = this.isInString();
    if (isInString && this.want >= WANT_KEY)
      this.keyStart += engineParse(`${text.slice(start, from)}"`);
    const stringOrigin = isInString ? this.locate(start) : undefined;
    this.stringOrigin = undefined;
    this.origin = this.locate(from - 1);
    this.stringOrigin = stringOrigin;
    // The rest of a string is read as a new one, so a long string is neither kept nor read twice.
    // Joining, unlike `+`, gives a flat string, which is quicker to read.
    this.text = [isInString ? '"' : text[from - 1], text.slice(from), more].join('');
    this.end = isInString ? 0 : 1;
  }

  /** Starves if more text may come, and will then read the current top-level value again. */
  awaitMoreAfterValue(): void {
    if (!this.expectsMore) return;
    this.want = WANT_VALUE;
    throw STARVED;
  }

  /** Where a position in the whole input lies in the window. */
  positionInWindow(position: number): number {
    return position - this.origin.position;
  }

  /** Where a position in the window lies in the whole input. */
  positionInInput(position: number): number {
    return this.origin.position + position;
  }

  override string(): string {
    const key = this.keyStart + super.string();
    this.keyStart = '';
    return key;
  }

  override locate(position: number): Location {
    return (
      (position === 0 && this.stringOrigin) || offset(this.origin, locate(this.text, position))
    );
  }

  override fail(at: number, expected: string): never {
    if (this.isInRecords && codeAt(this.text, at) === RECORD_SEPARATOR)
      throw this.syntaxError('syntax', `Expected ${expected}, but the record is cut off`, at);
    const word = wordAt(this.text, at);
    // Waiting for the whole word also makes the message the same wherever the chunks break.
    const mayGrow =
      at + word.length >= this.text.length && /^[\w.+-]*$|[\ud800-\udbff]$/.test(word);
    if (!this.expectsMore || !mayGrow) return super.fail(at, expected);
    throw STARVED;
  }

  protected override scanNumber(): number {
    const end = super.scanNumber();
    if (this.expectsMore && end === this.text.length) throw STARVED;
    return end;
  }

  protected override scanEscape(at: number): number {
    this.escapeStart = at - 1;
    const last = super.scanEscape(at);
    this.escapeStart = -1;
    return last;
  }
}
