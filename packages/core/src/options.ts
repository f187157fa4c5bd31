import {
  BOOLEAN,
  checkOptions,
  oneOf,
  orFunction,
  type Rule,
  wholeNumber,
} from './check-options.ts';
import { engineStringify } from './engine.ts';
import { compileFields, type FieldsOption } from './fields/fields.ts';
import type { Position } from './fields/position.ts';
import { compileNames, type Names } from './names/names.ts';
import { IDS, NAMES, type NameOptions } from './names/options.ts';
import { MAX_DIGITS } from './numbers/decimal.ts';
import type { NumberClass } from './numbers/number-class.ts';
import type { Path } from './paths/path.ts';

// biome-ignore lint/suspicious/noExplicitAny: the native signatures use it, and ours must drop in
export type Untyped = any;

export type Reviver = (
  this: Untyped,
  key: string,
  value: Untyped,
  context: { source?: string },
) => Untyped;
export type Replacer =
  ((this: Untyped, key: string, value: Untyped) => Untyped) | readonly (string | number)[];

/** What counts as valid text. The text tools take these too. */
export interface ScanOptions {
  /** Whether the last of two equal keys wins, or they are an error. Default: `'last'`. */
  duplicateKeys?: 'last' | 'error' | undefined;
  /** Allows comments and trailing commas, as tsconfig files have them. Default: `false`. */
  jsonc?: boolean | undefined;
  /** Reads bare `NaN`, `Infinity` and `-Infinity`. Default: `false`. */
  allowNonFinite?: boolean | undefined;
  /** The deepest nesting allowed. Default: 1,000. */
  maxDepth?: number | undefined;
  /** The longest number allowed, in characters. Default: 10,000. */
  maxNumberLength?: number | undefined;
}

type Converter =
  'JsonNumber' | 'string' | 'number' | 'error' | ((text: string, path: Path) => unknown);

export interface ParseOptions extends ScanOptions, NameOptions {
  /**
   * Which literals do not become plain numbers: those whose value is at risk (the default), also
   * those that would print back differently, or all.
   */
  keep?: 'value' | 'spelling' | 'all' | undefined;
  /** What a kept integer literal becomes. Default: `'bigint'`. */
  integers?: 'bigint' | Converter | undefined;
  /** What any other kept literal becomes. Default: `'JsonNumber'`. */
  decimals?: Converter | undefined;
  /** Number types by path pattern or from a schema. They win over `keep`, `integers` and `decimals`. */
  fields?: FieldsOption | undefined;
  /** As in `JSON.parse`, with `context.source` on every runtime. */
  reviver?: Reviver | undefined;
}

export interface StringifyOptions extends NameOptions {
  /** As in `JSON.stringify`. It sees a bigint or a `JsonNumber` itself. */
  replacer?: Replacer | null | undefined;
  space?: string | number | undefined;
  /** Which bigints and `JsonNumber`s are written as strings. Default: `'never'`. */
  quote?: 'never' | 'unsafe' | 'always' | undefined;
  /** Number types by path pattern or from a schema. */
  fields?: FieldsOption | undefined;
  /** What NaN and the infinities become. Default: `'null'`. */
  nonFinite?: 'null' | 'string' | 'bare' | 'error' | undefined;
  /** Significant digits for plain numbers that are not integers. */
  precision?: number | undefined;
  /** Classes such as `Decimal`, whose instances are written as bare numbers. */
  numberClasses?: readonly NumberClass[] | undefined;
  sortKeys?: boolean | undefined;
  /** Escapes `<`, `>`, `&`, U+2028 and U+2029. */
  escapeHtml?: boolean | undefined;
  /** The deepest nesting allowed. Default: 1,000. */
  maxDepth?: number | undefined;
}

/** One object may hold the options of both `parse` and `stringify`, and serves either. */
export interface JsonumOptions extends ParseOptions, StringifyOptions {}

/** Options that have been checked and compiled. */
export interface Settings extends JsonumOptions {
  readonly maxDepth: number;
  readonly maxNumberLength: number;
  /** What a kept literal becomes: `integers` and `decimals`, or else their defaults. */
  readonly keptIntegers: 'bigint' | Converter;
  readonly keptDecimals: Converter;
  /** `ids` and `money`, if either is on. */
  readonly names?: Names | undefined;
  /** The position of the document's root by `fields` alone. */
  readonly typedRoot?: Position | undefined;
  /** The position of the document's root, if `fields`, `ids` or `money` give any. */
  readonly root?: Position | undefined;
  /** One level of indentation. */
  readonly gap: string;
}

const isFunction = (value: unknown): boolean => typeof value === 'function';
const CONVERTERS = ['JsonNumber', 'string', 'number', 'error'];

export const RULES: Readonly<Record<keyof JsonumOptions, Rule>> = {
  ids: IDS,
  money: NAMES,
  keep: oneOf('value', 'spelling', 'all'),
  integers: orFunction(oneOf('bigint', ...CONVERTERS)),
  decimals: orFunction(oneOf(...CONVERTERS)),
  fields: [
    'an object of number types',
    (value: unknown) => value && {}.toString.call(value) === '[object Object]',
  ],
  reviver: ['a function', isFunction],
  duplicateKeys: oneOf('last', 'error'),
  jsonc: BOOLEAN,
  allowNonFinite: BOOLEAN,
  maxDepth: wholeNumber(0),
  maxNumberLength: wholeNumber(1),
  replacer: orFunction(['an array', (value: unknown) => value === null || Array.isArray(value)]),
  space: [
    'a string or a number',
    (value: unknown) => typeof value === 'string' || typeof value === 'number',
  ],
  quote: oneOf('never', 'unsafe', 'always'),
  nonFinite: oneOf('null', 'string', 'bare', 'error'),
  precision: wholeNumber(1, 100),
  numberClasses: [
    'an array of classes',
    (value: unknown) => Array.isArray(value) && value.every(isFunction),
  ],
  sortKeys: BOOLEAN,
  escapeHtml: BOOLEAN,
};

/** The deepest nesting allowed, unless the option `maxDepth` says otherwise. */
export const MAX_DEPTH = 1000;

export const DEFAULTS: Settings = {
  maxDepth: MAX_DEPTH,
  maxNumberLength: MAX_DIGITS,
  keptIntegers: 'bigint',
  keptDecimals: 'JsonNumber',
  gap: '',
};

/** Checks options, and lays those that are defined over `base`. */
export function compile(options: JsonumOptions, base: Settings = DEFAULTS): Settings {
  checkOptions(options, RULES);
  // On Node 20, adding a key to a copy made by spreading takes longer than parsing a small message.
  const settings: Writable<Settings> = Object.assign({} as Settings, base);
  for (const name of Object.keys(options)) {
    const value = options[name as keyof JsonumOptions];
    if (value !== undefined) (settings as Untyped)[name] = value;
  }
  if (options.space !== undefined) settings.gap = gapOf(options.space);
  if (options.fields) settings.typedRoot = compileFields(options.fields);
  if (options.ids !== undefined || options.money) settings.names = compileNames(settings);
  settings.root = rootNamed('', settings);
  // What was asked for by name wins over how `ids` reads.
  const { ids, keep, integers, decimals } = settings;
  settings.keptIntegers = integers ?? (ids && keep !== 'all' ? 'string' : 'bigint');
  settings.keptDecimals = decimals ?? (ids && !keep ? 'number' : 'JsonNumber');
  return settings;
}

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** The root's position, for a document that was cut from under the key `name` of a larger one. */
export function rootNamed(name: string, { names, typedRoot }: Settings): Position | undefined {
  return names ? names.at(name, typedRoot) : typedRoot;
}

/** Whether a number's place can change how it is read. Under `ids` alone only writing depends on it. */
export function readsByPosition({ root, typedRoot, money }: Settings): boolean {
  return !!(root && (typedRoot || money?.length));
}

/** Asks the engine what a `space` argument means, so that its clamping and coercion apply. */
export function gapOf(space: unknown): string {
  return engineStringify([0], null, space as string).slice(2, -3);
}
