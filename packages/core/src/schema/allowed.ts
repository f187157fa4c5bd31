// Sums up which values the schemas at one position allow, as far as numbers are concerned.

import { mayBeRounded } from '../numbers/double.ts';
import { FRACTIONAL_FORMATS } from '../numbers/formats.ts';
import { isNumeric } from '../numbers/number-type.ts';
import { compositionOf, type Union } from './composition.ts';
import type { Documents, JsonObject, Node } from './documents.ts';
import { ANY, FRACTION, kindsOf, listedValuesOf, NUMBER, typesOf } from './kinds.ts';

/** One way in which a value may meet the schemas. */
export interface Alternative {
  readonly kinds: number;
  /** The formats of its numbers, in which `integer` and `number` stand for none. */
  readonly formats: readonly string[];
  /** Whether it goes through a branch that allows anything, or lists a number too long to round. */
  readonly isOpen: boolean;
}

type IsKnown = (format: string) => boolean;

const UNCONSTRAINED: readonly Alternative[] = [{ kinds: ANY, formats: [], isOpen: false }];

/** The ways to meet a branch of each union. Only known formats are reported. */
export function allowedBy(
  unions: readonly Union[],
  documents: Documents,
  isKnown: IsKnown,
): readonly Alternative[] {
  const seen = new Map<Union, readonly Alternative[]>();

  function ofSchema(schema: Node): readonly Alternative[] {
    const { parts, choices } = compositionOf(schema, documents);
    return [
      ...parts.map(({ value }) => [ofKeywords(value, isKnown)]),
      ...choices.map(({ branches }) => ofUnion(branches)),
    ].reduce(product, UNCONSTRAINED);
  }

  function ofUnion(union: Union): readonly Alternative[] {
    if (!seen.has(union)) {
      // A branch that leads back to this union adds nothing to it.
      seen.set(union, []);
      const branches = union.flatMap(ofSchema);
      const opened = branches.map((one) => (saysNothing(one) ? { ...one, isOpen: true } : one));
      seen.set(union, branches.every(saysNothing) ? UNCONSTRAINED : distinct(opened));
    }
    return seen.get(union)!;
  }

  return unions.map(ofUnion).reduce(product, UNCONSTRAINED);
}

/** The format that a schema's own keywords give its numbers, if they speak of numbers. */
function formatOf(schema: JsonObject, isKnown: IsKnown): string | undefined {
  const { format } = schema;
  if (typeof format === 'string' && isKnown(format)) return format;
  const types = typesOf(schema);
  return ['number', 'integer'].find((type) => types.includes(type));
}

/** Whether a value that a schema lists is a number that no double holds. */
export function isLongNumber(value: unknown): boolean {
  return typeof value === 'number' ? mayBeRounded(value) : isNumeric(value);
}

function ofKeywords(schema: JsonObject, isKnown: IsKnown): Alternative {
  const format = formatOf(schema, isKnown);
  const isOpen = typesOf(schema).length === 0 && !!listedValuesOf(schema)?.some(isLongNumber);
  return { kinds: kindsOf(schema), formats: format ? [format] : [], isOpen };
}

function saysNothing({ kinds, formats }: Alternative): boolean {
  return kinds === ANY && formats.length === 0;
}

function product(these: readonly Alternative[], those: readonly Alternative[]): Alternative[] {
  return distinct(these.flatMap((a) => those.map((b) => both(a, b))));
}

/** A format narrows a bare `integer` or `number`, so it takes its place. */
function both(a: Alternative, b: Alternative): Alternative {
  const all = [...a.formats, ...b.formats];
  const named = all.filter((format) => format !== 'integer' && format !== 'number');
  const kinds = a.kinds & b.kinds;
  const formats = Array.from(new Set(narrowed(named.length > 0 ? named : all, kinds))).sort();
  return { kinds, formats, isOpen: a.isOpen || b.isOpen };
}

/** A format means nothing where no number is allowed, nor a float's where only integers are. */
function narrowed(formats: readonly string[], kinds: number): readonly string[] {
  if (!(kinds & NUMBER)) return [];
  if (kinds & FRACTION) return formats;
  return formats.map((format) => (FRACTIONAL_FORMATS.includes(format) ? 'integer' : format));
}

function distinct(alternatives: readonly Alternative[]): Alternative[] {
  const byName = new Map(
    alternatives.map((one) => [`${one.kinds} ${one.isOpen} ${one.formats}`, one]),
  );
  return Array.from(byName.values());
}
