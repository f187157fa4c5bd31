// The ways in which a twin runs: each fits the value, and then lets zod's own schema do its work.

import { JsonNumberError } from '@jsonum/core';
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
import { Nesting } from '../fit/nesting.ts';
import { refuse } from './issues.ts';

export type Parse = (input: ParseInput) => ParseReturnType<unknown>;

/** zod hands `common` down through a whole parse, so the count of levels travels on it. */
type Common = ParseContext['common'] & { jsonumNesting: Nesting };

function nestingOf({ parent }: ParseInput): Nesting {
  return (parent.common as Common).jsonumNesting;
}

/** Starts a parse of a twin. Input that is too deep ends as one issue, whatever caught it inside. */
export function parseFromTop(twin: ZodTypeAny, ctx: ParseContext): ParseReturnType<unknown> {
  const nesting = new Nesting();
  const issues: ZodIssue[] = [];
  const common: Common = { ...ctx.common, issues, jsonumNesting: nesting };

  function finish(result: SyncParseReturnType): SyncParseReturnType {
    if (nesting.refusal) return refuse(ctx, { code: 'too_deep', reason: nesting.refusal });
    for (const issue of issues) ctx.common.issues.push(issue);
    return result;
  }
  function recover(error: unknown): SyncParseReturnType {
    nesting.absorbOverflow(error);
    return finish(INVALID);
  }

  try {
    const result = twin._parse({ data: ctx.data, path: ctx.path, parent: { ...ctx, common } });
    return result instanceof Promise ? result.then(finish, recover) : finish(result);
  } catch (error) {
    return recover(error);
  }
}

/** For any schema but a container. */
export function parseAfter(fit: Fit, schema: ZodTypeAny): Parse {
  return (input) => {
    const nesting = nestingOf(input);
    let data: unknown;
    try {
      data = fit(input.data, nesting);
    } catch (error) {
      if (!(error instanceof JsonNumberError)) throw error;
      return refuse(schema._getOrReturnCtx(input), error);
    }
    return nesting.refusal ? INVALID : schema._parse(withData(input, data));
  };
}

export function parseContainer(fit: Fit, schema: ZodTypeAny): Parse {
  return (input) => {
    const nesting = nestingOf(input);
    const data = fit(input.data, nesting);
    if (!nesting.enter(data)) return INVALID;
    try {
      const result = schema._parse(withData(input, data));
      // zod awaits members one by one, so a second overflow would be a rejection that nobody handles.
      return result instanceof Promise ? result.catch((error) => abandon(nesting, error)) : result;
    } catch (error) {
      return abandon(nesting, error);
    } finally {
      nesting.leave();
    }
  };
}

function abandon(nesting: Nesting, error: unknown): INVALID {
  nesting.absorbOverflow(error);
  return INVALID;
}

/** zod works an input's path out only when it is read, so the same input is kept where it can be. */
function withData(input: ParseInput, data: unknown): ParseInput {
  return Object.is(data, input.data) ? input : { data, path: input.path, parent: input.parent };
}
