import { plainNumber } from '../../numbers/double.ts';
import type { Settings } from '../../options.ts';
import type { JsonInput } from '../../scanner/decode.ts';
import { ARRAY, NULL, NUMBER, OBJECT_END, type Token } from '../../scanner/tokens.ts';
import { ChunkDecoder } from '../chunk-decoder.ts';
import { STARVED } from '../pump.ts';
import { Separators } from '../separators.ts';
import { WindowScanner } from '../window.ts';
import { JsoncScanner } from './jsonc-scanner.ts';
import { LONGEST_NAME } from './keys.ts';
import type { ShapeTree } from './shape-tree.ts';

/** Scans one input as its chunks arrive, and notes each value in a tree. */
export class ValueScan {
  readonly #decoder = new ChunkDecoder();
  readonly #scanner: WindowScanner;
  readonly #separators: Separators;
  readonly #tree: ShapeTree;
  #isInDocument = false;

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
      return;
    }
    const isCutOff = this.#isInDocument && end === text.length;
    if (isCutOff) return;
    const literal = text.slice(start, end);
    if (Number.isNaN(plainNumber(text, start, end))) this.#tree.addKept(shape, literal);
    else shape.tally.addPlain(literal);
  }
}
