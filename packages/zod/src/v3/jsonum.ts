// `z.jsonum` and `z.jsonumJson` for zod 3. They subclass a lazy schema and a pipeline, so tools that
// read schemas see the user's own inside, not its replica.

import {
  type ParseInput,
  type ParseReturnType,
  string,
  ZodFirstPartyTypeKind,
  ZodLazy,
  type ZodLazyDef,
  ZodPipeline,
  type ZodString,
  type ZodType,
  type ZodTypeAny,
} from 'zod/v3';
import type { AnyInput } from '../fit/fits.ts';
import { parseSpelling, refusalOfText } from '../fit/text.ts';
import { checkZod } from './check-zod.ts';
import { refuse } from './issues.ts';
import { fitted } from './plan.ts';
import { parseFromTop } from './run.ts';

export interface ZodJsonum<Schema extends ZodTypeAny = ZodTypeAny>
  extends ZodType<Schema['_output'], ZodLazyDef<Schema>, AnyInput> {
  unwrap(): Schema;
}

class FittedValue extends ZodLazy<ZodTypeAny> {
  readonly fits = 'value';

  override _parse(input: ParseInput): ParseReturnType<unknown> {
    return parseFromTop(fitted(this.schema, 'value'), this._getOrReturnCtx(input));
  }

  unwrap(): ZodTypeAny {
    return this.schema;
  }
}

class FittedText extends ZodPipeline<ZodString, ZodTypeAny> {
  readonly fits = 'text';

  override _parse(input: ParseInput): ParseReturnType<unknown> {
    if (typeof input.data !== 'string') return this._def.in._parse(input);
    const ctx = this._getOrReturnCtx(input);
    let data: unknown;
    try {
      data = parseSpelling(input.data);
    } catch (error) {
      return refuse(ctx, refusalOfText(error, input.data));
    }
    return parseFromTop(fitted(this._def.out, 'text'), { ...ctx, data });
  }
}

/**
 * Fits a losslessly parsed value to a schema: each number takes the type the schema asks for.
 *
 * @param schema Any schema. It is not changed.
 * @example
 * z.jsonum(z.object({ id: z.bigint() })).parse(parse('{"id":5}')); // { id: 5n }
 */
export function jsonum<Schema extends ZodTypeAny>(schema: Schema): ZodJsonum<Schema> {
  checkZod();
  const { ZodLazy: typeName } = ZodFirstPartyTypeKind;
  return new FittedValue({ typeName, getter: () => schema }) as unknown as ZodJsonum<Schema>;
}

/**
 * Decodes JSON text into a schema, reading each number from its literal.
 *
 * @param schema Any schema. Text that is not JSON is an issue.
 * @example
 * z.jsonumJson(z.object({ id: z.bigint() })).parse('{"id":5}'); // { id: 5n }
 */
export function jsonumJson<Schema extends ZodTypeAny>(
  schema: Schema,
): ZodPipeline<ZodString, Schema> {
  checkZod();
  const { ZodPipeline: typeName } = ZodFirstPartyTypeKind;
  return new FittedText({ typeName, in: string(), out: schema }) as unknown as ZodPipeline<
    ZodString,
    Schema
  >;
}
