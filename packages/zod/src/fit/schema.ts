// `z.jsonum` and `z.jsonumJson` for zod 4, classic and mini alike. They subclass a lazy schema and
// a pipe, so `z.toJSONSchema` and other tools see the user's schema inside, not its twin.

import { createJsonum, JsonLimitError, JsonSyntaxError, stringify } from '@jsonum/core';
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
import { addReason, type Context, type Result, whenReady } from '../issues.ts';
import type { Base } from '../numbers/schema.ts';
import { FITS_TEXT, FITS_VALUE, fitted } from './plan.ts';
import { isTooDeep, MAX_DEPTH } from './values.ts';

/** Those of the schema inside, except that any parsed value may come in. */
export interface FittedInternals<Schema extends SomeType>
  extends $ZodTypeInternals<output<Schema>, unknown> {
  def: $ZodLazyDef<Schema>;
  optin: Schema['_zod']['optin'];
  optout: Schema['_zod']['optout'];
}

// Only what a plain number would misspell is wrapped, so most numbers cost nothing extra.
const literals = /* @__PURE__ */ createJsonum({ keep: 'spelling' });

export function valueClass(base: Base): (schema: SomeType) => unknown {
  const Schema = $constructor<$ZodLazy, $ZodLazyDef>(FITS_VALUE, (inst, def) => {
    base.init(inst as never, def as never);
    let twin: $ZodType | undefined;
    inst._zod.parse = (payload, ctx) => {
      twin ??= fitted(inst._zod.innerType, 'value');
      return runWithinLimit(payload, ctx, inst, twin);
    };
  });
  return (schema) => new Schema({ type: 'lazy', getter: () => schema, coerce: true } as never);
}

export function textClass(base: Base): (text: SomeType, schema: SomeType) => unknown {
  const Schema = $constructor<$ZodPipe, $ZodPipeDef>(FITS_TEXT, (inst, def) => {
    base.init(inst as never, def as never);
    const twin = fitted(def.out, 'text');
    const read = (payload: ParsePayload, ctx: Context): Result =>
      convertThen(payload, ctx, inst, literals.parse, twin);
    const write = (payload: ParsePayload, ctx: Context): Result =>
      convertThen(payload, ctx, inst, stringify, def.in);
    inst._zod.parse = (payload, ctx) =>
      ctx.direction === 'backward'
        ? whenReady(runWithinLimit(payload, ctx, inst, twin), (encoded) => write(encoded, ctx))
        : whenReady(def.in._zod.run(payload, ctx), (text) => read(text, ctx));
  });
  return (text, schema) =>
    new Schema({ type: 'pipe', in: text, out: schema, coerce: true } as never);
}

function runWithinLimit(
  payload: ParsePayload,
  ctx: Context,
  inst: $ZodType,
  twin: $ZodType,
): Result {
  if (!isTooDeep(payload.value)) return twin._zod.run(payload, ctx);
  const reason = `Nesting is deeper than ${MAX_DEPTH} levels, or circular`;
  return addReason(payload, ctx, inst, { code: 'too_deep', reason });
}

/** The middle of a pipe: converts the value for the next schema, and stops at any issue. */
function convertThen(
  payload: ParsePayload,
  ctx: Context,
  inst: $ZodType,
  convert: (value: never) => unknown,
  next: $ZodType,
): Result {
  try {
    if (payload.issues.length === 0) payload.value = convert(payload.value as never);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError || error instanceof JsonLimitError)) throw error;
    // The advice to raise a limit is left out, since there is no option for it here.
    const reason = error.message.replace(/; raise \w+ to allow it/, '');
    addReason(payload, ctx, inst, { code: error.code, reason });
  }
  if (payload.issues.length === 0) return next._zod.run(payload, ctx);
  payload.aborted = true;
  return payload;
}
