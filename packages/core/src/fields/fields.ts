// Compiles the option `fields` to positions.

import type { NumberType } from '../numbers/number-type.ts';
import {
  advance,
  compilePatterns,
  firstMatch,
  type Link,
  type Progress,
  picksItems,
} from '../paths/pattern.ts';
import { show } from '../show.ts';
import { traitsOf } from '../types/traits.ts';
import { Position } from './position.ts';

/** Path patterns and their number types. The first pattern that matches wins. */
export type Fields = Readonly<Record<string, NumberType>>;

/** What the option `fields` takes: `Fields`, in which `null` means that a place has no type. */
export type FieldsOption = Readonly<Record<string, NumberType | null>>;

/** Fields made from a schema hold its root under this key, which any copy of the package knows. */
export const SCHEMA_ROOT: unique symbol = Symbol.for('jsonum.schemaRoot');

function isNumberType(type: Partial<NumberType> | null | undefined): boolean {
  return typeof type?.decode === 'function' && typeof type.encode === 'function';
}

/** Throws a `TypeError` for anything but a number type. `place` names where it was given. */
export function checkNumberType(type: NumberType, place: string): void {
  if (isNumberType(type)) return;
  const hint = typeof type === 'function' ? '; call it, as in int64()' : '';
  throw new TypeError(`Expected a number type for ${place}, found ${show(type)}${hint}`);
}

/** What each `fields` object held when it was last compiled, and the result. */
const compiled = new WeakMap<FieldsOption, { contents: unknown[]; root: Position | undefined }>();

/**
 * The position of a document's root. An object that is passed in call after call is compiled once,
 * for as long as it holds the same patterns and types.
 */
export function compileFields(fields: FieldsOption): Position | undefined {
  const schemaRoot = (fields as { [SCHEMA_ROOT]?: Position })[SCHEMA_ROOT];
  const contents: unknown[] = [schemaRoot];
  for (const pattern of Object.keys(fields)) contents.push(pattern, fields[pattern]);
  const known = compiled.get(fields);
  if (known && hasSameItems(known.contents, contents)) return known.root;
  const root = compileEntries(Object.entries(fields), schemaRoot);
  compiled.set(fields, { contents, root });
  return root;
}

function hasSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Where there are patterns beside a schema, they win. */
function compileEntries(
  entries: [string, NumberType | null][],
  schemaRoot: Position | undefined,
): Position | undefined {
  for (const [pattern, type] of entries)
    if (type !== null) checkNumberType(type, `${show(pattern)} in fields`);
  if (entries.length === 0) return schemaRoot;
  const root = followPatterns(compilePatterns(entries), schemaRoot)!;
  const traits = entries.flatMap(([, type]) => (type ? [traitsOf(type)] : []));
  root.needsSpelling = traits.some((known) => known?.needsSpelling !== false);
  root.hasCustomType = traits.includes(undefined);
  return root;
}

type PatternsProgress = Progress<NumberType | null>;

function followPatterns(root: PatternsProgress, schemaRoot?: Position): Position | undefined {
  // Under `**` many paths make the same progress. Giving them one position keeps positions few.
  const ids = new Map<object | undefined, number>();
  const positions = new Map<string, Position>();
  const idOf = (part?: object): number => ids.get(part) ?? ids.set(part, ids.size).get(part)!;

  function positionOf(progress?: PatternsProgress, inSchema?: Position): Position | undefined {
    if (!progress?.length) return inSchema;
    const name = [inSchema, ...progress].map(idOf).join();
    if (!positions.has(name)) {
      const match = firstMatch(progress);
      const position = new Position(
        match ? fieldOf(match) : inSchema?.field,
        picksItems(progress) ? Infinity : (inSchema?.itemsAlikeFrom ?? 0),
        (step) => positionOf(advance(progress, step), inSchema?.at(step)),
      );
      if (!match?.target) position.ignoresNames = match ? 'always' : inSchema?.ignoresNames;
      positions.set(name, position);
    }
    return positions.get(name);
  }

  return positionOf(root, schemaRoot);
}

function fieldOf({ target, deep }: Link<NumberType | null>): Position['field'] {
  if (!target) return undefined;
  // `**` reaches values of every kind, so it cannot insist on a number.
  return { type: target, traits: traitsOf(target), passesNonNumbers: deep };
}
