import { MAX_DEPTH } from '@jsonum/core/adapter';

const STACK_OVERFLOW = /^(Maximum call stack size exceeded|too much recursion)/;

export const TOO_DEEP: string = `Nesting is deeper than ${MAX_DEPTH} levels, or circular`;

/**
 * How deep one parse has gone. zod recurses, so deep input would overflow the stack. Counting as
 * zod descends, rather than in a walk beforehand, leaves cycles and getters to zod.
 */
export class Nesting {
  depth = 0;
  /** Once this is set the parse only unwinds, and ends in one issue that gives this reason. */
  refusal: string | undefined;

  /** Whether the parse may go into this value. If so, call `leave` afterwards. */
  enter(value: unknown): boolean {
    if (this.depth >= MAX_DEPTH && typeof value === 'object' && value) this.refusal = TOO_DEEP;
    if (this.refusal) return false;
    this.depth++;
    return true;
  }

  leave(): void {
    this.depth--;
  }

  /** Some schemas spend so many frames on a level that the stack runs out within the limit. */
  absorbOverflow(error: unknown): void {
    if (!(error instanceof Error && STACK_OVERFLOW.test(error.message))) throw error;
    this.refusal ??= 'Nesting is too deep for this schema';
  }
}
