// The fast path's walk over the engine's result: it puts in the kept literals and applies `fields`.

import { isDigit } from '../chars.ts';
import { convertField, type Field, PASSED } from '../fields/field.ts';
import type { Position } from '../fields/position.ts';
import { wrapScanned } from '../numbers/json-number.ts';
import { isIntegerLiteral } from '../numbers/literal.ts';
import { itemAt } from '../objects.ts';
import type { Settings, Untyped } from '../options.ts';
import { convertKept } from './keep.ts';
import type { Kept, KeptLiteral } from './kept.ts';

/** Deeper documents are left to the general path, which does not recurse. */
const MAX_RECURSION = 200;

/** The patched value, and what the walk met on the way. */
export interface Walk {
  readonly kept: Kept;
  readonly settings: Settings;
  value: unknown;
  /** How many of the kept literals have been met in the order of the text. */
  matched: number;
  /** The double of the next. */
  expected: number;
  keys: number;
  keysInText: number | undefined;
  /** A number with the double of a kept literal, out of turn. */
  metStray: boolean;
  metIndexKey: boolean;
  /** Zero, or a number so near it that digits may be lost. */
  metZero: boolean;
  /** An overflow such as `1e400`, which is too short for the probe to list. */
  metInfinity: boolean;
  metTooDeep: boolean;
}

/** `undefined` if the walk met what it cannot patch. A field's type may also throw. */
export function patch(parsed: unknown, kept: Kept, settings: Settings): Walk | undefined {
  const walk: Walk = {
    kept,
    settings,
    value: parsed,
    matched: 0,
    expected: kept.doubles.length > 0 ? kept.doubles[0]! : NaN,
    keys: 0,
    keysInText: undefined,
    metStray: false,
    metIndexKey: false,
    metZero: false,
    metInfinity: false,
    metTooDeep: false,
  };
  const levels = Math.min(settings.maxDepth, MAX_RECURSION);
  walk.value = visit(parsed, settings.root, levels, walk) ?? parsed;
  return walk.metInfinity || walk.metTooDeep || settings.root?.needsGeneralPath ? undefined : walk;
}

/** Gives the value to put in this one's place, or `undefined` if it stays. */
function visit(value: unknown, at: Position | undefined, levels: number, walk: Walk): unknown {
  if (at !== undefined && at.field !== undefined) return visitField(value, at, levels, walk);
  if (typeof value === 'number') {
    const literal = keptLiteralOf(value, walk);
    return literal === undefined ? undefined : byValue(literal, walk.settings);
  }
  if (typeof value === 'object' && value !== null) visitContainer(value, at, levels, walk);
  return undefined;
}

function visitContainer(value: object, at: Position | undefined, levels: number, walk: Walk): void {
  if (levels === 0) walk.metTooDeep = true;
  else if (!Array.isArray(value)) visitObject(value, at, levels - 1, walk);
  else if (value.length > 0) visitArray(value, at, levels - 1, walk);
}

function visitArray(array: unknown[], at: Position | undefined, levels: number, walk: Walk): void {
  let itemsAt: Position | undefined;
  for (let index = 0; index < array.length; index++) {
    if (at !== undefined && index <= at.itemsAlikeFrom) itemsAt = at.at(index);
    const patched = visit(itemAt(array, index), itemsAt, levels, walk);
    if (patched !== undefined) array[index] = patched;
  }
}

function visitObject(object: Untyped, at: Position | undefined, levels: number, walk: Walk): void {
  let keys = 0;
  if (startsWithDigit(object)) {
    walk.metIndexKey = true;
    // One such object in the loop below would make V8 slow that loop for good.
    for (const key of Object.keys(object)) {
      const patched = visit(object[key], at?.atKey(key, keys), levels, walk);
      if (patched !== undefined) object[key] = patched;
      keys++;
    }
  } else {
    for (const key in object) {
      const patched = visit(object[key], at?.atKey(key, keys), levels, walk);
      if (patched !== undefined) object[key] = patched;
      keys++;
    }
  }
  walk.keys += keys;
}

function startsWithDigit(object: object): boolean {
  for (const key in object) return key !== '' && isDigit(key.charCodeAt(0));
  return false;
}

/** The kept literal that the engine made this number of, if there is one. */
function keptLiteralOf(double: number, walk: Walk): KeptLiteral | undefined {
  const { kept } = walk;
  const size = Math.abs(double);
  if (size < 1e-300) walk.metZero = true;
  else if (size === Infinity) walk.metInfinity = true;
  if (size < kept.least) return undefined;
  if (double === walk.expected) {
    const next = ++walk.matched;
    walk.expected = next < kept.doubles.length ? kept.doubles[next]! : NaN;
    return kept.literals[next - 1];
  }
  const stray = kept.find(double);
  if (stray !== undefined) walk.metStray = true;
  return stray;
}

function byValue(literal: KeptLiteral, settings: Settings): unknown {
  return typeof literal === 'bigint'
    ? literal
    : convertKept(literal, isIntegerLiteral(literal), settings);
}

function visitField(value: unknown, at: Position, levels: number, walk: Walk): unknown {
  const field: Field = at.field!;
  if (value === null) return undefined;
  if (field.needsSpelling && typeof value !== 'object') {
    // The next document read with these fields will most likely have such a value too.
    walk.settings.root!.needsGeneralPath = true;
    return undefined;
  }
  const literal = typeof value === 'number' ? keptLiteralOf(value, walk) : undefined;
  const converted = convertField(field, 'decode', exactInput(value, literal));
  if (converted !== PASSED) return Object.is(converted, value) ? undefined : converted;
  if (literal !== undefined) return byValue(literal, walk.settings);
  if (typeof value === 'object') visitContainer(value, at, levels, walk);
  return undefined;
}

/** A value in a form that a built-in type takes as exact. */
function exactInput(value: unknown, literal: KeptLiteral | undefined): unknown {
  if (literal !== undefined) return typeof literal === 'bigint' ? literal : wrapScanned(literal);
  // A type takes a plain number this large for rounded, but one that was not kept, as `1e18`, is not.
  const isLarge = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return isLarge && Number.isFinite(value) ? wrapScanned(`${value}`) : value;
}
