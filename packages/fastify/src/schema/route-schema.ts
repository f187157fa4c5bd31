// What is known of one schema of a route, worked out once.

import { type Fields, isJsonNumber, type Jsonum, type NumberType } from '@jsonum/core';
import { compileFields, isPlainContainer, mayBeRounded } from '@jsonum/core/adapter';
import { fromJsonSchema, type SchemaOptions } from '@jsonum/core/schema';
import { type Formats, isByValue, isFloat } from './formats.ts';

export type Position = NonNullable<ReturnType<typeof compileFields>>;
export type Field = NonNullable<Position['field']>;

type Shared = Record<string, unknown>;

/** Stands where a pattern of the option `fields` has already given a value its type. */
export const ALREADY_TYPED: NumberType = {
  name: 'number',
  decode: (input) => input,
  encode: (value) => value,
};

/** How a body with this schema is read, given the patterns of the option `fields`. */
interface Reading {
  readonly fields: Fields | undefined;
  readonly root: Position | undefined;
}

export class RouteSchema {
  readonly formats: Formats;
  readonly root: Position | undefined;
  /** Every number that the schema mentions, such as its bounds. */
  readonly numbers = new Set<number>();
  /** Whether any number has a type beyond its value. */
  readonly hasFormats: boolean;
  /** Whether a type may change how a plain number is written. */
  readonly spellsNumbers: boolean;
  private readonly schema: unknown;
  private readonly shared: Shared;
  private readonly needsSpelling: boolean;
  private readonly readings = new WeakMap<Fields, Reading>();
  private readonly rootsByBody = new WeakMap<object, Position | undefined>();

  constructor(schema: unknown, shared: Shared, formats: Formats) {
    this.schema = schema;
    this.shared = shared;
    this.formats = formats;
    this.root = this.rootOf({ formats: formats.types });

    const names = new Set<unknown>();
    for (const value of valuesIn(schema, shared)) {
      if (typeof value === 'number') this.numbers.add(value);
      if (!isPlainContainer(value)) continue;
      for (const name of [value.type, value.format].flat()) names.add(name);
    }
    const spellings = Object.entries(formats.spellings).filter(([name]) => names.has(name));
    this.hasFormats = spellings.length > 0;
    this.spellsNumbers = spellings.some(([name]) => formats.spellsNumbers(name));
    this.needsSpelling = spellings.some(([, type]) => type);
  }

  /** Parses a body. Its numbers get their types later, once Ajv has seen them. */
  read(text: string, parse: Jsonum['parse'], chosen: Fields | undefined): unknown {
    const patterns = chosen ?? NO_FIELDS;
    if (!this.readings.has(patterns)) this.readings.set(patterns, this.readingOf(patterns));
    const { fields, root } = this.readings.get(patterns)!;
    let body = parse(text, fields && { fields });
    if (this.hasFormats && hasLargeDouble(body))
      body = withLiterals(body, parse(text, AS_LITERALS), root);
    if (root !== this.root && isPlainContainer(body)) this.rootsByBody.set(body, root);
    return body;
  }

  /** The position of a value that is to be validated. */
  rootFor(data: unknown): Position | undefined {
    return this.rootsByBody.get(data as object) ?? this.root;
  }

  private readingOf(patterns: Fields): Reading {
    const { types, spellings } = this.formats;
    const typed = Object.keys(patterns).map((pattern) => [pattern, ALREADY_TYPED]);
    return {
      fields: this.needsSpelling
        ? this.fieldsOf({ formats: spellings, fields: patterns })
        : undefined,
      root:
        typed.length > 0
          ? this.rootOf({ formats: types, fields: Object.fromEntries(typed) })
          : this.root,
    };
  }

  private rootOf(options: SchemaOptions): Position | undefined {
    const fields = this.fieldsOf(options);
    return fields && compileFields(fields);
  }

  private fieldsOf(options: SchemaOptions): Fields | undefined {
    const schemas = this.shared as SchemaOptions['schemas'];
    try {
      return fromJsonSchema(this.schema as object, { ...options, schemas });
    } catch (error) {
      return withoutTypes(error);
    }
  }
}

const NO_FIELDS: Fields = {};

const AS_LITERALS = { keep: 'all', integers: 'JsonNumber', decimals: 'JsonNumber' } as const;

function hasLargeDouble(value: unknown): boolean {
  if (typeof value !== 'object') return mayBeRounded(value);
  if (Array.isArray(value)) return value.some(hasLargeDouble);
  for (const key in value) if (hasLargeDouble((value as Shared)[key])) return true;
  return false;
}

/**
 * `parse` reads `1e18` as a plain number, which an exact type cannot tell from one that a hook has
 * rounded. So where such a type stands, the number is replaced by its literal.
 */
function withLiterals(value: unknown, literals: unknown, position: Position | undefined): unknown {
  if (!position) return value;
  if (isPlainContainer(value) && isPlainContainer(literals)) {
    for (const key of Object.keys(value)) {
      const inner = memberOf(position, Array.isArray(value) ? Number(key) : key);
      // Ajv may take a lone item out of its array.
      value[key] = withLiterals(value[key], literals[key], inner ?? (position.field && position));
    }
    return value;
  }
  const type = fieldAt(position)?.type;
  const needsLiteral = type && !isByValue(type) && !isFloat(type) && type !== ALREADY_TYPED;
  const isSame = isJsonNumber(literals) && Number(literals.text) === value;
  return needsLiteral && isSame && mayBeRounded(value) ? literals : value;
}

/** The field of a lone value, which Ajv may put into an array. */
export function fieldAt(position: Position | undefined): Field | undefined {
  return position && (position.field ?? memberOf(position, 0)?.field);
}

/** `index` is that of a key in its object, which makes the look-up quicker. */
export function memberOf(
  position: Position | undefined,
  step: string | number,
  index?: number,
): Position | undefined {
  try {
    return index === undefined ? position?.at(step) : position?.atKey(step as string, index);
  } catch (error) {
    return withoutTypes(error);
  }
}

/**
 * Ajv took the schema, so one that the core refuses is a JTD, or refers to a document not at hand.
 * Its numbers then go by value, which is exact too.
 */
function withoutTypes(error: unknown): undefined {
  if (!(error instanceof TypeError)) throw error;
}

/** Every value in a schema, and in the shared ones that it may refer to, whatever its keyword. */
function valuesIn(schema: unknown, shared: Shared): Set<unknown> {
  // A Set's iterator also visits what is added on the way, and nothing twice.
  const values = new Set([schema]);
  for (const value of values) {
    if (!isPlainContainer(value)) continue;
    for (const member of Object.values(value)) values.add(member);
    const address = typeof value.$ref === 'string' && value.$ref.split('#')[0];
    if (address) values.add(Object.hasOwn(shared, address) ? shared[address] : shared);
  }
  return values;
}
