import { JsonNumberError, type Location } from '../errors.ts';
import { parseText } from '../parse/parse.ts';
import { offset, type WindowScanner } from './window.ts';

/** The text of a value that is to be yielded, gathered as the window slides over it. */
export class Capture {
  /** How many containers the value is inside. */
  readonly depth: number;
  private readonly scanner: WindowScanner;
  /** Its text from earlier windows, and where it goes on in this one. */
  private text = '';
  private start: number;
  /** Where it began, once that has left the window. */
  private origin: Location | undefined;

  /** The value starts at the scanner's current token. */
  constructor(scanner: WindowScanner, depth: number) {
    this.scanner = scanner;
    this.depth = depth;
    this.start = scanner.start;
  }

  location(): Location {
    return this.origin ?? this.scanner.locate(this.start);
  }

  lengthUpTo(end: number): number {
    return this.text.length + end - this.start;
  }

  /** Saves what the window is about to drop. */
  save(): void {
    const { scanner } = this;
    this.origin = this.location();
    this.text += scanner.text.slice(this.start, scanner.resumePosition());
    this.start = 1;
  }

  /** The value, once the scanner is at its end. An error has its place in the whole input. */
  parse(): unknown {
    const { scanner } = this;
    try {
      return parseText(this.text + scanner.text.slice(this.start, scanner.end), scanner.settings);
    } catch (error) {
      if (!(error instanceof JsonNumberError) || error.position === undefined) throw error;
      throw new JsonNumberError(
        error.code,
        error.reason,
        [...scanner.path, ...error.path],
        offset(this.location(), error as Location),
      );
    }
  }
}
