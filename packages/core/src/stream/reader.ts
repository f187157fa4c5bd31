import { COMMA, codeAt, isDigit, isSpace, MINUS } from '../chars.ts';
import { JsonLimitError, JsonNumberError, type Location } from '../errors.ts';
import type { Settings } from '../options.ts';
import { parseText } from '../parse/parse.ts';
import type { Path } from '../paths/path.ts';
import { advance, compilePatterns, firstMatch, type Progress } from '../paths/pattern.ts';
import type { JsonInput } from '../scanner/decode.ts';
import { leap } from '../scanner/leap.ts';
import { ARRAY, END, NUMBER, OBJECT_END, WANT_COLON, WANT_VALUE } from '../scanner/tokens.ts';
import { ChunkDecoder } from './chunk-decoder.ts';
import { parseLines } from './lines.ts';
import { type Converter, STARVED } from './pump.ts';
import { offset, WindowScanner } from './window.ts';

export interface Framing {
  readonly select: string | undefined;
  readonly commas: boolean;
  readonly maxValueLength: number;
}

/** How much text is parsed ahead at the most. */
const BATCH_LENGTH = 32_768;

/** A value to be yielded, whose end has not been reached. */
interface Capture {
  readonly depth: number;
  /** Its text from earlier windows, and where it goes on in this one. */
  text: string;
  start: number;
  /** Where it began, once that has left the window. */
  origin: Location | undefined;
}

/** Finds where each wanted value starts and ends, and hands its text to `parse`. */
export class ValueReader implements Converter<JsonInput, unknown> {
  private readonly decoder = new ChunkDecoder();
  private readonly scanner: WindowScanner;
  private readonly framing: Framing;
  /** The progress of `select` at each depth of the current path. */
  private readonly progressAt: (Progress<null> | undefined)[];
  private capture: Capture | undefined;
  /** Text that has arrived but is not in the window yet. */
  private arrived = '';
  private isStarved = true;
  /** What has come since the last top-level value. */
  private separator: 'start' | 'nothing' | 'space' | 'comma' = 'start';
  /** Values of whole lines that were parsed ahead, last first. */
  private ahead: unknown[] = [];
  /** Up to here the window is known not to be JSON Lines. */
  private notLinesUntil = 0;

  constructor(settings: Settings, framing: Framing) {
    this.scanner = new WindowScanner(settings);
    this.framing = framing;
    this.progressAt = [compilePatterns([[framing.select ?? '', null]])];
  }

  push(chunk: JsonInput): void {
    const text = this.decoder.decode(chunk);
    this.arrived += text;
    if (this.decoder.fault || !this.onlyLengthensNumber(text)) this.slide();
  }

  end(): void {
    this.arrived += this.decoder.flush();
    this.scanner.expectsMore = !!this.decoder.fault;
    this.slide();
  }

  take(): unknown {
    const { scanner, decoder } = this;
    if (this.ahead.length > 0) return this.ahead.pop();
    if (this.isStarved) return STARVED;
    try {
      const value = this.framing.select === undefined ? this.readTopLevel() : this.readCapture();
      if (value !== STARVED) return value;
    } catch (error) {
      if (error !== STARVED) throw error;
    }
    if (decoder.fault) throw scanner.syntaxError('encoding', decoder.fault, scanner.text.length);
    this.isStarved = true;
    // A string that is cut short must be captured now, since the window will drop its start.
    if (!this.capture && scanner.want < WANT_COLON && scanner.isInString())
      this.beginValue(scanner.path.length);
    this.checkLength(scanner.resumePosition());
    return STARVED;
  }

  /** Reading a long number again for each digit that arrives would take quadratic time. */
  private onlyLengthensNumber(text: string): boolean {
    const { scanner } = this;
    const first = codeAt(scanner.text, scanner.start);
    const length = scanner.text.length - scanner.start;
    const limit = Math.min(scanner.settings.maxNumberLength, this.framing.maxValueLength);
    return (
      (isDigit(first) || first === MINUS) &&
      length > 32 &&
      length + this.arrived.length <= limit &&
      !/\D/.test(text)
    );
  }

  private slide(): void {
    const { scanner, capture } = this;
    if (capture) {
      capture.origin ??= scanner.locate(capture.start);
      capture.text += scanner.text.slice(capture.start, scanner.resumePosition());
      capture.start = 1;
    }
    scanner.slide(this.arrived);
    this.arrived = '';
    this.isStarved = false;
    this.notLinesUntil = 0;
  }

  private readTopLevel(): unknown {
    if (!this.capture && !this.passSeparator()) return STARVED;
    const value = !this.capture && this.readLines() ? this.ahead.pop() : this.readCapture();
    this.separator = 'nothing';
    return value;
  }

  /** Moves to the start of the next top-level value, if one has begun. */
  private passSeparator(): boolean {
    const { scanner } = this;
    const { commas } = this.framing;
    for (;;) {
      const code = scanner.skipSpace(scanner.end);
      if (this.separator === 'nothing' && scanner.start > scanner.end) this.separator = 'space';
      const followsValue = this.separator === 'nothing' || this.separator === 'space';
      if (commas && code === COMMA && followsValue) {
        this.separator = 'comma';
        scanner.end = scanner.start + 1;
        continue;
      }
      if (code < 0 && this.separator !== 'comma') return false;
      scanner.want = WANT_VALUE;
      if (this.separator === 'nothing')
        scanner.fail(
          scanner.start,
          commas ? '"," between values' : 'white space between values (or commas: true)',
        );
      scanner.end = scanner.start;
      return true;
    }
  }

  /** In JSON Lines each line is a value, which saves scanning for their ends. */
  private readLines(): boolean {
    const { scanner } = this;
    const { text, start } = scanner;
    if (start < this.notLinesUntil) return false;
    const batch = text.slice(start, start + Math.min(BATCH_LENGTH, this.framing.maxValueLength));
    const length = batch.lastIndexOf('\n');
    const values = length > 0 && parseLines(batch.slice(0, length), scanner.settings);
    if (values) {
      this.ahead = values.reverse();
      scanner.end = start + length;
    } else this.notLinesUntil = start + batch.length;
    return !!values;
  }

  /** Scans to the end of the next wanted value. */
  private readCapture(): unknown {
    const { scanner } = this;
    const { path } = scanner;
    for (;;) {
      if (this.capture) leap(scanner);
      const token = scanner.next();
      if (token === END) return STARVED;
      if (!this.capture && token < OBJECT_END)
        this.beginValue(path.length - (token <= ARRAY ? 1 : 0));
      if (this.capture?.depth !== path.length) continue;
      if (token !== NUMBER || this.isDelimited()) return this.finishValue(this.capture);
      // It is not the number that was sent, so it is dropped, and what follows it is the error.
      this.capture = undefined;
      this.separator = 'nothing';
      if (this.framing.select === undefined) return this.readTopLevel();
    }
  }

  private beginValue(depth: number): void {
    const { progressAt, scanner } = this;
    if (depth > 0) progressAt[depth] = advance(progressAt[depth - 1], scanner.path[depth - 1]!);
    if (firstMatch(progressAt[depth]))
      this.capture = { depth, text: '', start: scanner.start, origin: undefined };
  }

  private finishValue(capture: Capture): unknown {
    const { scanner } = this;
    this.checkLength(scanner.end);
    this.capture = undefined;
    try {
      return parseText(
        capture.text + scanner.text.slice(capture.start, scanner.end),
        scanner.settings,
      );
    } catch (error) {
      throw relocate(error, scanner.path, capture.origin ?? scanner.locate(capture.start));
    }
  }

  /** Whether the current number is neither cut off nor running into other text. */
  private isDelimited(): boolean {
    const { text, end, path } = this.scanner;
    if (end === text.length) return path.length === 0;
    const delimiters = path.length > 0 ? ',]}' : this.framing.commas ? ',' : '';
    return isSpace(codeAt(text, end)) || delimiters.includes(text[end]!);
  }

  /** Checks what is being held: the value so far, or else the key so far. */
  private checkLength(end: number): void {
    const { scanner, capture } = this;
    const { maxValueLength } = this.framing;
    const length = capture ? capture.text.length + end - capture.start : scanner.keyStart.length;
    if (length <= maxValueLength) return;
    throw new JsonLimitError(
      'value_too_long',
      `A value is longer than ${maxValueLength} characters; raise maxValueLength, or select smaller values`,
      capture ? scanner.path.slice(0, capture.depth) : scanner.errorPath(),
      capture?.origin ?? scanner.locate(capture?.start ?? scanner.start),
    );
  }
}

/** Gives an error from parsing one value its path and location in the whole input. */
function relocate(error: unknown, path: Path, origin: Location): unknown {
  if (!(error instanceof JsonNumberError) || error.position === undefined) return error;
  return new JsonNumberError(
    error.code,
    error.reason,
    [...path, ...error.path],
    offset(origin, error as Location),
  );
}
