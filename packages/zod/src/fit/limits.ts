import { type ExpansionBudget, MAX_DEPTH } from '@jsonum/core/internal/values';
import type { Refusal } from '../numbers/kinds.ts';

/** Engines give a stack overflow no class or code of its own. */
const STACK_OVERFLOW = /^(Maximum call stack size exceeded|too much recursion)/;

/** No schema uses up the stack on fewer levels of input. Only endless recursion does. */
const SHALLOW = 20;

export const TOO_DEEP: Refusal = {
  code: 'too_deep',
  reason: `Nesting is deeper than ${MAX_DEPTH} levels, or circular`,
};

/**
 * What one run of `z.jsonum` has used of its limits. zod recurses, so deep input would overflow the
 * stack. Counting as zod descends, rather than in a walk beforehand, leaves cycles and getters to zod.
 */
export class Limits {
  /** That of the whole validation, of which this run may be one part. */
  readonly budget: ExpansionBudget;
  /** Once this is set the run only unwinds, and ends in this one issue. */
  refusal: Refusal | undefined;
  #depth = 0;
  #deepest = 0;

  constructor(budget: ExpansionBudget) {
    this.budget = budget;
  }

  /** Whether the run may go into this value. If so, call `leave` afterwards. */
  enter(value: unknown): boolean {
    if (this.#depth >= MAX_DEPTH && typeof value === 'object' && value) this.refuse(TOO_DEEP);
    if (this.refusal) return false;
    this.#deepest = Math.max(this.#deepest, ++this.#depth);
    return true;
  }

  leave(): void {
    this.#depth--;
  }

  refuse(refusal: Refusal): void {
    this.refusal ??= refusal;
  }

  /**
   * Some schemas spend so many frames on a level that the stack runs out within the limit. On
   * shallow input the user's own code is at fault, and its error is thrown again like any other.
   */
  absorbOverflow(error: unknown): void {
    const isOverflow = error instanceof Error && STACK_OVERFLOW.test(error.message);
    if (!isOverflow || this.#deepest < SHALLOW) throw error;
    this.refusal ??= { code: 'too_deep', reason: 'Nesting is too deep for this schema' };
  }
}
