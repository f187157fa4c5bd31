// What is known of one schema of a route, worked out once.

import type { Fields, Jsonum, JsonumOptions } from '@jsonum/core';
import { compileFields } from '@jsonum/core/internal/http';
import { Documents, isRecord, type Node, reach } from '@jsonum/core/internal/schema';
import { isPlainContainer } from '@jsonum/core/internal/values';
import { fromJsonSchema, type SchemaOptions } from '@jsonum/core/schema';
import { leavesOf } from '../numbers.ts';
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
  readonly documents: Documents;
  readonly root: Position | undefined;
  /** Every number that the schema mentions, such as its bounds. */
  readonly numbers: ReadonlySet<number>;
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

    this.documents = new Documents(isRecord(schema) ? schema : {}, shared);
    const reached = schemasIn(this.documents).map(({ value }) => value);
    this.numbers = new Set(leavesOf(reached).filter((leaf) => typeof leaf === 'number'));
    const names = new Set(reached.flatMap(({ type, format }) => [type, format].flat()));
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

/** Every schema in the main one, and in the shared ones that it leads to. */
function schemasIn(documents: Documents): Node[] {
  return reach([documents.main()], (schema) => [
    ...documents.subschemas(schema),
    ...documents.chainFrom(schema),
  ]);
}
