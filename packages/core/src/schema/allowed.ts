// Sums up which values the schemas at one position allow, as far as numbers are concerned.

import { FRACTIONAL_FORMATS } from '../numbers/formats.ts';
import { isNumeric } from '../numbers/number-type.ts';
import { compositionOf, type Union } from './composition.ts';
import type { Documents, JsonObject, Node } from './documents.ts';

// Kinds of value, as bits. Null is not among them, since it passes every number type.
const INTEGER = 1;
const FRACTION = 2;
export const STRING = 4;
export const OTHER = 8;
const NUMBER = INTEGER | FRACTION;
const ANY = NUMBER | STRING | OTHER;

export const KINDS_BY_TYPE: ReadonlyMap<unknown, number> = new Map([
  ['integer', INTEGER],
  ['number', NUMBER],
  ['string', STRING],
  ['object', OTHER],
  ['array', OTHER],
  ['boolean', OTHER],
  ['null', 0],
]);

export interface Allowed {
  readonly kinds: number;
  /** The formats of its numbers, in which `integer` and `number` stand for none. */
  readonly formats: readonly string[];
}

const ANYTHING: Allowed = { kinds: ANY, formats: [] };
const NOTHING: Allowed = { kinds: 0, formats: [] };

/** What a value may be that meets a branch of each union. Only known formats are reported. */
export function allowedBy(
  unions: readonly Union[],
  documents: Documents,
  isKnown: (format: string) => boolean,
): Allowed {
  const seen = new Map<Union, Allowed>();

  function ofSchema(schema: Node): Allowed {
    const { parts, unions: inner } = compositionOf(schema, documents);
    const demands = parts.map(({ value }) => ofKeywords(value, isKnown));
    return demands.concat(inner.map(ofUnion)).reduce(both);
  }

  function ofUnion(union: Union): Allowed {
    if (!seen.has(union)) {
      // A branch that leads back to this union adds nothing to it.
      seen.set(union, NOTHING);
      seen.set(union, union.map(ofSchema).reduce(either));
    }
    return seen.get(union)!;
  }

  // These unions are gathered by position, so a schema may be there only to add a description.
  function ofTellingBranches(union: Union): Allowed {
    const telling = union.map(ofSchema).filter(({ kinds, formats }) => kinds < ANY || formats[0]);
    return telling.length > 0 ? telling.reduce(either) : ANYTHING;
  }

  return unions.map(ofTellingBranches).reduce(both, ANYTHING);
}

function ofKeywords(schema: JsonObject, isKnown: (format: string) => boolean): Allowed {
  const types: unknown[] = schema.type === undefined ? [] : [schema.type].flat();
  const values = schema.const === undefined ? schema.enum : [schema.const];
  let kinds = types.length > 0 ? anyOf(types.map((type) => KINDS_BY_TYPE.get(type) ?? ANY)) : ANY;
  if (types.length === 0 && Array.isArray(values)) kinds = anyOf(values.map(kindOf));

  const { format } = schema;
  if (typeof format === 'string' && isKnown(format)) return { kinds, formats: [format] };
  const unformatted = ['number', 'integer'].find((type) => types.includes(type));
  return { kinds, formats: unformatted ? [unformatted] : [] };
}

function anyOf(kinds: readonly number[]): number {
  return kinds.reduce((all, kind) => all | kind, 0);
}

function kindOf(value: unknown): number {
  if (value === null) return 0;
  return isNumeric(value) ? NUMBER : typeof value === 'string' ? STRING : OTHER;
}

function either(a: Allowed, b: Allowed): Allowed {
  return {
    kinds: a.kinds | b.kinds,
    formats: Array.from(new Set([...formatsOf(a), ...formatsOf(b)])),
  };
}

/** A format narrows a bare `integer` or `number`, so it takes its place. */
function both(a: Allowed, b: Allowed): Allowed {
  const formatted = [a, b].filter(({ formats }) =>
    formats.some((format) => format !== 'integer' && format !== 'number'),
  );
  const formats = (formatted.length > 0 ? formatted : [a, b]).flatMap((side) => side.formats);
  const kinds = a.kinds & b.kinds;
  return { kinds, formats: Array.from(new Set(formatsOf({ kinds, formats }))) };
}

/** A format means nothing where no number is allowed, nor a float's where only integers are. */
function formatsOf({ kinds, formats }: Allowed): readonly string[] {
  if (!(kinds & NUMBER)) return [];
  if (kinds & FRACTION) return formats;
  return formats.map((format) => (FRACTIONAL_FORMATS.includes(format) ? 'integer' : format));
}
