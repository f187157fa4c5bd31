import { parseLines } from './lines.ts';
import { RECORD_SEPARATOR, type WindowScanner } from './window.ts';

/** How much text is parsed ahead at the most. */
const BATCH_LENGTH = 32_768;

const RECORD_BREAK = `\n${String.fromCharCode(RECORD_SEPARATOR)}`;
const LINE_WITHOUT_RECORD = /* @__PURE__ */ new RegExp(`(?!${RECORD_BREAK}\\S)\n`);

/** Parses whole lines ahead. Where each line is a value, that saves scanning for their ends. */
export class LineBatches {
  private readonly scanner: WindowScanner;
  private readonly batchLength: number;
  /** Up to here the window is known not to be JSON Lines. */
  private notLinesUntil = 0;

  constructor(scanner: WindowScanner, maxValueLength: number) {
    this.scanner = scanner;
    this.batchLength = Math.min(BATCH_LENGTH, maxValueLength);
  }

  /** The values of the lines from the start of a document on, which the scanner is moved past. */
  read(): unknown[] | undefined {
    const { scanner } = this;
    const { text, start } = scanner;
    if (start < this.notLinesUntil) return undefined;
    const batch = text.slice(start, start + this.batchLength);
    const length = batch.lastIndexOf('\n');
    const values = length > 0 ? this.parse(batch.slice(0, length)) : undefined;
    if (values) scanner.end = start + length;
    else this.notLinesUntil = start + batch.length;
    return values;
  }

  /** Forgets what was known about the window, once it has slid. */
  reset(): void {
    this.notLinesUntil = 0;
  }

  private parse(lines: string): unknown[] | undefined {
    const { isInRecords, settings } = this.scanner;
    if (!isInRecords) return parseLines(lines, settings);
    if (LINE_WITHOUT_RECORD.test(lines)) return undefined;
    return parseLines(lines.replaceAll(RECORD_BREAK, '\n'), settings);
  }
}
