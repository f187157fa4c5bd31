// The ways in which a twin runs: each fits the value, and then lets zod's own schema do its work.

import type { $ZodType, ParsePayload } from 'zod/v4/core';
import { type Fit, unchanged } from '../fit/fits.ts';
import { Nesting } from '../fit/nesting.ts';
import type { NumberKind } from '../numbers/kinds.ts';
import { addIssue, addReason, addRefusal, type Context, type Run, whenReady } from './issues.ts';

/** Read on each use, since zod may replace a schema's `run`. */
export interface Runner {
  readonly run: Run;
}

/** zod hands one context down through a whole parse, so the count of levels travels on it. */
type FittingContext = Context & { jsonumNesting?: Nesting };

function nestingOf(ctx: FittingContext): Nesting {
  // There is none if the user's code came by a twin, as an issue's `inst`, and runs it itself.
  ctx.jsonumNesting ??= new Nesting();
  return ctx.jsonumNesting;
}

/** Starts a parse of a twin. Input that is too deep ends as one issue, whatever caught it inside. */
export function runFromTop(inst: $ZodType, twin: $ZodType): Run {
  return (payload, outerCtx) => {
    const nesting = new Nesting();
    const ctx: FittingContext = Object.assign({}, outerCtx, { jsonumNesting: nesting });
    const input = payload.value;
    const earlierIssues = payload.issues.length;

    function finish(result: ParsePayload): ParsePayload {
      if (!nesting.refusal) return result;
      payload.value = input;
      payload.issues.length = earlierIssues;
      return addReason(payload, ctx, inst, { code: 'too_deep', reason: nesting.refusal });
    }
    function recover(error: unknown): ParsePayload {
      nesting.absorbOverflow(error);
      return finish(payload);
    }

    try {
      const result = twin._zod.run(payload, ctx);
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
      const nesting = nestingOf(ctx);
      try {
        payload.value = fit(payload.value, nesting);
      } catch (error) {
        return addRefusal(payload, ctx, schema, error, kind);
      }
      if (nesting.refusal) return abandon(payload);
    }
    return internals.run(payload, ctx);
  };
  return { run };
}

export function runContainer(fit: Fit, { _zod: internals }: $ZodType): Runner {
  const run: Run = (payload, ctx) => {
    const nesting = nestingOf(ctx);
    if (ctx.direction !== 'backward') payload.value = fit(payload.value, nesting);
    if (!nesting.enter(payload.value)) return abandon(payload);
    const earlierIssues = payload.issues.length;
    try {
      const result = internals.run(payload, ctx);
      if (!nesting.refusal || result instanceof Promise) return result;
    } catch (error) {
      // Caught at once, since zod keeps hold of each container that a throw passes through.
      nesting.absorbOverflow(error);
    } finally {
      nesting.leave();
    }
    // zod would copy the path of every one of these at each level on the way up.
    payload.issues.length = earlierIssues;
    return abandon(payload);
  };
  return { run };
}

/** Stops the checks and transforms above. `runFromTop` then replaces this issue with its own. */
function abandon(payload: ParsePayload): ParsePayload {
  return addIssue(payload, { code: 'custom', message: 'Too deep' });
}

/** Fitting can make a number match two options of `z.xor`. Then the one it matches as it is wins. */
export function runExclusive(twin: Runner, unfitted: Runner): Runner {
  const run: Run = (payload, ctx) => {
    const earlierIssues = payload.issues.length;
    return whenReady(twin.run(payload, ctx), (result) => {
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

/** Puts the parser of `z.withParser`, if the schema has one, in front of its twin. */
export function runParserFirst(fit: Fit, schema: $ZodType, twin: Runner): Runner {
  const parser = schema._zod.bag.validator as Parser | undefined;
  // A parser that `z.compile` made does what the schema does, and the twin does that and fits.
  if (!parser || 'definite' in parser) return twin;
  const run: Run = (payload, ctx) => {
    if (ctx.async || ctx.direction === 'backward' || ctx.skipChecks) return twin.run(payload, ctx);
    const nesting = nestingOf(ctx);
    const input = fit(payload.value, nesting);
    if (nesting.refusal) return abandon(payload);
    const output = parser(input);
    if (output === INVALID) return twin.run(payload, ctx);
    payload.value = output;
    return payload;
  };
  return { run };
}
