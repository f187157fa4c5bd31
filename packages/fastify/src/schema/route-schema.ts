// What is known of one schema of a route, worked out once.

import type { Fields, Jsonum, JsonumOptions } from '@jsonum/core';
import { compileFields } from '@jsonum/core/internal/http';
import { isPlainContainer } from '@jsonum/core/internal/values';
import { fromJsonSchema, type SchemaOptions } from '@jsonum/core/schema';
import { ALREADY_TYPED, type Formats } from './formats.ts';
import { spellLargeDoubles } from './large-doubles.ts';
import { type Position, withoutTypes } from './position.ts';

type Shared = Record<string, unknown>;
type Patterns = NonNullable<JsonumOptions['fields']>;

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
  private readonly readings = new WeakMap<Patterns, Reading>();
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
  read(text: string, parse: Jsonum['parse'], chosen: Patterns | undefined): unknown {
    const patterns = chosen ?? NO_FIELDS;
    if (!this.readings.has(patterns)) this.readings.set(patterns, this.readingOf(patterns));
    const { fields, root } = this.readings.get(patterns)!;
    const parsed = parse(text, fields && { fields });
    const body = this.hasFormats ? spellLargeDoubles(parsed, text, parse, root) : parsed;
    if (root !== this.root && isPlainContainer(body)) this.rootsByBody.set(body, root);
    return body;
  }

  /** The position of a value that is to be validated. */
  rootFor(data: unknown): Position | undefined {
    return this.rootsByBody.get(data as object) ?? this.root;
  }

  private readingOf(patterns: Patterns): Reading {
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

const NO_FIELDS: Patterns = {};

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
