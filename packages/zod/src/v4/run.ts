// The ways in which a replica runs: each fits the value, and then lets zod's own schema do its work.

import { type $ZodType, type ParsePayload, version } from 'zod/v4/core';
import { type Fit, unchanged } from '../fit/fits.ts';
import { Limits } from '../fit/limits.ts';
import type { NumberKind } from '../numbers/kinds.ts';
import { budgetOf, type Context, limitsOf } from './context.ts';
import { addIssue, addReason, addRefusal, type Run, whenReady } from './issues.ts';

/** Read on each use, since zod may replace a schema's `run`. */
export interface Runner {
  readonly run: Run;
}

/** Starts a parse of a replica. Input past a limit ends as one issue, whatever caught it inside. */
export function runFromTop(inst: $ZodType, replica: $ZodType): Run {
  return (payload, outerCtx) => {
    const limits = new Limits(budgetOf(outerCtx));
    const ctx: Context = Object.assign({}, outerCtx, { jsonumLimits: limits });
    const input = payload.value;
    const earlierIssues = payload.issues.length;

    function finish(result: ParsePayload): ParsePayload {
      if (!limits.refusal) return result;
      payload.value = input;
      payload.issues.length = earlierIssues;
      return addReason(payload, ctx, inst, limits.refusal);
    }
    function recover(error: unknown): ParsePayload {
      limits.absorbOverflow(error);
      return finish(payload);
    }

    try {
      const result = replica._zod.run(payload, ctx);
      return result instanceof Promise ? result.then(finish, recover) : finish(result);
    } catch (error) {
      return recover(error);
    }
  };
}

/** For a schema with no members. Encoding starts from the program's own values, and fits none. */
export function runLeaf(fit: Fit, schema: $ZodType, kind?: NumberKind): Runner {
  const internals = schema._zod;
  if (fit === unchanged) return internals;
  const run: Run = (payload, ctx) => {
    if (typeof payload.value !== 'string' && ctx.direction !== 'backward') {
      const limits = limitsOf(ctx);
      try {
        if (!limits.refusal) payload.value = fit(payload.value, limits);
      } catch (error) {
        return addRefusal(payload, ctx, schema, error, kind);
      }
      if (limits.refusal) return abandon(payload);
    }
    return internals.run(payload, ctx);
  };
  return { run };
}

export function runContainer(fit: Fit, { _zod: internals }: $ZodType): Runner {
  const run: Run = (payload, ctx) => {
    const limits = limitsOf(ctx);
    if (ctx.direction !== 'backward') payload.value = fit(payload.value, limits);
    if (!limits.enter(payload.value)) return abandon(payload);
    const earlierIssues = payload.issues.length;
    try {
      const result = internals.run(payload, ctx);
      if (!limits.refusal || result instanceof Promise) return result;
    } catch (error) {
      // Caught at once, since zod keeps hold of each container that a throw passes through.
      limits.absorbOverflow(error);
    } finally {
      limits.leave();
    }
    // zod would copy the path of every one of these at each level on the way up.
    payload.issues.length = earlierIssues;
    return abandon(payload);
  };
  return { run };
}

/** Stops the checks and transforms above. `runFromTop` then replaces this issue with its own. */
function abandon(payload: ParsePayload): ParsePayload {
  return addIssue(payload, { code: 'custom', message: 'Past a limit' });
}

/** Fitting can make a number match two options of `z.xor`. Then the one it matches as it is wins. */
export function runExclusive(replica: Runner, unfitted: Runner): Runner {
  const run: Run = (payload, ctx) => {
    const earlierIssues = payload.issues.length;
    return whenReady(replica.run(payload, ctx), (result) => {
      const issue = result.issues[earlierIssues];
      const isAmbiguous =
        issue?.code === 'invalid_union' && issue.inclusive === false && !issue.path;
      if (!isAmbiguous) return result;
      result.issues.length = earlierIssues;
      return unfitted.run(result, ctx);
    });
  };
  return { run };
}

type Parser = ((value: unknown) => unknown) & { definite?: boolean };

/** What a parser returns to leave a value to the schema. Older zods do not export it. */
const INVALID = /* @__PURE__ */ Symbol.for('zod.compile.invalid');

/** Puts the parser of `z.withParser`, if the schema has one, in front of its replica. */
export function runParserFirst(fit: Fit, schema: $ZodType, replica: Runner): Runner {
  const parser = schema._zod.bag.validator as Parser | undefined;
  // A parser that `z.compile` made does what the schema does, and the replica does that and fits.
  // Before 4.6 there is no other kind, and it lacks the mark.
  const isUsers = parser && !('definite' in parser) && (version.major > 4 || version.minor >= 6);
  if (!isUsers) return replica;
  const run: Run = (payload, ctx) => {
    if (ctx.async || ctx.direction === 'backward' || ctx.skipChecks)
      return replica.run(payload, ctx);
    const limits = limitsOf(ctx);
    const input = fit(payload.value, limits);
    if (limits.refusal) return abandon(payload);
    const output = parser(input);
    if (output === INVALID) return replica.run(payload, ctx);
    payload.value = output;
    return payload;
  };
  return { run };
}
