import { COMMA, SLASH } from '../../chars.ts';
import { JsonLimitError } from '../../errors.ts';
import { commentEnd, isOddSpace } from '../../scanner/comments.ts';
import {
  type Token,
  WANT_DELIMITER,
  WANT_FIRST_ITEM,
  WANT_FIRST_KEY,
} from '../../scanner/tokens.ts';
import { STARVED } from '../pump.ts';
import { WindowScanner } from '../window.ts';

/** The window holds a comment until its end has come. */
const LONGEST_COMMENT = 4_000_000;

/** Reads past comments and trailing commas, which `blankComments` can do only in a whole text. */
export class JsoncScanner extends WindowScanner {
  override next(): Token {
    const { path } = this;
    if (this.want === WANT_DELIMITER && this.skipSpace(this.end) === COMMA) {
      // After a comma, just as after the opening bracket, comes a member or the end.
      const step = path[path.length - 1];
      if (typeof step === 'number') path[path.length - 1] = step + 1;
      this.want = typeof step === 'number' ? WANT_FIRST_ITEM : WANT_FIRST_KEY;
      this.end = this.start + 1;
    }
    return super.next();
  }

  override skipSpace(from: number): number {
    let code = super.skipSpace(from);
    while (code === SLASH || (code >= 0 && isOddSpace(code))) {
      const end = code === SLASH ? commentEnd(this.text, this.start) : this.start + 1;
      if (code === SLASH && this.expectsMore && this.#mayGoOn(end)) this.#awaitRestOfComment();
      if (end < 0) break;
      code = super.skipSpace(end);
    }
    return code;
  }

  /** Whether more text could begin, close or lengthen the comment that `commentEnd` looked for. */
  #mayGoOn(end: number): boolean {
    const second = this.text[this.start + 1];
    return second === '*' ? end < 0 : second === undefined || end === this.text.length;
  }

  #awaitRestOfComment(): never {
    if (this.text.length - this.start <= LONGEST_COMMENT) throw STARVED;
    const reason = `A comment is never closed, or is longer than ${LONGEST_COMMENT} characters`;
    throw new JsonLimitError('value_too_long', reason, this.errorPath(), this.locate(this.start));
  }
}
