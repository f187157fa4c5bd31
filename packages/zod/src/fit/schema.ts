// `z.jsonum` and `z.jsonumJson` for zod 4, classic and mini alike. They subclass a lazy schema and
// a pipe, so `z.toJSONSchema` and other tools see the user's schema inside, not its twin.

import { createJsonum, JsonLimitError, JsonSyntaxError, parse, stringify } from '@jsonum/core';
import {
  $constructor,
  type $ZodLazy,
  type $ZodLazyDef,
  type $ZodPipe,
  type $ZodPipeDef,
  type $ZodType,
  type $ZodTypeInternals,
  type output,
  type ParsePayload,
  type SomeType,
} from 'zod/v4/core';
import { addReason, type Context, type Result, type Run, whenReady } from '../issues.ts';
import type { Base } from '../numbers/schema.ts';
import { FITS_TEXT, FITS_VALUE, fitted } from './plan.ts';
import { mayHoldDecimal } from './search.ts';
import { isTooDeep, MAX_DEPTH } from './values.ts';

/** Those of the schema inside, except that any parsed value may come in. */
export interface FittedInternals<Schema extends SomeType>
  extends $ZodTypeInternals<output<Schema>, unknown> {
  def: $ZodLazyDef<Schema>;
  optin: Schema['_zod']['optin'];
  optout: Schema['_zod']['optout'];
}

const spelling = /* @__PURE__ */ createJsonum({ keep: 'spelling' });

const STACK_OVERFLOW = /^(Maximum call stack size exceeded|too much recursion)/;

export function valueClass(base: Base): (schema: SomeType) => unknown {
  const Schema = $constructor<$ZodLazy, $ZodLazyDef>(FITS_VALUE, (inst, def) => {
    base.init(inst as never, def as never);
    let twin: Run | undefined;
    inst._zod.parse = (payload, ctx) => {
      twin ??= guarded(inst, fitted(inst._zod.innerType, 'value'));
      return isTooDeep(payload.value) ? addTooDeep(payload, ctx, inst) : twin(payload, ctx);
    };
  });
  return (schema) => new Schema({ type: 'lazy', getter: () => schema, coerce: true } as never);
}

export function textClass(base: Base): (text: SomeType, schema: SomeType) => unknown {
  const Schema = $constructor<$ZodPipe, $ZodPipeDef>(FITS_TEXT, (inst, def) => {
    base.init(inst as never, def as never);
    const twin = guarded(inst, fitted(def.out, 'text'));
    const checkText: Run = (payload, ctx) => def.in._zod.run(payload, ctx);
    let read: typeof parse | undefined;

    const decode: Run = (payload, ctx) =>
      whenReady(checkText(payload, ctx), (text) => {
        // The default parse is faster and as exact. Only a decimal cares how a number was written.
        read ??= mayHoldDecimal(def.out) ? spelling.parse : parse;
        return convertThen(text, ctx, inst, read, twin);
      });
    const encode: Run = (payload, ctx) =>
      whenReady(
        isTooDeep(payload.value) ? addTooDeep(payload, ctx, inst) : twin(payload, ctx),
        (value) => convertThen(value, ctx, inst, stringify, checkText),
      );
    inst._zod.parse = (payload, ctx) =>
      ctx.direction === 'backward' ? encode(payload, ctx) : decode(payload, ctx);
  });
  return (text, schema) =>
    new Schema({ type: 'pipe', in: text, out: schema, coerce: true } as never);
}

function addTooDeep(payload: ParsePayload, ctx: Context, inst: $ZodType): ParsePayload {
  const reason = `Nesting is deeper than ${MAX_DEPTH} levels, or circular`;
  return addReason(payload, ctx, inst, { code: 'too_deep', reason });
}

/** zod spends many frames on each level of some recursive schemas, and runs out within the limit. */
function guarded(inst: $ZodType, twin: $ZodType): Run {
  return (payload, ctx) => {
    try {
      return twin._zod.run(payload, ctx);
    } catch (error) {
      if (!(error instanceof Error && STACK_OVERFLOW.test(error.message))) throw error;
      const reason = 'Nesting is too deep for this schema';
      return addReason(payload, ctx, inst, { code: 'too_deep', reason });
    }
  };
}

/** The middle of a pipe: converts the value for the next schema, and stops at any issue. */
function convertThen(
  payload: ParsePayload,
  ctx: Context,
  inst: $ZodType,
  convert: (value: never) => unknown,
  next: Run,
): Result {
  try {
    if (payload.issues.length === 0) payload.value = convert(payload.value as never);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError || error instanceof JsonLimitError)) throw error;
    // The advice to raise a limit is left out, since there is no option for it here.
    const reason = error.message.replace(/; raise \w+ to allow it/, '');
    addReason(payload, ctx, inst, { code: error.code, reason });
  }
  if (payload.issues.length === 0) return next(payload, ctx);
  payload.aborted = true;
  return payload;
}
