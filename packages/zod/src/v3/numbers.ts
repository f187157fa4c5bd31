// zod 3 has other internals than zod 4, and the two cannot nest, so it has a class of its own.

import {
  type DecimalClassOptions,
  type DecimalOptions,
  decimal,
  type ExactTypeOptions,
  type FloatOptions,
  type IntegerTypeOptions,
  int64,
  integer,
  type JsonNumber,
  JsonNumberError,
  type NumberInput,
  uint64,
} from '@jsonum/core';
import {
  INVALID,
  type IssueData,
  number,
  type ParseContext,
  type ParseInput,
  type ParseReturnType,
  type RawCreateParams,
  ZodType,
  type ZodTypeDef,
} from 'zod/v3';
import {
  type Bound,
  createBound,
  isMultiple,
  isWithin,
  passedBound,
  portable,
  toLimit,
  toNumberInput,
} from '../numbers/bounds.ts';
import {
  decode,
  type ExactType,
  exactKind,
  floatKind,
  isDecodable,
  type NumberKind,
} from '../numbers/kinds.ts';
import { checkZod } from './check-zod.ts';
import { budgetOf } from './context.ts';
import { refuseError, report } from './issues.ts';

type Params<Options> = Options & NonNullable<RawCreateParams>;
type Message = string | { message?: string | undefined };

interface Rule {
  readonly passes: (value: never) => boolean;
  readonly issue: IssueData;
}

interface NumberDef extends ZodTypeDef {
  readonly numberKind: NumberKind;
  readonly rules: readonly Rule[];
  /** The user's words for a value that the number type refuses. */
  readonly refusal: string | undefined;
}

/** A number schema for zod 3. Its bounds compare the number's value exactly. */
export class ZodJsonumNumber<Output> extends ZodType<Output, NumberDef, NumberInput> {
  _parse(input: ParseInput): ParseReturnType<Output> {
    const { numberKind, rules, refusal } = this._def;
    const ctx = this._getOrReturnCtx(input);
    if (!isDecodable(numberKind, input.data)) {
      const expected = numberKind.holds === 'bigint' ? 'bigint' : 'number';
      report(ctx, { code: 'invalid_type', expected, received: ctx.parsedType });
      return INVALID;
    }

    let value: Output;
    try {
      budgetOf(ctx).spend(numberKind.type, input.data);
      value = decode(numberKind, input.data) as Output;
    } catch (error) {
      const bound =
        error instanceof JsonNumberError && passedBound(numberKind.type, input.data, error);
      if (!bound) return refuseError(ctx, error, refusal);
      report(ctx, boundIssue(bound));
      return INVALID;
    }
    if (typeof value === 'object') value = sharedAtPath(value!, ctx) as Output;

    const broken = rules.filter(({ passes }) => !passes(value as never));
    for (const { issue } of broken) report(ctx, issue);
    return { status: broken.length > 0 ? 'dirty' : 'valid', value };
  }

  min(limit: NumberInput, message?: Message): ZodJsonumNumber<Output> {
    return this.gte(limit, message);
  }

  max(limit: NumberInput, message?: Message): ZodJsonumNumber<Output> {
    return this.lte(limit, message);
  }

  gte(limit: NumberInput, message?: Message): ZodJsonumNumber<Output> {
    return withBound(this, createBound('minimum', limit, true), message);
  }

  gt(limit: NumberInput, message?: Message): ZodJsonumNumber<Output> {
    return withBound(this, createBound('minimum', limit, false), message);
  }

  lte(limit: NumberInput, message?: Message): ZodJsonumNumber<Output> {
    return withBound(this, createBound('maximum', limit, true), message);
  }

  lt(limit: NumberInput, message?: Message): ZodJsonumNumber<Output> {
    return withBound(this, createBound('maximum', limit, false), message);
  }

  positive(message?: Message): ZodJsonumNumber<Output> {
    return this.gt(0, message);
  }

  nonnegative(message?: Message): ZodJsonumNumber<Output> {
    return this.gte(0, message);
  }

  negative(message?: Message): ZodJsonumNumber<Output> {
    return this.lt(0, message);
  }

  nonpositive(message?: Message): ZodJsonumNumber<Output> {
    return this.lte(0, message);
  }

  /** Divides exactly, except that two plain numbers are left to zod's own check. */
  multipleOf(divisor: NumberInput, message?: Message): ZodJsonumNumber<Output> {
    const unit = toLimit(divisor);
    const own = typeof unit === 'number' && number().multipleOf(unit);
    const passes = (value: unknown): boolean =>
      own && typeof value === 'number' ? own.safeParse(value).success : isMultiple(value, unit);
    const issue = { code: 'not_multiple_of', multipleOf: portable(unit) } as IssueData;
    return withRule(this, { passes, issue }, message);
  }
}

const decimalsByParse = /* @__PURE__ */ new WeakMap<object, Map<string, object>>();

/** An intersection merges two decimals into a plain object, so both sides must get the same one. */
function sharedAtPath(value: object, { common, path }: ParseContext): object {
  const decimals = decimalsByParse.get(common) ?? new Map<string, object>();
  decimalsByParse.set(common, decimals);
  const key = `${path} ${toNumberInput(value)}`;
  if (decimals.get(key)?.constructor !== value.constructor) decimals.set(key, value);
  return decimals.get(key)!;
}

function boundIssue({ side, limit, inclusive }: Bound): IssueData {
  const code = side === 'minimum' ? 'too_small' : 'too_big';
  // zod 3 has no words for a bigint that is too small, so every bound is reported as a number's.
  return { code, type: 'number', [side]: portable(limit), inclusive } as unknown as IssueData;
}

function withBound<Output>(
  schema: ZodJsonumNumber<Output>,
  bound: Bound,
  message?: Message,
): ZodJsonumNumber<Output> {
  const rule: Rule = { passes: (value) => isWithin(value, bound), issue: boundIssue(bound) };
  return withRule(schema, rule, message);
}

function withRule<Output>(
  { _def }: ZodJsonumNumber<Output>,
  { passes, issue }: Rule,
  words?: Message,
): ZodJsonumNumber<Output> {
  const message = typeof words === 'string' ? words : words?.message;
  const rules = [..._def.rules, { passes, issue: { ...issue, message } }];
  return new ZodJsonumNumber({ ..._def, rules });
}

function create<Output, Options>(
  params: Params<Options> | undefined,
  createKind: (options: Options) => NumberKind,
): ZodJsonumNumber<Output> {
  checkZod();
  const { errorMap, invalid_type_error, required_error, message, description, ...options } =
    (params ?? {}) as NonNullable<RawCreateParams>;
  // zod does not export the function that reads these, so one of its schemas is asked to.
  const { _def } = number({ errorMap, invalid_type_error, required_error, message, description });
  return new ZodJsonumNumber({
    errorMap: _def.errorMap,
    description,
    numberKind: createKind(options as Options),
    rules: [],
    refusal: message ?? invalid_type_error,
  });
}

/** Makes a schema of `JsonNumber`s, or of what the option `as` names. */
interface DecimalFactory {
  <Value extends object>(params: Params<DecimalClassOptions<Value>>): ZodJsonumNumber<Value>;
  (params: Params<DecimalOptions & { as: 'string' }>): ZodJsonumNumber<string>;
  (params?: Params<DecimalOptions & { as?: undefined }>): ZodJsonumNumber<JsonNumber>;
  (params?: Params<DecimalOptions>): ZodJsonumNumber<JsonNumber | string>;
}

/** Makes a schema of bigints, or of what the option `as` names. */
interface IntegerFactory {
  (params: Params<IntegerTypeOptions & { as: 'string' }>): ZodJsonumNumber<string>;
  (params: Params<IntegerTypeOptions & { as: 'number' }>): ZodJsonumNumber<number>;
  (params?: Params<IntegerTypeOptions & { as?: undefined }>): ZodJsonumNumber<bigint>;
  (params: Params<ExactTypeOptions> | undefined): ZodJsonumNumber<bigint | string>;
  (params: Params<IntegerTypeOptions> | undefined): ZodJsonumNumber<bigint | string | number>;
  // `ReturnType` and `Parameters` read the last signature, so it must stay this one.
  (params?: Params<ExactTypeOptions>): ZodJsonumNumber<bigint | string>;
}

function exactSchema<Made>(type: ExactType): Made {
  return ((params?: Params<IntegerTypeOptions>): unknown =>
    create(params, (options: IntegerTypeOptions) => exactKind(type, options))) as Made;
}

/**
 * A bigint from −2^63 to 2^63−1, read from a bare or a quoted number.
 *
 * @param params zod's messages or `errorMap`, with the options of `int64`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * z.jsonumInt64().parse('512281913614499841'); // 512281913614499841n
 */
export const jsonumInt64: IntegerFactory = /* @__PURE__ */ exactSchema(int64);

/**
 * A bigint from 0 to 2^64−1, read from a bare or a quoted number.
 *
 * @param params zod's messages or `errorMap`, with the options of `uint64`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * z.jsonumUint64({ as: 'string' }).parse(5); // '5'
 */
export const jsonumUint64: IntegerFactory = /* @__PURE__ */ exactSchema(uint64);

/**
 * A bigint of any size, read from a bare or a quoted number.
 *
 * @param params zod's messages or `errorMap`, with the options of `integer`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * z.jsonumInteger({ min: 0 }).parse('1e21'); // 1000000000000000000000n
 */
export const jsonumInteger: IntegerFactory = /* @__PURE__ */ exactSchema(integer);

/**
 * An exact decimal, such as money: a `JsonNumber`, or what `as` names.
 *
 * @param params zod's messages or `errorMap`, with the options of `decimal`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * z.jsonumDecimal({ precision: 12, places: 2 }).parse('10.5').text; // '10.50'
 */
export const jsonumDecimal: DecimalFactory = /* @__PURE__ */ exactSchema(decimal);

/**
 * The nearest double. For money use `jsonumDecimal`.
 *
 * @param params zod's messages or `errorMap`, with the options of `float`.
 * @throws `TypeError` for an unknown or invalid option.
 * @example
 * z.jsonumFloat().parse(parse('3.3333333333333333')); // 3.3333333333333335
 */
export function jsonumFloat(params?: Params<FloatOptions>): ZodJsonumNumber<number> {
  return create(params, floatKind);
}
