// Makes the sides of a zod 4 intersection agree on each number before zod merges them.

import type { $ZodIntersection, $ZodRawIssue, $ZodType, ParsePayload } from 'zod/v4/core';
import { agree, CONFLICT, type Side } from '../fit/agree.ts';
import { type Context, limitsOf } from './context.ts';
import { addReason, type Result, type Run } from './issues.ts';
import { hasTypeAt } from './search.ts';

/** Stand-ins for the two sides. zod runs the left and then the right, so the left runs both. */
export function agreeingSides(schema: $ZodIntersection, left: $ZodType, right: $ZodType): object {
  const { def } = schema._zod;
  let rightResult: Result | undefined;

  function settle(ctx: Context, a: ParsePayload, b: ParsePayload): void {
    const sides = [sideOf(def.left, a), sideOf(def.right, b)] as const;
    const conflicts = agree(...sides, limitsOf(ctx), ctx.direction === 'backward');
    [a.value, b.value] = [sides[0].value, sides[1].value];
    const refused = [...a.issues, ...b.issues].filter(refusesValue);
    for (const path of conflicts) {
      const isReported = refused.some((issue) => (issue.path ?? []).every((k, i) => k === path[i]));
      if (!isReported) addReason(a, ctx, schema, CONFLICT, path);
    }
  }

  const runBoth: Run = ({ value }, ctx) => {
    const a = left._zod.run({ value, issues: [] }, ctx);
    const b = right._zod.run({ value, issues: [] }, ctx);
    if (a instanceof Promise || b instanceof Promise) {
      const settled = Promise.all([a, b]).then((results) => settle(ctx, ...results));
      rightResult = settled.then(() => b);
      return settled.then(() => a);
    }
    settle(ctx, a, b);
    rightResult = b;
    return a;
  };
  const takeRight: Run = () => {
    const result = rightResult!;
    rightResult = undefined;
    return result;
  };
  const standIn = ({ _zod }: $ZodType, run: Run): object => ({ _zod: { def: _zod.def, run } });
  return { left: standIn(left, runBoth), right: standIn(right, takeRight) };
}

/** Whether the side gave up on the value at the issue's path, and so left it as it came. */
function refusesValue(issue: $ZodRawIssue): boolean {
  return issue.continue !== true && issue.code !== 'unrecognized_keys';
}

function sideOf(schema: $ZodType, { value }: ParsePayload): Side {
  return { value, hasTypeAt: (path) => hasTypeAt(schema, value, path) };
}
