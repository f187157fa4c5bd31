import { COLON, COMMA, codeAt, isExponentMark, POINT } from '../chars.ts';
import { Pieces } from '../detach.ts';
import { engineParse } from '../engine.ts';
import { endOfDigits, scanLiteral } from '../numbers/literal.ts';
import { isEscaped } from './skim.ts';

const LETTER_F = 102;

/** Moves over the tokens of valid JSON. It checks nothing, and so is far quicker than `Scanner`. */
export class Cursor {
  readonly text: string;
  /** Where the token last passed starts and ends. */
  start = 0;
  end = 0;
  /** Of the number last passed. `-0` counts as an integer here. */
  isInteger = false;
  hasExponent = false;
  readonly #pieces = new Pieces();

  constructor(text: string) {
    this.text = text;
  }

  /** The first character of the next token, past white space, commas and colons. */
  peek(): number {
    const { text } = this;
    let at = this.end;
    let code = text.charCodeAt(at);
    while (code <= 32 || code === COMMA || code === COLON) code = text.charCodeAt(++at);
    this.start = this.end = at;
    return code;
  }

  passBracket(): void {
    this.end++;
  }

  /** `false`, `true` or `null`. */
  passWord(first: number): void {
    this.end += first === LETTER_F ? 5 : 4;
  }

  passString(): void {
    const { text } = this;
    let quote = text.indexOf('"', this.start + 1);
    while (isEscaped(text, quote)) quote = text.indexOf('"', quote + 1);
    this.end = quote + 1;
  }

  passNumber(): void {
    const { text } = this;
    let at = endOfDigits(text, this.start + 1);
    const hasPoint = codeAt(text, at) === POINT;
    if (hasPoint) at = endOfDigits(text, at + 1);
    this.hasExponent = isExponentMark(codeAt(text, at));
    this.isInteger = !hasPoint && !this.hasExponent;
    this.end = this.hasExponent ? scanLiteral(text, this.start) : at;
  }

  /** The token last passed, as it was written. */
  raw(): string {
    return this.#pieces.cut(this.text, this.start, this.end);
  }

  /** The value of the string last passed. */
  string(): string {
    const raw = this.raw();
    return raw.includes('\\') ? engineParse(raw) : raw.slice(1, -1);
  }
}
