// The methods that classic zod's own classes cannot supply.

import { JsonNumber, type NumberInput } from '@jsonum/core';
import { ZodDefault, type ZodType } from 'zod/v4';
import {
  _gt,
  _gte,
  _lt,
  _lte,
  $constructor,
  type $ZodCheck,
  type $ZodCheckGreaterThanParams,
  type $ZodCheckLessThanParams,
  type $ZodDefaultDef,
} from 'zod/v4/core';
import { portable } from '../numbers/bounds.ts';
import { addMultipleOf, type MultipleOfMethod } from '../v4/checks.ts';

type MinParams = string | $ZodCheckGreaterThanParams;
type MaxParams = string | $ZodCheckLessThanParams;

/** Exact comparisons of the number's value. A string is a JSON number literal, such as `'0.01'`. */
export interface BoundMethods extends MultipleOfMethod {
  min(limit: NumberInput, params?: MinParams): this;
  gte(limit: NumberInput, params?: MinParams): this;
  gt(limit: NumberInput, params?: MinParams): this;
  max(limit: NumberInput, params?: MaxParams): this;
  lte(limit: NumberInput, params?: MaxParams): this;
  lt(limit: NumberInput, params?: MaxParams): this;
  positive(params?: MinParams): this;
  nonnegative(params?: MinParams): this;
  negative(params?: MaxParams): this;
  nonpositive(params?: MaxParams): this;
}

export function addBoundMethods(inst: ZodType): void {
  const method =
    (createCheck: (limit: never, params: never) => $ZodCheck) =>
    (limit: NumberInput, params?: unknown): ZodType => {
      const exact = typeof limit === 'string' ? new JsonNumber(limit) : limit;
      return inst.check(createCheck(exact as never, params as never) as $ZodCheck<unknown>);
    };
  const [gt, gte, lt, lte] = [method(_gt), method(_gte), method(_lt), method(_lte)];
  addMultipleOf(inst);
  Object.assign(inst, {
    gt,
    gte,
    lt,
    lte,
    min: gte,
    max: lte,
    positive: (params?: MinParams) => gt(0, params),
    nonnegative: (params?: MinParams) => gte(0, params),
    negative: (params?: MaxParams) => lt(0, params),
    nonpositive: (params?: MaxParams) => lte(0, params),
  });
}

/** `z.toJSONSchema` throws on a bigint default, so it is shown the same default in portable form. */
const BigIntDefault = /* @__PURE__ */ $constructor<ZodDefault, $ZodDefaultDef>(
  'JsonumDefault',
  (inst, def) => {
    ZodDefault.init(inst, def);
    const shown = {
      type: 'default',
      innerType: def.innerType,
      get defaultValue(): unknown {
        return portable(def.defaultValue as bigint);
      },
    } as const;
    // Up to zod 4.2 only a schema's parent is described. Later, the hook runs and then the parent.
    inst._zod.parent = new ZodDefault(shown as $ZodDefaultDef<ZodType>);
    inst._zod.processJSONSchema = (ctx, json) => {
      ctx.seen.get(inst)!.ref = def.innerType;
      json.default = shown.defaultValue;
    };
  },
);

export function addBigIntDefault(inst: ZodType): void {
  const withDefault = (value: bigint | (() => bigint)): ZodDefault =>
    new BigIntDefault({
      type: 'default',
      innerType: inst,
      get defaultValue(): bigint {
        return typeof value === 'function' ? value() : value;
      },
    });
  Object.assign(inst, { default: withDefault });
}
