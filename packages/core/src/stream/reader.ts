import { codeAt, isSpace } from '../chars.ts';
import { JsonLimitError, JsonSyntaxError } from '../errors.ts';
import type { Settings } from '../options.ts';
import { advance, compilePatterns, firstMatch, type Progress } from '../paths/pattern.ts';
import type { JsonInput } from '../scanner/decode.ts';
import { leap } from '../scanner/leap.ts';
import { ARRAY, NUMBER, OBJECT_END, type Token, WANT_COLON } from '../scanner/tokens.ts';
import { Capture } from './capture.ts';
import { ChunkDecoder } from './chunk-decoder.ts';
import { LineBatches } from './line-batches.ts';
import { type Converter, STARVED } from './pump.ts';
import { Separators } from './separators.ts';
import { StreamBudget } from './stream-budget.ts';
import { WindowScanner } from './window.ts';

interface ReaderOptions {
  readonly select: string | undefined;
  readonly commas: boolean;
  readonly maxValueLength: number;
}

/** Finds where each wanted value starts and ends, in one document after another. */
export class ValueReader implements Converter<JsonInput, unknown> {
  private readonly decoder = new ChunkDecoder();
  private readonly scanner: WindowScanner;
  private readonly separators: Separators;
  /** Absent where only parts of each document are wanted. */
  private readonly lines: LineBatches | undefined;
  private readonly maxValueLength: number;
  /** The progress of `select` at each depth of the current path. */
  private readonly progressAt: (Progress<null> | undefined)[];
  private capture: Capture | undefined;
  private isInDocument = false;
  /** Text that has arrived but is not in the window yet. */
  private arrived = '';
  private isStarved = true;
  /** Values of whole lines that were parsed ahead, last first. */
  private ahead: unknown[] = [];
  private readonly budget = new StreamBudget();

  constructor(settings: Settings, { select, commas, maxValueLength }: ReaderOptions) {
    this.scanner = new WindowScanner(settings);
    this.scanner.refusesJsonc = true;
    this.separators = new Separators(this.scanner, {
      allowsCommas: commas,
      // Under `select`, an empty input could not be told from a document with no matches.
      needsDocument: select !== undefined,
    });
    this.lines = select ? undefined : new LineBatches(this.scanner, maxValueLength);
    this.maxValueLength = maxValueLength;
    this.progressAt = [compilePatterns([[select ?? '', null]])];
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
      const value = this.readValue();
      if (value !== STARVED) return value;
    } catch (error) {
      if (error !== STARVED) this.fail(error);
    }
    if (decoder.fault)
      this.fail(scanner.syntaxError('encoding', decoder.fault, scanner.text.length));
    this.isStarved = true;
    this.beginUnfinishedString();
    this.checkLength(this.capture, scanner.resumePosition());
    return STARVED;
  }

  /** A value that is both too long and invalid is called too long, as it would be in small chunks. */
  private fail(error: unknown): never {
    const { scanner } = this;
    if (
      this.isInDocument &&
      (error instanceof JsonSyntaxError || error instanceof JsonLimitError)
    ) {
      this.beginUnfinishedString();
      const at = scanner.positionInWindow(error.position ?? 0);
      if (this.capture) this.checkLength(this.capture, Math.max(at, scanner.end));
    }
    throw error;
  }

  /** Reading a long number again for each digit that arrives would take quadratic time. */
  private onlyLengthensNumber(text: string): boolean {
    const length = this.scanner.unfinishedNumberLength();
    const limit = Math.min(this.scanner.settings.maxNumberLength, this.maxValueLength);
    return length > 32 && length + this.arrived.length <= limit && !/\D/.test(text);
  }

  private slide(): void {
    this.capture?.save();
    this.scanner.slide(this.arrived);
    this.lines?.reset();
    this.arrived = '';
    this.isStarved = false;
  }

  private readValue(): unknown {
    for (;;) {
      if (!this.isInDocument) {
        if (!this.separators.pass()) return STARVED;
        const values = this.lines?.read();
        if (values) {
          this.separators.endLines();
          this.ahead = values.reverse();
          return this.ahead.pop();
        }
        this.isInDocument = true;
      }
      const capture = this.scanDocument();
      if (capture) {
        this.checkLength(capture, this.scanner.end);
        return capture.parse(this.budget.at(this.scanner.positionInInput(this.scanner.end)));
      }
    }
  }

  /** Scans to the end of the next wanted value, or else to the end of the document. */
  private scanDocument(): Capture | undefined {
    const { scanner } = this;
    const { path } = scanner;
    for (;;) {
      if (this.capture) leap(scanner);
      const token = scanner.next();
      if (!this.capture && token < OBJECT_END)
        this.beginValue(path.length - (token <= ARRAY ? 1 : 0));
      if (path.length === (this.capture?.depth ?? 0)) return this.endValue(token);
    }
  }

  private beginValue(depth: number): void {
    const { progressAt, scanner } = this;
    if (depth > 0) progressAt[depth] = advance(progressAt[depth - 1], scanner.path[depth - 1]!);
    if (firstMatch(progressAt[depth])) this.capture = new Capture(scanner, depth);
  }

  /** A string that is cut short must be captured now, since the window will drop its start. */
  private beginUnfinishedString(): void {
    const { scanner } = this;
    if (!this.capture && scanner.want < WANT_COLON && scanner.isInString())
      this.beginValue(scanner.path.length);
  }

  /** A value that may not be the one that was sent is dropped, and what follows it is the error. */
  private endValue(token: Token): Capture | undefined {
    const { capture, scanner } = this;
    const endsDocument = scanner.path.length === 0;
    const isWhole = endsDocument
      ? this.separators.endDocument(token)
      : token !== NUMBER || isDelimiter(scanner.text, scanner.end);
    this.isInDocument = !endsDocument;
    this.capture = undefined;
    return isWhole ? capture : undefined;
  }

  /** Checks what is being held: the value so far, or else the key so far. */
  private checkLength(capture: Capture | undefined, end: number): void {
    const { scanner, maxValueLength } = this;
    const length = capture ? capture.lengthUpTo(end) : scanner.keyStart.length;
    if (length <= maxValueLength) return;
    throw new JsonLimitError(
      'value_too_long',
      `A value is longer than ${maxValueLength} characters; raise maxValueLength, or select smaller values`,
      capture ? scanner.path.slice(0, capture.depth) : scanner.errorPath(),
      capture ? capture.location() : scanner.locate(scanner.start),
    );
  }
}

/** Whether the character can follow a number in a container. The end of the text cannot. */
function isDelimiter(text: string, at: number): boolean {
  return at < text.length && (isSpace(codeAt(text, at)) || ',]}'.includes(text[at]!));
}
