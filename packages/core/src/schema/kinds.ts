// The kinds of value that a schema's own keywords allow.

import { isLiteral } from '../numbers/literal.ts';
import { isNumeric } from '../numbers/number-type.ts';
import { isRecord, type JsonObject } from './documents.ts';

// Kinds are bits. Null is not among them, since it passes every number type.
const INTEGER = 1;
export const FRACTION = 2;
/** A string that spells no number, as a UUID does not. */
const TEXT = 4;
const BOOLEAN = 8;
export const OBJECT = 16;
export const ARRAY = 32;
/** A string that spells a number. */
export const NUMERAL = 64;
export const STRING: number = TEXT | NUMERAL;
export const NUMBER: number = INTEGER | FRACTION;
export const OTHER: number = BOOLEAN | OBJECT | ARRAY;
export const ANY: number = NUMBER | STRING | OTHER;

export const KINDS_BY_TYPE: ReadonlyMap<unknown, number> = new Map([
  ['integer', INTEGER],
  ['number', NUMBER],
  ['string', STRING],
  ['object', OBJECT],
  ['array', ARRAY],
  ['boolean', BOOLEAN],
  ['null', 0],
]);

/** The formats of strings that no number meets. */
const TEXT_FORMATS =
  /^(uuid\d?|guid|date|date-time|time|duration|(idn-)?email|uri|url|iri|ipv[46])$/;

export function kindsOf(schema: JsonObject): number {
  if (forbidsEverything(schema)) return 0;
  const types = typesOf(schema);
  const values = listedValuesOf(schema);
  const listed = values ? allKinds(values.map(kindOfValue)) : ANY;
  if (types.length === 0) return listed;
  const kinds = allKinds(types.map((type) => KINDS_BY_TYPE.get(type) ?? ANY));
  const isText = !(listed & NUMERAL) || TEXT_FORMATS.test(`${schema.format}`);
  return isText ? kinds & ~NUMERAL : kinds;
}

export function typesOf({ type }: JsonObject): unknown[] {
  return type === undefined ? [] : [type].flat();
}

export function listedValuesOf(schema: JsonObject): unknown[] | undefined {
  if (schema.const !== undefined) return [schema.const];
  return Array.isArray(schema.enum) ? schema.enum : undefined;
}

export function allKinds(kinds: readonly number[]): number {
  return kinds.reduce((all, kind) => all | kind, 0);
}

/** Generators write `{ not: {} }` for the absent value of an optional member. */
function forbidsEverything({ not }: JsonObject): boolean {
  return not === true || (isRecord(not) && Object.keys(not).length === 0);
}

function kindOfValue(value: unknown): number {
  if (value === null) return 0;
  if (isNumeric(value)) return NUMBER;
  if (typeof value === 'string') return isLiteral(value) ? NUMERAL : TEXT;
  return KINDS_BY_TYPE.get(Array.isArray(value) ? 'array' : typeof value) ?? ANY;
}
