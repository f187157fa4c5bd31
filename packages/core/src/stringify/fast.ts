// The fast path: one walk finds the values that the engine would write wrongly. Only the containers
// that hold one are written here, and everything beside them goes to the engine.

import { placed } from '../errors.ts';
import { convertField, type Field, PASSED, passesOver } from '../fields/field.ts';
import type { Position } from '../fields/position.ts';
import { isJsonNumber } from '../numbers/json-number.ts';
import { hasEnumerableKey, isObject, itemAt } from '../objects.ts';
import type { Settings, Untyped } from '../options.ts';
import type { Step } from '../paths/path.ts';
import { boxedKind } from './boxed.ts';
import { stringifyGeneral } from './general.ts';
import { writeExact } from './number.ts';
import { Output } from './output.ts';

/** Anything deeper, and so any cycle, is left to the general path. */
const MAX_RECURSION = 64;

interface Walk {
  readonly settings: Settings;
  readonly output: Output;
  /** The containers around the current value, and the step taken in each. */
  readonly containers: Untyped[];
  readonly path: Step[];
}

export function suitsFastPath(settings: Settings): boolean {
  const { replacer, precision, sortKeys, numberClasses, nonFinite = 'null', gap } = settings;
  if (replacer || precision || sortKeys || numberClasses || nonFinite !== 'null') return false;
  // The engine's text is indented by its line breaks, so the gap must have none.
  return (gap === '' || !gap.includes('\n')) && !hasEnumerableKey({});
}

export function stringifyFast(value: unknown, settings: Settings): string | undefined {
  const output = new Output(settings.gap, 0);
  visit(value, 0, settings.root, 0, { settings, output, containers: [], path: [] });
  return output.text();
}

/** Writes a member if its container is being written, or if it turns out to need us. */
function visit(
  value: Untyped,
  step: Step,
  at: Position | undefined,
  depth: number,
  walk: Walk,
): void {
  const { output } = walk;
  const type = typeof value;
  const isSpecial = type === 'object' ? value !== null : type === 'bigint' || type === 'function';
  if (isSpecial || (at !== undefined && at.field !== undefined)) {
    if (depth > 0) walk.path[depth - 1] = step;
    if (visitSpecial(value, step, at, depth, walk)) return;
  }
  if (output.depth === depth) output.addNative(step, value);
}

/** Whether it has written the value. If not, the engine can. */
function visitSpecial(
  value: Untyped,
  step: Step,
  at: Position | undefined,
  depth: number,
  walk: Walk,
): boolean {
  const { output, settings } = walk;
  const field = at?.field;
  const toJSON = typeof value !== 'object' || value === null || value.toJSON;
  const mayEnter = depth < MAX_RECURSION && depth < settings.maxDepth;
  if (toJSON === undefined && mayEnter && (field === undefined || passesOver(field, value))) {
    const isArray = Array.isArray(value);
    if (isArray || isOrdinary(value)) {
      walk.containers[depth] = value;
      if (isArray) visitItems(value, at, depth + 1, walk);
      else visitMembers(value, at, depth + 1, walk);
      if (output.depth <= depth) return false;
      output.close(isArray);
      return true;
    }
  }
  if (field === undefined && toJSON === Date.prototype.toJSON && isStockDate(value)) return false;
  const json = writeHere(value, field, depth, walk);
  if (json === null) return false;
  while (output.depth < depth) openNext(walk);
  output.add(step, json);
  return true;
}

function visitItems(array: unknown[], at: Position | undefined, depth: number, walk: Walk): void {
  let itemsAt: Position | undefined;
  for (let index = 0, { length } = array; index < length; index++) {
    if (at !== undefined && index <= at.itemsAlikeFrom) itemsAt = at.at(index);
    visit(itemAt(array, index), index, itemsAt, depth, walk);
  }
}

function visitMembers(object: Untyped, at: Position | undefined, depth: number, walk: Walk): void {
  let index = 0;
  for (const key in object) visit(object[key], key, at?.atKey(key, index++), depth, walk);
}

/** Whether `for…in` finds just what JSON writes: no boxed value, and no inherited key. */
function isOrdinary(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || (!hasEnumerableKey(prototype) && !boxedKind(value));
}

/** The last `Date.prototype.toJSON` that was found to be the engine's own. */
let stockToJSON: unknown;

/** Whether a date is sure to become a string. An application may have made it a bigint. */
function isStockDate({ toJSON, toISOString }: Date): boolean {
  if (toJSON !== stockToJSON && `${toJSON}`.includes('[native code]')) stockToJSON = toJSON;
  return toJSON === stockToJSON && toISOString === Date.prototype.toISOString;
}

/** The text of a value, or `null` if the engine would write the same. */
function writeHere(
  value: unknown,
  field: Field | undefined,
  depth: number,
  { settings, path }: Walk,
): string | undefined | null {
  const isExact = typeof value === 'bigint' || isJsonNumber(value);
  // What a custom type returns may be anything, and only the general path writes anything.
  if ((!isExact && isObject(value)) || field?.isCustom)
    return stringifyGeneral(value, settings, path.slice(0, depth));
  try {
    const encoded = field === undefined ? PASSED : convertField(field, 'encode', value);
    if (encoded === PASSED || encoded === value)
      return isExact ? writeExact(value, settings) : null;
    if (typeof encoded === 'bigint' || isJsonNumber(encoded)) return writeExact(encoded, settings);
    return JSON.stringify(encoded);
  } catch (error) {
    throw placed(error, path.slice(0, depth));
  }
}

/** Starts the outermost container not yet written, with the members that the walk has passed. */
function openNext({ output, containers, path }: Walk): void {
  const { depth } = output;
  const container = containers[depth];
  const current = path[depth]!;
  output.open(depth > 0 ? path[depth - 1]! : 0, typeof current === 'number');
  if (typeof current === 'number') {
    for (let index = 0; index < current; index++) output.addNative(index, itemAt(container, index));
    return;
  }
  for (const key in container) {
    if (key === current) break;
    output.addNative(key, container[key]);
  }
}
