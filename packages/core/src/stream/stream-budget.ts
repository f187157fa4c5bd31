import { ExpansionBudget } from '../types/budget.ts';

const STRETCH_LENGTH = 65_536;

/**
 * The values that end in one stretch of a stream share a budget for large exponents. One for each
 * value would bound nothing, and one for the whole would run out in a stream that never ends.
 */
export class StreamBudget {
  #stretch = 0;
  #budget = new ExpansionBudget();

  /** The budget of the value that ends after this many characters. */
  at(position: number): ExpansionBudget {
    const stretch = Math.floor(position / STRETCH_LENGTH);
    if (stretch !== this.#stretch) this.#budget = new ExpansionBudget();
    this.#stretch = stretch;
    return this.#budget;
  }
}
