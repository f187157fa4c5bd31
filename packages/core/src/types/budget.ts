import { JsonLimitError } from '../errors.ts';
import { isJsonNumber, literalOf } from '../numbers/json-number.ts';
import { isLiteral } from '../numbers/literal.ts';
import type { NumberType } from '../numbers/number-type.ts';
import { traitsOf } from './traits.ts';

/** Writing out an exponent up to this costs little more than reading the literal does. */
const FREE_EXPONENT = 400;
const MAX_EXPANSIONS = 100;

/**
 * Keeps work in proportion to input: the six characters `1e9990` make a bigint of 4 kB.
 * Make one for each document or validation, and call `spend` before each `decode` or `encode`.
 */
export class ExpansionBudget {
  #left: number;
  #refusal: JsonLimitError | undefined;

  constructor(expansions: number = MAX_EXPANSIONS) {
    this.#left = expansions;
  }

  /** Throws `JsonLimitError` once too many large exponents have gone to types that write them out. */
  spend(type: NumberType, value: unknown): void {
    if (typeof value === 'number') return;
    const traits = traitsOf(type);
    if (!traits?.expandsExponents) return;
    const input = traits.toInput?.(value) ?? value;
    const text = isJsonNumber(input) ? literalOf(input) : input;
    if (!isLiteral(text) || !hasLargeExponent(text as string)) return;
    if (this.#left-- > 0) return;
    const [kind, advice] =
      type.name === 'decimal'
        ? ['decimals', 'without places, a decimal keeps the exponent']
        : ['integers', 'read them as decimals, which keep the exponent'];
    // A validator goes on after a refusal, and a new error for each literal would be slow.
    this.#refusal ??= new JsonLimitError(
      'number_too_long',
      `Expected at most ${MAX_EXPANSIONS} ${kind} with an exponent above ${FREE_EXPONENT}, ` +
        `found more; ${advice}`,
    );
    throw this.#refusal;
  }
}

function hasLargeExponent(literal: string): boolean {
  return Number(literal.split(/e/i)[1]) > FREE_EXPONENT;
}
