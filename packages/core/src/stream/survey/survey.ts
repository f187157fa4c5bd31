import { BOOLEAN, checkOptions } from '../../check-options.ts';
import { compile, type ScanOptions, type Settings } from '../../options.ts';
import type { JsonInput } from '../../scanner/decode.ts';
import { type Finding, findingsOf } from './findings.ts';
import { ShapeTree } from './shape-tree.ts';
import { ValueScan } from './value-scan.ts';

/**
 * Finds the numbers that `parse` would keep, and groups them by path pattern. It builds no value,
 * so input of any size takes bounded memory.
 *
 * @example
 * const survey = new NumberSurvey();
 * await survey.read(['[{"id":512281913614499841},{"id":7}]']);
 * survey.findings(); // [{ pattern: '*.id', count: 1, type: 'int64', … }]
 */
export class NumberSurvey {
  readonly #settings: Settings;
  readonly #tree = new ShapeTree();

  constructor(options: Pick<ScanOptions, 'jsonc'> = {}) {
    checkOptions(options, { jsonc: BOOLEAN });
    this.#settings = compile(options);
  }

  /**
   * Adds an input of one or more documents to the survey.
   *
   * @param chunks Its text or bytes, broken anywhere.
   * @throws `JsonSyntaxError` or `JsonLimitError`. What came before the fault still counts.
   */
  async read(chunks: AsyncIterable<JsonInput> | Iterable<JsonInput>): Promise<void> {
    const scan = new ValueScan(this.#settings, this.#tree);
    for await (const chunk of chunks) scan.push(chunk);
    scan.end();
  }

  findings(): Finding[] {
    return findingsOf(this.#tree.root);
  }
}
