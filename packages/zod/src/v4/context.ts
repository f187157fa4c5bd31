// zod 4 hands one context down through a whole validation, so what is counted travels on it.

import { ExpansionBudget } from '@jsonum/core/internal/values';
import { type ParseContextInternal, version } from 'zod/v4/core';
import { Limits } from '../fit/limits.ts';

export interface Context extends ParseContextInternal {
  jsonumBudget?: ExpansionBudget;
  /** Only inside `z.jsonum` or `z.jsonumJson`, which run on a copy of the context. */
  jsonumLimits?: Limits;
}

export function budgetOf(ctx: Context): ExpansionBudget {
  if (ctx.jsonumLimits) return ctx.jsonumLimits.budget;
  // Before 4.4 the context may be the caller's own object of params, which outlives the call.
  if (version.major === 4 && version.minor < 4) return new ExpansionBudget();
  ctx.jsonumBudget ??= new ExpansionBudget();
  return ctx.jsonumBudget;
}

export function limitsOf(ctx: Context): Limits {
  // There are none if the user's code came by a replica, as an issue's `inst`, and runs it itself.
  ctx.jsonumLimits ??= new Limits(budgetOf(ctx));
  return ctx.jsonumLimits;
}
