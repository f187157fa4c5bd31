// `z.jsonum` and `z.jsonumJson` for zod 4, classic and mini alike. They subclass a lazy schema and
// a pipe, so `z.toJSONSchema` and other tools see the user's schema inside, not its replica.

import { stringify } from '@jsonum/core';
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
import type { AnyInput } from '../fit/fits.ts';
import { parseSpelling, parseValues, refusalOfText } from '../fit/text.ts';
import { checkZod } from './check-zod.ts';
import type { Context } from './context.ts';
import { addReason, type Result, type Run, whenReady } from './issues.ts';
import type { Base } from './numbers.ts';
import { FITS_TEXT, FITS_VALUE, fitted } from './plan.ts';
import { runFromTop } from './run.ts';
import { mayHoldDecimal } from './search.ts';

/** Those of the schema inside, except that any parsed value may come in. */
export interface FittedInternals<Schema extends SomeType>
  extends $ZodTypeInternals<output<Schema>, AnyInput> {
  def: $ZodLazyDef<Schema>;
  optin: Schema['_zod']['optin'];
  optout: Schema['_zod']['optout'];
}

export function valueClass(base: Base): (schema: SomeType) => unknown {
  checkZod();
  const Schema = $constructor<$ZodLazy, $ZodLazyDef>(FITS_VALUE, (inst, def) => {
    base.init(inst as never, def as never);
    inst._zod.parse = runFromTop(inst, fitted(def.getter(), 'value'));
  });
  return (schema) => new Schema({ type: 'lazy', getter: () => schema, coerce: true } as never);
}

export function textClass(base: Base): (text: SomeType, schema: SomeType) => unknown {
  checkZod();
  const Schema = $constructor<$ZodPipe, $ZodPipeDef>(FITS_TEXT, (inst, def) => {
    base.init(inst as never, def as never);
    const replica = runFromTop(inst, fitted(def.out, 'text'));
    const checkText: Run = (payload, ctx) => def.in._zod.run(payload, ctx);
    let read: ((text: string) => unknown) | undefined;

    const decode: Run = (payload, ctx) =>
      whenReady(checkText(payload, ctx), (text) => {
        // The default parse is faster and as exact. Only a decimal cares how a number was written.
        read ??= mayHoldDecimal(def.out) ? parseSpelling : parseValues;
        return convertThen(text, ctx, inst, read, replica);
      });
    const encode: Run = (payload, ctx) =>
      whenReady(replica(payload, ctx), (value) =>
        convertThen(value, ctx, inst, stringify, checkText),
      );
    inst._zod.parse = (payload, ctx) =>
      ctx.direction === 'backward' ? encode(payload, ctx) : decode(payload, ctx);
  });
  return (text, schema) =>
    new Schema({ type: 'pipe', in: text, out: schema, coerce: true } as never);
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
    addReason(payload, ctx, inst, refusalOfText(error, payload.value));
  }
  if (payload.issues.length === 0) return next(payload, ctx);
  payload.aborted = true;
  return payload;
}
