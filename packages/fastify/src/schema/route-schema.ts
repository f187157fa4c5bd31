// What is known of one schema of a route, worked out once.

import type { Fields, Jsonum, JsonumOptions } from '@jsonum/core';
import { compileFields, replyFields, requestFields } from '@jsonum/core/internal/http';
import { Documents, isRecord, type Node, reach } from '@jsonum/core/internal/schema';
import { isPlainContainer } from '@jsonum/core/internal/values';
import { fromJsonSchema, type SchemaOptions } from '@jsonum/core/schema';
import { leavesOf } from '../numbers.ts';
import type { Settings } from '../settings.ts';
import { ALREADY_TYPED, type Formats } from './formats.ts';
import { spellLargeDoubles } from './large-doubles.ts';
import { type Position, withoutTypes } from './position.ts';

type Shared = Record<string, unknown>;
type Patterns = NonNullable<JsonumOptions['fields']>;
type ByPatterns<Result> = (chosen: Patterns | undefined) => Result;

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
  /** Under `ids` or `money`, the `fields` for a body whose validator is not Ajv's. */
  readonly requestFields: ByPatterns<Fields> = oncePerPatterns((chosen) =>
    requestFields({ schema: this.numberPlaces(), chosen }, chosen, this.settings.keeping),
  );
  /** Under `ids` or `money`, the `fields` for what the serializer has written. */
  readonly replyFields: ByPatterns<Fields> = oncePerPatterns((chosen) =>
    replyFields({ schema: this.numberPlaces(), chosen }),
  );
  private readonly schema: unknown;
  private readonly shared: Shared;
  private readonly settings: Settings;
  private readonly needsSpelling: boolean;
  private readonly readingFor = oncePerPatterns((chosen) => this.readingOf(chosen));
  private readonly rootsByBody = new WeakMap<object, Position | undefined>();
  private alike: Fields | undefined;

  constructor(schema: unknown, shared: Shared, settings: Settings) {
    const { formats } = settings;
    this.schema = schema;
    this.shared = shared;
    this.formats = formats;
    this.settings = settings;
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
    const { fields, root } = this.readingFor(chosen);
    const parsed = parse(text, fields && { fields });
    const body = this.hasFormats ? spellLargeDoubles(parsed, text, parse, root) : parsed;
    if (root !== this.root && isPlainContainer(body)) this.rootsByBody.set(body, root);
    return body;
  }

  /** The position of a value that is to be validated. */
  rootFor(data: unknown): Position | undefined {
    return this.rootsByBody.get(data as object) ?? this.root;
  }

  private readingOf(chosen: Patterns): Reading {
    const { types, spellings } = this.formats;
    const { hasNames, keeping } = this.settings;
    const typed = Object.entries(chosen).map(([pattern, type]) => [pattern, type && ALREADY_TYPED]);
    const spelt = this.needsSpelling
      ? this.fieldsOf({ formats: spellings, fields: chosen })
      : undefined;
    return {
      fields: hasNames
        ? requestFields({ schema: this.numberPlaces(), chosen }, spelt ?? chosen, keeping)
        : spelt,
      root:
        typed.length > 0
          ? this.rootOf({ formats: types, fields: Object.fromEntries(typed) })
          : this.root,
    };
  }

  private numberPlaces(): Fields {
    this.alike ??= this.fieldsOf({ formats: this.formats.alike }) ?? {};
    return this.alike;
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

function oncePerPatterns<Result>(make: (chosen: Patterns) => Result): ByPatterns<Result> {
  const made = new WeakMap<Patterns, Result>();
  return (patterns) => {
    const chosen = patterns ?? NO_FIELDS;
    if (!made.has(chosen)) made.set(chosen, make(chosen));
    return made.get(chosen)!;
  };
}

/** Every schema in the main one, and in the shared ones that it leads to. */
function schemasIn(documents: Documents): Node[] {
  return reach([documents.main()], (schema) => [
    ...documents.subschemas(schema),
    ...documents.chainFrom(schema),
  ]);
}
