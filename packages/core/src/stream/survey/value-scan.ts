import { BACKSLASH, codeAt, isDigit, MINUS } from '../../chars.ts';
import { engineParse } from '../../engine.ts';
import { mayBeRounded, plainNumber } from '../../numbers/double.ts';
import type { Settings } from '../../options.ts';
import type { JsonInput } from '../../scanner/decode.ts';
import {
  ARRAY,
  NON_FINITE,
  NULL,
  NUMBER,
  OBJECT_END,
  STRING,
  type Token,
  WANT_COLON,
} from '../../scanner/tokens.ts';
import { ChunkDecoder } from '../chunk-decoder.ts';
import { STARVED } from '../pump.ts';
import { Separators } from '../separators.ts';
import { WindowScanner } from '../window.ts';
import { JsoncScanner } from './jsonc-scanner.ts';
import { LONGEST_NAME } from './keys.ts';
import type { Shape } from './shape.ts';
import type { ShapeTree } from './shape-tree.ts';
import { type Sign, signsOfKept, signsOfString } from './signs.ts';

/** Scans one input as its chunks arrive, and notes each value in a tree. */
export class ValueScan {
  readonly #decoder = new ChunkDecoder();
  readonly #scanner: WindowScanner;
  readonly #separators: Separators;
  readonly #tree: ShapeTree;
  #isInDocument = false;
  /** The decoded start of a string value that began before the window. */
  #stringStart = '';

  constructor(settings: Settings, tree: ShapeTree) {
    this.#scanner = settings.jsonc ? new JsoncScanner(settings) : new WindowScanner(settings);
    this.#separators = new Separators(this.#scanner, { allowsCommas: false, needsDocument: true });
    this.#tree = tree;
  }

  push(chunk: JsonInput): void {
    this.#scan(this.#decoder.decode(chunk));
  }

  end(): void {
    const rest = this.#decoder.flush();
    this.#scanner.expectsMore = !!this.#decoder.fault;
    this.#scan(rest);
  }

  #scan(text: string): void {
    const scanner = this.#scanner;
    this.#saveStringStart();
    scanner.slide(text);
    // A longer key is no name, so the rest of it need not be held.
    scanner.keyStart = scanner.keyStart.slice(0, LONGEST_NAME + 1);
    try {
      this.#scanWindow();
    } catch (error) {
      if (error !== STARVED) throw error;
    }
    const { fault } = this.#decoder;
    if (fault) throw scanner.syntaxError('encoding', fault, scanner.text.length);
  }

  /** Only its start is held, which is enough to tell a quoted number. */
  #saveStringStart(): void {
    const scanner = this.#scanner;
    const isInValue = scanner.want < WANT_COLON && scanner.isInString();
    if (!isInValue || this.#stringStart.length > LONGEST_NAME) return;
    const read = scanner.text.slice(scanner.start, scanner.resumePosition());
    this.#stringStart += engineParse(`${read}"`);
  }

  #scanWindow(): void {
    const scanner = this.#scanner;
    while (this.#isInDocument || this.#separators.pass()) {
      this.#isInDocument = true;
      const token = scanner.next();
      if (scanner.path.length === 0) {
        this.#separators.endDocument(token);
        this.#isInDocument = false;
      }
      if (token < OBJECT_END) this.#note(token);
    }
  }

  #note(token: Token): void {
    const scanner = this.#scanner;
    const { text, start, end, path } = scanner;
    const shape = this.#tree.shapeAt(path, token <= ARRAY ? path.length - 1 : path.length);
    if (token !== NUMBER) {
      // Every number type lets null pass.
      if (token !== NULL) shape.tally.addNonNumber();
      if (token === STRING) this.#noteString(shape);
      if (token === NON_FINITE) this.#addSigns(shape, () => ['not finite']);
      return;
    }
    const isCutOff = this.#isInDocument && end === text.length;
    if (isCutOff) return;
    const literal = text.slice(start, end);
    const double = plainNumber(text, start, end);
    if (Number.isNaN(double)) {
      this.#tree.addKept(shape, literal);
      this.#addSigns(shape, (name) => signsOfKept(literal, name));
    } else {
      shape.tally.addPlain(literal);
      if (mayBeRounded(double)) this.#addSigns(shape, () => ['large double']);
    }
  }

  #noteString(shape: Shape): void {
    const scanner = this.#scanner;
    const before = this.#stringStart;
    this.#stringStart = '';
    const first = before ? codeAt(before, 0) : codeAt(scanner.text, scanner.start + 1);
    if (isDigit(first) || first === MINUS || first === BACKSLASH)
      this.#addSigns(shape, (name) => signsOfString(before + scanner.string(), name));
  }

  #addSigns(shape: Shape, signsUnder: (name: string) => Sign[]): void {
    const { path } = this.#scanner;
    let depth = path.length - 1;
    while (typeof path[depth] === 'number') depth--;
    const key = path[depth] as string | undefined;
    // To `ids` and `money`, the empty key has the same name as the root.
    const { tally } = key === '' ? this.#tree.root : shape;
    tally.addSigns(signsUnder(key ?? ''));
  }
}
