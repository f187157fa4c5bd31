// zod 3 hands `common` down through a whole validation, so what is counted travels on it.

import { ExpansionBudget } from '@jsonum/core/internal/values';
import type { ParseContext } from 'zod/v3';
import type { Limits } from '../fit/limits.ts';

export type Common = ParseContext['common'] & {
  jsonumBudget?: ExpansionBudget;
  /** Only inside `z.jsonum` or `z.jsonumJson`, which run on a copy of `common`. */
  jsonumLimits?: Limits;
};

export function limitsOf(ctx: ParseContext): Limits | undefined {
  return (ctx.common as Common).jsonumLimits;
}

export function budgetOf(ctx: ParseContext): ExpansionBudget {
  const limits = limitsOf(ctx);
  if (limits) return limits.budget;
  // `.catch()` copies `common`, so the budget goes on the outermost. A union cuts this chain.
  let outermost = ctx;
  while (outermost.parent) outermost = outermost.parent;
  const common: Common = outermost.common;
  common.jsonumBudget ??= new ExpansionBudget();
  return common.jsonumBudget;
}
