// Turns the core's errors into zod 3 issues.

import { JsonLimitError, JsonNumberError, type Path } from '@jsonum/core';
import {
  defaultErrorMap,
  getErrorMap,
  INVALID,
  type IssueData,
  makeIssue,
  type ParseContext,
  type ZodErrorMap,
} from 'zod/v3';
import type { Refusal } from '../numbers/kinds.ts';
import { limitsOf } from './context.ts';

/** As zod's `addIssueToContext`, with `reason` as the default that the user's error maps see. */
export function report(ctx: ParseContext, issueData: IssueData, reason?: string): void {
  const globalMap = getErrorMap();
  const errorMaps = [
    ctx.common.contextualErrorMap,
    ctx.schemaErrorMap,
    globalMap === defaultErrorMap ? undefined : globalMap,
    reason === undefined ? defaultErrorMap : () => ({ message: reason }),
  ].filter((map): map is ZodErrorMap => map !== undefined);
  ctx.common.issues.push(makeIssue({ issueData, data: ctx.data, path: ctx.path, errorMaps }));
}

/** Adds a `custom` issue with the core's code in `params`. */
export function refuse(ctx: ParseContext, { code, reason }: Refusal, path: Path = []): INVALID {
  report(ctx, { code: 'custom', params: { code }, path: [...path] }, reason);
  return INVALID;
}

/** Reports what a number type or the budget threw. Any other error is a fault, and is thrown again. */
export function refuseError(ctx: ParseContext, error: unknown, usersWords?: string): INVALID {
  if (!(error instanceof JsonNumberError || error instanceof JsonLimitError)) throw error;
  const limits = error instanceof JsonLimitError ? limitsOf(ctx) : undefined;
  if (!limits) return refuse(ctx, { code: error.code, reason: usersWords ?? error.reason });
  limits.refuse(error);
  return INVALID;
}
