import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  codeAt,
  isDigit,
  isSpace,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
} from '../chars.ts';
import { Pieces } from '../detach.ts';
import { engineParse } from '../engine.ts';
import {
  JsonLimitError,
  JsonSyntaxError,
  type JsonSyntaxErrorCode,
  type Location,
  tooDeep,
} from '../errors.ts';
import { scanLiteral } from '../numbers/literal.ts';
import type { Settings } from '../options.ts';
import type { Path, Step } from '../paths/path.ts';
import { clip, show } from '../show.ts';
import { diagnose } from './diagnose.ts';
import { BYTE_ORDER_MARK, locate } from './location.ts';
import { kindOfObject, notText } from './not-text.ts';
import {
  ARRAY,
  ARRAY_END,
  BOOLEAN,
  END,
  KEY,
  NON_FINITE,
  NULL,
  NUMBER,
  OBJECT,
  OBJECT_END,
  STRING,
  type Token,
  WANT_COLON,
  WANT_DELIMITER,
  WANT_FIRST_ITEM,
  WANT_FIRST_KEY,
  WANT_ITEM,
  WANT_KEY,
  WANT_VALUE,
  type Want,
} from './tokens.ts';

const WORDS: readonly (readonly [string, Token])[] = [
  ['true', BOOLEAN],
  ['false', BOOLEAN],
  ['null', NULL],
  ['NaN', NON_FINITE],
  ['Infinity', NON_FINITE],
  ['-Infinity', NON_FINITE],
];

/**
 * Reads JSON text one token at a time, and checks the grammar and the limits as it goes.
 * When it fails, its state is still right for reading again from `start`, which lets a stream
 * carry on once more text has arrived.
 */
export class Scanner {
  text: string;
  readonly settings: Settings;
  /** The current token, and where it starts and ends. */
  token: Token = END;
  start = 0;
  end: number;
  want: Want = WANT_VALUE;
  /**
   * The current key or index in each open container: a string means an object, a number an array.
   * A container that has just opened already has its step here.
   */
  readonly path: Step[] = [];
  #hasEscapes = false;
  readonly #pieces = new Pieces();
  readonly #keysSeen: Set<string>[] | undefined;

  constructor(text: string, settings: Settings) {
    this.text = text;
    this.settings = settings;
    this.end = text[0] === BYTE_ORDER_MARK ? 1 : 0;
    this.#keysSeen = settings.duplicateKeys === 'error' ? [] : undefined;
  }

  next(): Token {
    this.token = this.#scan();
    return this.token;
  }

  /** The current token as it was written. */
  raw(): string {
    return this.#pieces.cut(this.text, this.start, this.end);
  }

  /** The value of the current string or key. */
  string(): string {
    return this.#hasEscapes
      ? engineParse(this.text.slice(this.start, this.end))
      : this.#pieces.cut(this.text, this.start + 1, this.end - 1);
  }

  /** A copy of the path to the value that the current token starts or ends. */
  valuePath(): Step[] {
    return this.token <= ARRAY ? this.path.slice(0, -1) : [...this.path];
  }

  locate(position: number): Location {
    return locate(this.text, position);
  }

  fail(at: number, expected: string): never {
    const kind = at === 1 && kindOfObject(this.text);
    if (kind) throw new JsonSyntaxError('syntax', notText(kind), [], this.locate(0));
    throw this.syntaxError('syntax', diagnose(this, at, expected), at);
  }

  syntaxError(code: JsonSyntaxErrorCode, reason: string, at: number): JsonSyntaxError {
    return new JsonSyntaxError(code, reason, this.errorPath(), this.locate(at));
  }

  /** Between two members, a fault belongs to their container. */
  errorPath(): Path {
    return this.want >= WANT_KEY ? this.path.slice(0, -1) : this.path;
  }

  /** Moves `start` to the next character that is not white space, and returns its code. */
  skipSpace(from: number): number {
    const { text } = this;
    let at = from;
    let code = codeAt(text, at);
    while (isSpace(code)) code = codeAt(text, ++at);
    this.start = at;
    return code;
  }

  #scan(): Token {
    const { path, want } = this;
    let code = this.skipSpace(this.end);
    if (want === WANT_COLON) {
      if (code !== COLON) this.fail(this.start, '":"');
      this.want = WANT_VALUE;
      code = this.skipSpace(this.start + 1);
    } else if (want === WANT_DELIMITER) {
      const top = path.length - 1;
      if (top < 0) return code < 0 ? END : this.fail(this.start, 'the end of the text');
      const step = path[top];
      const inArray = typeof step === 'number';
      if (code === (inArray ? CLOSE_BRACKET : CLOSE_BRACE)) return this.#close(code);
      if (code !== COMMA) this.fail(this.start, inArray ? '"," or "]"' : '"," or "}"');
      if (inArray) path[top] = step + 1;
      this.want = inArray ? WANT_ITEM : WANT_KEY;
      code = this.skipSpace(this.start + 1);
    } else if (
      want === WANT_FIRST_ITEM
        ? code === CLOSE_BRACKET
        : want === WANT_FIRST_KEY && code === CLOSE_BRACE
    ) {
      return this.#close(code);
    }
    return this.want >= WANT_KEY ? this.#scanKey(code) : this.#scanValue(code);
  }

  #scanKey(code: number): Token {
    if (code !== QUOTE) this.fail(this.start, 'a key');
    this.end = this.#scanString();
    this.want = WANT_COLON;
    const key = this.string();
    const top = this.path.length - 1;
    this.path[top] = key;
    const seen = this.#keysSeen?.[top];
    if (seen?.has(key))
      throw this.syntaxError('duplicate_key', `Duplicate key ${show(key)}`, this.start);
    seen?.add(key);
    return KEY;
  }

  #scanValue(code: number): Token {
    if (code === OPEN_BRACE || code === OPEN_BRACKET) return this.#open(code === OPEN_BRACKET);
    let token: Token;
    if (code === QUOTE) {
      this.end = this.#scanString();
      token = STRING;
    } else if (isDigit(code) || (code === MINUS && this.text[this.start + 1] !== 'I')) {
      this.end = this.scanNumber();
      token = NUMBER;
    } else {
      token = this.#scanWord(code);
    }
    this.want = WANT_DELIMITER;
    return token;
  }

  #open(isArray: boolean): Token {
    const { path } = this;
    const { maxDepth } = this.settings;
    if (path.length >= maxDepth) throw tooDeep(maxDepth, path, this.locate(this.start));
    if (this.#keysSeen && !isArray) this.#keysSeen[path.length] = new Set();
    path.push(isArray ? 0 : '');
    this.end = this.start + 1;
    this.want = isArray ? WANT_FIRST_ITEM : WANT_FIRST_KEY;
    return isArray ? ARRAY : OBJECT;
  }

  #close(code: number): Token {
    this.path.pop();
    this.end = this.start + 1;
    this.want = WANT_DELIMITER;
    return code === CLOSE_BRACKET ? ARRAY_END : OBJECT_END;
  }

  #scanWord(code: number): Token {
    for (const [word, token] of WORDS) {
      if (word.charCodeAt(0) !== code || !this.text.startsWith(word, this.start)) continue;
      if (token === NON_FINITE && !this.settings.allowNonFinite) break;
      this.end = this.start + word.length;
      return token;
    }
    return this.fail(this.start, 'a value');
  }

  protected scanNumber(): number {
    const { text, start } = this;
    const { maxNumberLength } = this.settings;
    const end = scanLiteral(text, start);
    if ((end < 0 ? ~end : end) - start > maxNumberLength) {
      const shown = clip(
        text.slice(start, start + maxNumberLength + 1),
        Math.min(maxNumberLength, 24),
      );
      const reason = `The number ${shown} is longer than ${maxNumberLength} characters; raise maxNumberLength to allow it`;
      throw new JsonLimitError('number_too_long', reason, this.path, this.locate(start));
    }
    return end < 0 ? this.fail(~end, 'a digit') : end;
  }

  #scanString(): number {
    const { text } = this;
    this.#hasEscapes = false;
    for (let at = this.start + 1; ; at++) {
      const code = codeAt(text, at);
      if (code === QUOTE) return at + 1;
      if (code === BACKSLASH) at = this.scanEscape(at + 1);
      else if (code < 32) this.fail(at, 'a closing quote or an escape');
    }
  }

  /** Returns the position of the last character of the escape. */
  protected scanEscape(at: number): number {
    const { text } = this;
    this.#hasEscapes = true;
    if (text[at] !== 'u')
      return '"\\/bfnrt'.includes(text[at] ?? 'u') ? at : this.fail(at, 'a valid escape');
    for (let hex = at + 1; hex <= at + 4; hex++) {
      const code = codeAt(text, hex);
      if (!isDigit(code) && ((code | 32) < 97 || (code | 32) > 102)) this.fail(hex, 'a hex digit');
    }
    return at + 4;
  }
}
