// What may stand between the documents of a stream.

import { COMMA, codeAt, isSpace, OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../chars.ts';
import { BOOLEAN, NON_FINITE, NULL, NUMBER, type Token, WANT_VALUE } from '../scanner/tokens.ts';
import { RECORD_SEPARATOR, type WindowScanner } from './window.ts';

/**
 * Passes the white space, commas and record separators between documents. A bare value, which is
 * a number or a word, has no closing mark, so only what follows it can show that it is whole.
 */
export class Separators {
  private readonly scanner: WindowScanner;
  private readonly allowsCommas: boolean;
  /** Whether the input may not end here. */
  private needsDocument: boolean;
  /** What came last. A bare value counts as any other document once white space follows it. */
  private last: 'start' | 'document' | 'bare value' | 'comma' | 'record separator' = 'start';

  constructor(
    scanner: WindowScanner,
    { allowsCommas, needsDocument }: { allowsCommas: boolean; needsDocument: boolean },
  ) {
    this.scanner = scanner;
    this.allowsCommas = allowsCommas;
    this.needsDocument = needsDocument;
  }

  /** Moves to the start of the next document, if one has begun. */
  pass(): boolean {
    const { scanner } = this;
    for (;;) {
      const code = scanner.skipSpace(scanner.end);
      if (this.last === 'bare value') this.checkAfterBareValue(code);
      if (code === RECORD_SEPARATOR && this.last !== 'comma') {
        this.last = 'record separator';
        scanner.isInRecords = true;
      } else if (code === COMMA && this.takesComma()) {
        this.last = 'comma';
        this.needsDocument = true;
      } else return this.beginDocument(code);
      scanner.end = scanner.start + 1;
    }
  }

  /** Notes the last token of a document, and says whether the document is known to be whole. */
  endDocument(token: Token): boolean {
    const { scanner } = this;
    if (token !== NUMBER && token !== NON_FINITE && token !== BOOLEAN && token !== NULL) {
      this.last = 'document';
      return true;
    }
    const next = codeAt(scanner.text, scanner.end);
    if (scanner.isInRecords && next < 0) scanner.awaitMoreAfterValue();
    this.last = 'bare value';
    // Outside records a word is not held back, since no longer value starts with it.
    return (
      isSpace(next) || this.mayTouchBareValue(next) || (token !== NUMBER && !scanner.isInRecords)
    );
  }

  /** Notes that the scanner has been moved over whole documents, to the end of a line. */
  endLines(): void {
    this.last = 'document';
  }

  private beginDocument(code: number): boolean {
    if (code < 0) return this.needsDocument && this.fail('a value');
    // A second value in a record is what is left of another record (RFC 7464, section 2.4).
    if (this.scanner.isInRecords && this.last !== 'record separator')
      this.fail('U+001E before the next record');
    if (code === COMMA && !this.allowsCommas && this.last !== 'start')
      this.fail('white space between values (or commas: true)');
    this.needsDocument = false;
    this.scanner.want = WANT_VALUE;
    this.scanner.end = this.scanner.start;
    return true;
  }

  private takesComma(): boolean {
    const followsDocument = this.last === 'document' || this.last === 'bare value';
    return this.allowsCommas && followsDocument && !this.scanner.isInRecords;
  }

  /** In a record only white space will do (RFC 7464, section 2.4). */
  private mayTouchBareValue(code: number): boolean {
    if (this.scanner.isInRecords) return false;
    if (code === COMMA) return this.allowsCommas;
    return code < 0 || code === OPEN_BRACE || code === OPEN_BRACKET || code === QUOTE;
  }

  private checkAfterBareValue(code: number): void {
    const { scanner } = this;
    if (scanner.start > scanner.end) this.last = 'document';
    else if (this.mayTouchBareValue(code)) return;
    else if (code < 0 || code === RECORD_SEPARATOR) {
      const reason = 'Expected white space after the value, so the record may be cut off';
      throw scanner.syntaxError('syntax', reason, scanner.start);
    } else if (code === COMMA && !scanner.isInRecords) {
      // Still past the value, the scanner can name a decimal comma.
      scanner.fail(scanner.start, 'white space between values (or commas: true)');
    } else this.fail('white space between values');
  }

  private fail(expected: string): never {
    this.scanner.want = WANT_VALUE;
    return this.scanner.fail(this.scanner.start, expected);
  }
}
