// The ways in which a replica runs: each fits the value, and then lets zod's own schema do its work.

import {
  INVALID,
  type ParseContext,
  type ParseInput,
  type ParseReturnType,
  type SyncParseReturnType,
  type ZodIssue,
  type ZodTypeAny,
} from 'zod/v3';
import type { Fit } from '../fit/fits.ts';
import { Limits } from '../fit/limits.ts';
import { budgetOf, type Common, limitsOf } from './context.ts';
import { refuse, refuseError } from './issues.ts';

export type Parse = (input: ParseInput) => ParseReturnType<unknown>;

/** Starts a parse of a replica. Input past a limit ends as one issue, whatever caught it inside. */
export function parseFromTop(replica: ZodTypeAny, ctx: ParseContext): ParseReturnType<unknown> {
  const limits = new Limits(budgetOf(ctx));
  const issues: ZodIssue[] = [];
  const common: Common = { ...ctx.common, issues, jsonumLimits: limits };

  function finish(result: SyncParseReturnType): SyncParseReturnType {
    if (limits.refusal) return refuse(ctx, limits.refusal);
    for (const issue of issues) ctx.common.issues.push(issue);
    return result;
  }
  function recover(error: unknown): SyncParseReturnType {
    limits.absorbOverflow(error);
    return finish(INVALID);
  }

  try {
    const result = replica._parse({ data: ctx.data, path: ctx.path, parent: { ...ctx, common } });
    return result instanceof Promise ? result.then(finish, recover) : finish(result);
  } catch (error) {
    return recover(error);
  }
}

/** For any schema but a container. */
export function parseAfter(fit: Fit, schema: ZodTypeAny): Parse {
  return (input) => {
    const limits = limitsOf(input.parent)!;
    if (limits.refusal) return INVALID;
    let data: unknown;
    try {
      data = fit(input.data, limits);
    } catch (error) {
      return refuseError(schema._getOrReturnCtx(input), error);
    }
    return limits.refusal ? INVALID : schema._parse(withData(input, data));
  };
}

export function parseContainer(fit: Fit, schema: ZodTypeAny): Parse {
  return (input) => {
    const limits = limitsOf(input.parent)!;
    const data = fit(input.data, limits);
    if (!limits.enter(data)) return INVALID;
    try {
      const result = schema._parse(withData(input, data));
      // zod awaits members one by one, so a second overflow would be a rejection that nobody handles.
      return result instanceof Promise ? result.catch((error) => abandon(limits, error)) : result;
    } catch (error) {
      return abandon(limits, error);
    } finally {
      limits.leave();
    }
  };
}

function abandon(limits: Limits, error: unknown): INVALID {
  limits.absorbOverflow(error);
  return INVALID;
}

/** zod works an input's path out only when it is read, so the same input is kept where it can be. */
function withData(input: ParseInput, data: unknown): ParseInput {
  return Object.is(data, input.data) ? input : { data, path: input.path, parent: input.parent };
}
