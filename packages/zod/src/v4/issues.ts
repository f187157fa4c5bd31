// Turns the core's errors into zod 4 issues.

import { JsonLimitError, JsonNumberError, type Path } from '@jsonum/core';
import {
  type $ZodErrorMap,
  type $ZodRawIssue,
  type $ZodType,
  config,
  type ParsePayload,
} from 'zod/v4/core';
import { type Bound, passedBound, portable } from '../numbers/bounds.ts';
import type { NumberKind, Refusal } from '../numbers/kinds.ts';
import type { Context } from './context.ts';

export type Result = ParsePayload | Promise<ParsePayload>;
export type Run = (payload: ParsePayload, ctx: Context) => Result;

export function addIssue(payload: ParsePayload, issue: object): ParsePayload {
  payload.issues.push({ input: payload.value, ...issue } as $ZodRawIssue);
  return payload;
}

export function boundIssue({ side, limit, inclusive }: Bound, origin: string): object {
  const code = side === 'minimum' ? 'too_small' : 'too_big';
  return { origin, code, [side]: portable(limit), inclusive };
}

/**
 * Adds a `custom` issue with the core's code in `params`. An issue's own `message` would override
 * the user's, so the reason waits in a stand-in for the schema, behind every error map of theirs.
 */
export function addReason(
  payload: ParsePayload,
  ctx: Context,
  schema: $ZodType,
  { code, reason }: Refusal,
  path: Path = [],
): ParsePayload {
  const error: $ZodErrorMap = (raw) => {
    const issue = { ...raw, inst: schema, schema } as never;
    const own = schema._zod.def.error?.(issue);
    return own ?? ctx.error?.(issue) ?? config().customError?.(issue) ?? reason;
  };
  return addIssue(payload, {
    code: 'custom',
    params: { code },
    path: [...path],
    inst: { _zod: { def: { error } } },
  });
}

/** Reports what a number type or the budget threw. Any other error is a fault, and is thrown again. */
export function addRefusal(
  payload: ParsePayload,
  ctx: Context,
  schema: $ZodType,
  error: unknown,
  kind: NumberKind | undefined,
): ParsePayload {
  if (error instanceof JsonLimitError) {
    ctx.jsonumLimits?.refuse(error);
    return addReason(payload, ctx, schema, error);
  }
  if (!(error instanceof JsonNumberError)) throw error;
  const bound = kind && passedBound(kind.type, payload.value, error);
  if (!bound) return addReason(payload, ctx, schema, error);
  const origin = kind.holds === 'number' || kind.type.name === 'decimal' ? 'number' : 'bigint';
  return addIssue(payload, { ...boundIssue(bound, origin), inst: schema });
}

/** Continues with a result now if it is ready, so that a synchronous parse stays synchronous. */
export function whenReady(result: Result, next: (payload: ParsePayload) => Result): Result {
  return result instanceof Promise ? result.then(next) : next(result);
}
