// Turns the core's errors into zod 3 issues.

import type { Path } from '@jsonum/core';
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
