import { compile, type ScanOptions, type Settings } from '../../options.ts';
import type { Path, Step } from '../../paths/path.ts';
import type { JsonInput } from '../../scanner/decode.ts';
import { type Finding, findingsOf } from './findings.ts';
import { type Place, placesOf } from './places.ts';
import type { Shape } from './shape.ts';
import { ShapeTree } from './shape-tree.ts';
import { ValueScan } from './value-scan.ts';

/** The search behind `jsonum audit`. `NumberSurvey` is the part of it that is public. */
export class Survey {
  readonly #settings: Settings;
  readonly #tree = new ShapeTree();

  constructor(options: Pick<ScanOptions, 'jsonc' | 'allowNonFinite'>) {
    this.#settings = compile(options);
  }

  async read(chunks: AsyncIterable<JsonInput> | Iterable<JsonInput>): Promise<void> {
    const scan = new ValueScan(this.#settings, this.#tree);
    for await (const chunk of chunks) scan.push(chunk);
    scan.end();
  }

  /** Whether some document had a value at this path. Any index stands for all. */
  hasMet(path: Path): boolean {
    const memberOf = (shape: Shape | undefined, step: Step): Shape | undefined =>
      typeof step === 'number' ? shape?.star : shape?.named?.get(step);
    return !!path.reduce(memberOf, this.#tree.root);
  }

  findings(): Finding[] {
    return findingsOf(this.#tree.root);
  }

  places(): Place[] {
    return placesOf(this.#tree.root);
  }
}
