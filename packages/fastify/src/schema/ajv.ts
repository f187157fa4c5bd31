// Teaches Fastify's Ajv the formats of numbers, and to judge a stand-in by its exact value.

import { isMultipleOf, isPlainContainer, mayBeRounded } from '@jsonum/core/internal/values';
import type { FastifyInstance } from 'fastify';
import type { Internals, SchemaEnv } from '../internals.ts';
import { compare, isInfinite, type Numeric } from '../numbers.ts';
import { INTEGER_FORMATS } from './formats.ts';
import type { StandIns } from './stand-ins.ts';

interface Ajv {
  readonly opts: { code: { source?: boolean }; multipleOfPrecision?: number };
  readonly formats: Record<string, unknown>;
  readonly RULES: { rules: { rules: { keyword: string; definition: Keyword }[] }[] };
  addFormat(name: string, format: unknown): void;
}

type Check = (...args: unknown[]) => unknown;

interface Keyword {
  code?: (context: KeywordContext, ...rest: unknown[]) => void;
  validate?: Check;
  compile?: (...args: unknown[]) => Check;
  schema?: boolean;
  modifying?: boolean;
}

/** What Ajv gives a keyword that writes code. The unknown members are pieces of code. */
interface KeywordContext {
  readonly data: unknown;
  readonly schemaCode: unknown;
  error(...args: unknown[]): void;
  readonly it: { schemaPath: object };
  readonly gen: {
    const(name: string, code: unknown): unknown;
    scopeValue(kind: string, value: { ref: unknown }): unknown;
  };
}

/** Gives a double on which a keyword's own code comes to the verdict that `value` deserves. */
type Judge = (value: Numeric, exactOperand: Numeric, operand: number) => number;

const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'];

/** The stand-ins of each validation that is under way, by what Ajv was given as `rootData`. */
export const standInsByRoot: WeakMap<object, StandIns> = new WeakMap();

const extended = new WeakSet<Keyword>();

/** Without stand-ins the keywords work as before, so scopes without the plugin may share the Ajv. */
export function extendAjv(
  fastify: FastifyInstance,
  internals: Internals,
  formats: readonly string[],
): void {
  const options = internals.optionsOf(fastify);
  const { plugins, onCreate } = options.ajv;
  function extend(ajv: Ajv): void {
    internals.check('ajv', ajv);
    addFormats(ajv, formats);
    // Code that is saved to a file cannot call ours.
    if (!ajv.opts.code.source) extendKeywords(ajv, internals);
  }
  options.ajv = {
    ...options.ajv,
    plugins: [...plugins, extend],
    // Where Fastify has this option, it runs last, and the application's may add more keywords.
    onCreate(ajv: Ajv) {
      onCreate?.(ajv as never);
      extend(ajv);
    },
  };
}

/** The documents that a schema refers to. The application may have given them to Ajv alone. */
export function documentsOf(start: SchemaEnv | undefined): Record<string, unknown> {
  const documents: Record<string, unknown> = {};
  const roots = new Set(start && [start.root]);
  for (const { baseId, schema, refs } of roots) {
    if (baseId && schema !== start?.schema) documents[baseId] = schema;
    for (const [address, target] of Object.entries(refs)) {
      if (isPlainContainer(target)) {
        if (!address.includes('#')) documents[address] = target;
      } else if (typeof target === 'object') roots.add((target as SchemaEnv).root);
    }
  }
  return documents;
}

function addFormats(ajv: Ajv, chosen: readonly string[]): void {
  for (const name of [...INTEGER_FORMATS, 'decimal', ...chosen]) {
    if (ajv.formats[name]) continue;
    ajv.addFormat(name, INTEGER_FORMATS.includes(name) ? integerFormat(name) : true);
  }
}

/** The ends of a 64-bit range lie between doubles, so there the number type checks them. */
function integerFormat(name: string): object {
  const bits = Number(name.replace(/\D+/, ''));
  const isSigned = name[0] !== 'u';
  const end = bits === 64 ? Infinity : 2 ** (isSigned ? bits - 1 : bits);
  const min = isSigned ? -end : 0;
  return {
    type: 'number',
    validate: (value: number) => Number.isInteger(value) && value >= min && value < end,
  };
}

function extendKeywords(ajv: Ajv, internals: Internals): void {
  for (const { keyword, definition } of ajv.RULES.rules.flatMap(({ rules }) => rules)) {
    if (extended.has(definition)) continue;
    extended.add(definition);
    if (!definition.code) revealTo(definition);
    else if (BOUNDS.includes(keyword)) judgeWith(definition, internals, judgeBound);
    else if (keyword === 'multipleOf')
      judgeWith(
        definition,
        internals,
        judgeMultiple,
        ajv.opts.multipleOfPrecision ? mayBeRounded : undefined,
      );
  }
}

function judgeBound(value: Numeric, exactBound: Numeric, bound: number): number {
  const side = compare(value, exactBound);
  return side === 0 ? bound : side * Infinity;
}

function judgeMultiple(value: Numeric, exactDivisor: Numeric, divisor: number): number {
  if (isInfinite(value) || isInfinite(exactDivisor)) return divisor / 2;
  return isMultipleOf(`${value}`, `${exactDivisor}`) ? 0 : divisor / 2;
}

/** The keyword keeps its own code, and so its place among the others and its errors. */
function judgeWith(
  keyword: Keyword,
  internals: Internals,
  judge: Judge,
  applies = (_data: number): boolean => true,
): void {
  function toJudged(root: object, data: number, operand: number): number {
    const standIns = standInsByRoot.get(root);
    // Under `$data` the operand comes from the request, and may be anything.
    if (!standIns || !Number.isFinite(operand)) return data;
    const value = standIns.valueFor(data);
    if (value === undefined || !applies(data)) return data;
    return judge(value, standIns.valueFor(operand) ?? operand, operand);
  }

  const { code } = keyword;
  keyword.code = (context, ...rest) => {
    internals.check('keywordContext', context);
    const { gen, data, schemaCode, it } = context;
    // Ajv's class for code, which cannot be imported from here.
    const Code = it.schemaPath.constructor as new (pieces: unknown[]) => unknown;
    const name = gen.scopeValue('func', { ref: toJudged });
    const call = new Code([name, '(rootData, ', data, ', ', schemaCode, ')']);
    const judged = { data: gen.const('judged', call), error: context.error.bind(context) };
    code!(Object.assign(Object.create(context), judged), ...rest);
  };
}

/** A keyword that the application wrote as a function gets the exact values, as a handler does. */
function revealTo(keyword: Keyword): void {
  const { validate, compile, modifying } = keyword;
  // A proxy also passes on the `errors` that the function sets on itself.
  const reveal = (check: Check, dataIndex: number): Check =>
    new Proxy(check, {
      apply(target, self, args) {
        const standIns = standInsByRoot.get(args.at(-1)?.rootData);
        const data = args[dataIndex];
        // A keyword that changes a container needs the real one.
        if (standIns && !(modifying && isPlainContainer(data)))
          args[dataIndex] = exactCopy(data, standIns);
        return Reflect.apply(target, self, args);
      },
    });
  if (validate) keyword.validate = reveal(validate, keyword.schema === false ? 0 : 1);
  if (compile) {
    keyword.compile = function (this: unknown, ...args) {
      return reveal(compile.apply(this, args), 0);
    };
  }
}

/** `copies` ends a cycle: each part that @fastify/multipart puts in a body refers back to it. */
function exactCopy(data: unknown, standIns: StandIns, copies = new Map<object, object>()): unknown {
  if (!isPlainContainer(data)) return standIns.valueFor(data) ?? data;
  if (copies.has(data)) return copies.get(data);
  // Spreading makes `__proto__` an own key, which can then be assigned.
  const copy = (Array.isArray(data) ? [...data] : { ...data }) as Record<string, unknown>;
  copies.set(data, copy);
  for (const key of Object.keys(copy)) copy[key] = exactCopy(copy[key], standIns, copies);
  return copy;
}
