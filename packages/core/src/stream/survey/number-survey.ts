import { BOOLEAN, checkOptions } from '../../check-options.ts';
import type { ScanOptions } from '../../options.ts';
import type { JsonInput } from '../../scanner/decode.ts';
import type { Finding } from './findings.ts';
import { Survey } from './survey.ts';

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
  readonly #survey: Survey;

  constructor(options: Pick<ScanOptions, 'jsonc'> = {}) {
    checkOptions(options, { jsonc: BOOLEAN });
    this.#survey = new Survey(options);
  }

  /**
   * Adds an input of one or more documents to the survey.
   *
   * @param chunks Its text or bytes, broken anywhere.
   * @throws `JsonSyntaxError` or `JsonLimitError`. What came before the fault still counts.
   */
  read(chunks: AsyncIterable<JsonInput> | Iterable<JsonInput>): Promise<void> {
    return this.#survey.read(chunks);
  }

  findings(): Finding[] {
    return this.#survey.findings();
  }
}
