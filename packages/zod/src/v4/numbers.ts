// The number schemas for zod 4, classic and mini alike. Each is a subclass with its own `parse`:
// a codec or a preprocessor would lose `.min()`, and a patched instance is lost when zod clones it.

import type {
  DecimalClassOptions,
  DecimalOptions,
  ExactTypeOptions,
  IntegerTypeOptions,
  NumberInput,
} from '@jsonum/core';
import {
  $constructor,
  type $ZodErrorMap,
  type $ZodType,
  type $ZodTypeDef,
  type ParsePayload,
} from 'zod/v4/core';
import {
  decode,
  type ExactType,
  exactKind,
  isDecodable,
  isHeld,
  type NumberKind,
} from '../numbers/kinds.ts';
import { checkZod } from './check-zod.ts';
import { exactCheck } from './checks.ts';
import { budgetOf, type Context } from './context.ts';
import { addIssue, addRefusal } from './issues.ts';
import { installJsonSchema } from './json-schema.ts';

export interface ErrorParams {
  error?: string | $ZodErrorMap | undefined;
  /** @deprecated Use `error`. */
  message?: string | undefined;
}

/** A core type's options with zod's `error`, or just the message. */
export type Params<Options> = string | (Options & ErrorParams);

/** The options that make a decimal schema hold instances of a class. */
export type ClassParams<Value> = DecimalClassOptions<Value> & ErrorParams;

/** Makes a `Schema`, or a `Text` under `as: 'string'`. Each entry adds the signature for a class. */
export interface DecimalSchemaFactory<Schema, Text> {
  (params: DecimalOptions & ErrorParams & { as: 'string' }): Text;
  (params?: Params<DecimalOptions & { as?: undefined }>): Schema;
  (params?: Params<DecimalOptions>): Schema | Text;
}

/** Makes a `Schema`, a `Text` under `as: 'string'`, or a `Plain` under `as: 'number'`. */
export interface IntegerSchemaFactory<Schema, Text, Plain> {
  (params: IntegerTypeOptions & ErrorParams & { as: 'string' }): Text;
  (params: IntegerTypeOptions & ErrorParams & { as: 'number' }): Plain;
  (params?: Params<IntegerTypeOptions & { as?: undefined }>): Schema;
  (params: Params<ExactTypeOptions> | undefined): Schema | Text;
  (params: Params<IntegerTypeOptions> | undefined): Schema | Text | Plain;
  // `ReturnType` and `Parameters` read the last signature, so it must stay this one.
  (params?: Params<ExactTypeOptions>): Schema | Text;
}

export interface NumberDef extends $ZodTypeDef {
  readonly numberKind: NumberKind;
  readonly format?: string;
}

/** Any of zod's schema classes. */
export interface Base {
  init(inst: never, def: never): void;
}

type NumberClass = new (def: NumberDef) => $ZodType;

export function numberClass(
  name: string,
  base: Base,
  addMethods?: (inst: never) => void,
): NumberClass {
  checkZod();
  return $constructor<$ZodType, NumberDef>(name, (inst, def) => {
    const checks = def.checks?.map((check) => exactCheck(check, def.numberKind)) ?? [];
    base.init(inst as never, { ...def, checks } as never);
    inst._zod.parse = (payload, ctx) => convert(payload, ctx, inst, def.numberKind);
    installJsonSchema(inst, def.numberKind);
    addMethods?.(inst as never);
  });
}

export function numberDef<Options>(
  params: Params<Options> | undefined,
  createKind: (options: Options) => NumberKind,
): NumberDef {
  const given = typeof params === 'string' ? { error: params } : (params ?? {});
  const { message, error = message, ...options } = given as ErrorParams;
  const numberKind = createKind(options as Options);
  const { holds, type } = numberKind;
  return {
    type: holds === 'JsonNumber' || holds === 'instance' ? 'custom' : holds,
    numberKind,
    // Without this, `z.compile` would test the bare type and never call our `parse`.
    coerce: true,
    ...(error !== undefined && { error: typeof error === 'string' ? () => error : error }),
    ...(type.name.endsWith('64') && { format: type.name }),
    ...(type.name.endsWith('64') && holds === 'bigint' && { check: 'bigint_format' }),
  } as NumberDef;
}

/** A factory of schemas for a core type. What the type's options make it hold picks the class. */
export function exactSchema<Factory>(
  type: ExactType,
  classes: Partial<Record<NumberKind['holds'], NumberClass>>,
): Factory {
  return ((params?: Params<IntegerTypeOptions>): unknown => {
    const def = numberDef<IntegerTypeOptions>(params, (options) => exactKind(type, options));
    const Class = classes[def.numberKind.holds]!;
    return new Class(def);
  }) as Factory;
}

function convert(
  payload: ParsePayload,
  ctx: Context,
  inst: $ZodType,
  kind: NumberKind,
): ParsePayload {
  const input = payload.value as NumberInput;
  const isEncoding = ctx.direction === 'backward';
  // Encoding takes only what decoding gives, so that a union picks the option it picked before.
  if (!(isEncoding ? isHeld(kind, input) : isDecodable(kind, input))) {
    const expected = isEncoding ? (kind.Class?.name ?? kind.holds) : kind.type.name;
    return addIssue(payload, { expected, code: 'invalid_type', inst });
  }
  try {
    budgetOf(ctx).spend(kind.type, input);
    payload.value = isEncoding ? kind.type.encode(input) : decode(kind, input);
    return payload;
  } catch (error) {
    return addRefusal(payload, ctx, inst, error, kind);
  }
}
