// The fast path: one walk finds the values that the engine would write wrongly, and writes those.
// The containers that hold them are copied, with a mark in the place of each. The engine writes the
// copy in one call, in the order of the walk, and the marks are then replaced in that order.

import { isDigit } from '../chars.ts';
import { engineStringify } from '../engine.ts';
import { convertField, type Field, PASSED, passesOver } from '../fields/field.ts';
import type { Position } from '../fields/position.ts';
import { isJsonNumber, type JsonNumber } from '../numbers/json-number.ts';
import { isObject, itemAt, SAMPLE_INTERVAL } from '../objects.ts';
import type { Settings, Untyped } from '../options.ts';
import type { Step } from '../paths/path.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { isBoxed } from './boxed.ts';
import { stringifyGeneral, stringifyMember } from './general.ts';
import { isLongBatch } from './layout.ts';
import { MARK, replaceMarks } from './marks.ts';
import { writeNative } from './native.ts';
import { writeExact } from './number.ts';

/** Anything deeper, and so any cycle, is left to the general path. */
const MAX_RECURSION = 64;

/** A positive integer as a bigint prints it, no longer than one of 64 bits. */
const SHORT_DIGITS = /^[1-9]\d{0,19}$/;

/**
 * What takes a value's place: its text, `undefined` if JSON has none for it, or a marked copy of it.
 * `null` means that the engine can write the value as it is.
 */
type Change = string | undefined | object | null;

/** The state of one call. */
interface Walk {
  readonly settings: Settings;
  readonly budget: ExpansionBudget;
  /** The text of each mark, in order. */
  readonly texts: string[];
  objectsMet: number;
  /** Set where a getter gave the engine a mark that it had not given the walk. */
  hasStrayMark: boolean;
}

export function suitsFastPath(settings: Settings): boolean {
  const { replacer, precision, sortKeys, numberClasses, nonFinite = 'null', gap } = settings;
  const changesValues = replacer || precision || numberClasses || nonFinite !== 'null';
  // A gap that is not blank could imitate a mark, and a copy would inherit a global `toJSON`.
  return !(changesValues || sortKeys || gap.trim() || ([] as Untyped).toJSON);
}

export function stringifyFast(value: unknown, settings: Settings): string | undefined {
  const budget = new ExpansionBudget();
  const walk: Walk = { settings, budget, texts: [], objectsMet: 0, hasStrayMark: false };
  try {
    const json = write(value, visit(value, '', settings.root, 0, walk), 0, walk);
    if (!walk.hasStrayMark) return json;
  } catch (error) {
    // The walk keeps no path, so the general one must say where the fault is.
    stringifyGeneral(value, settings);
    throw error;
  }
  return stringifyGeneral(value, settings);
}

/** The whole text of a value that has been visited. It uses up the texts from `firstMark` on. */
function write(value: unknown, change: Change, firstMark: number, walk: Walk): string | undefined {
  if (typeof change !== 'object') return change;
  const json = writeNative(change ?? value, walk.settings.gap);
  if (!change) return json;
  const unmarked = replaceMarks(json!, walk.texts.splice(firstMark));
  walk.hasStrayMark ||= !unmarked;
  return unmarked;
}

function visit(
  value: unknown,
  step: Step,
  at: Position | undefined,
  depth: number,
  walk: Walk,
): Change {
  return isContainer(value, at)
    ? visitContainer(value, at, depth, walk)
    : visitLeaf(value, step, at, depth, walk);
}

function visitContainer(
  value: object,
  at: Position | undefined,
  depth: number,
  walk: Walk,
): Change {
  if (depth >= MAX_RECURSION || depth >= walk.settings.maxDepth)
    return writeGeneral(value, '', at, depth, walk);
  return Array.isArray(value)
    ? visitItems(value, at, depth + 1, walk)
    : visitMembers(value, at, depth + 1, walk);
}

/** Whether a value is a primitive that needs no visit. Most are. */
function isLeftToEngine(value: unknown, at: Position | undefined): boolean {
  if (at?.field) return false;
  return typeof value === 'string' ? value !== MARK : typeof value !== 'bigint' && !isObject(value);
}

function visitMembers(object: object, at: Position | undefined, depth: number, walk: Walk): Change {
  const members = Object.values(object);
  // The first objects are all in the sample, or those of a small message never would be.
  const isSample = ++walk.objectsMet < SAMPLE_INTERVAL || walk.objectsMet % SAMPLE_INTERVAL === 0;
  let keys = at || isSample ? Object.keys(object) : undefined;
  let copy: Untyped;
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    const memberAt = at?.atKey(keys![index]!, index);
    if (isLeftToEngine(member, memberAt)) continue;
    let change: Change;
    // Keys are listed only where they are needed, and a container does not need its own.
    if (isContainer(member, memberAt)) change = visitContainer(member, memberAt, depth, walk);
    else {
      keys ??= Object.keys(object);
      change = visitLeaf(member, keys[index]!, memberAt, depth, walk);
    }
    if (change === null) continue;
    keys ??= Object.keys(object);
    copy ??= { ...object };
    copy[keys[index]!] = marked(change, walk);
  }
  return copy ? inOrder(copy, keys!) : null;
}

/** A proxy may list integer keys in an order that no plain object keeps. */
function inOrder(copy: object, keys: string[]): object {
  const isReordered =
    keys.some((key) => isDigit(key.charCodeAt(0))) &&
    Object.keys(copy).some((key, index) => key !== keys[index]);
  return isReordered ? new Proxy(copy, { ownKeys: () => keys }) : copy;
}

/**
 * In a list of numbers a mark for each would cost more than the engine saves. So where the first
 * change is a text, and there is no layout to make, the list becomes one text itself.
 */
function visitItems(array: unknown[], at: Position | undefined, depth: number, walk: Walk): Change {
  const firstMark = walk.texts.length;
  let itemsAt: Position | undefined;
  let copy: unknown[] | undefined;
  let done = '';
  let batch = '[';
  // Items wait until one of them turns out to need a change.
  let taken = 0;
  for (let index = 0, { length } = array; index < length; index++) {
    const item = itemAt(array, index);
    if (at && index <= at.itemsAlikeFrom) itemsAt = at.at(index);
    const change = isLeftToEngine(item, itemsAt) ? null : visit(item, index, itemsAt, depth, walk);
    if (taken === 0) {
      if (change === null) continue;
      if (typeof change !== 'string' || walk.settings.gap) copy = [];
    }
    for (; taken < index; taken++) {
      if (copy) copy.push(array[taken]);
      else batch += `${writeNative(array[taken], '') ?? 'null'},`;
    }
    taken++;
    if (copy) copy.push(change === null ? item : marked(change, walk));
    else {
      batch =
        batch + (write(item, change, firstMark, walk) ?? 'null') + (taken < length ? ',' : ']');
      if (isLongBatch(batch)) {
        done += batch;
        batch = '';
      }
    }
  }
  return taken === 0 ? null : (copy ?? done + batch);
}

/** What a copy holds for a change. */
function marked(change: Change, walk: Walk): unknown {
  if (typeof change !== 'string') return change;
  walk.texts.push(change);
  return MARK;
}

function visitLeaf(
  value: unknown,
  step: Step,
  at: Position | undefined,
  depth: number,
  walk: Walk,
): Change {
  const { settings, budget } = walk;
  const field = at?.field;
  if (field?.unquotes && !settings.quote && typeof value === 'string' && field.unquotes(value))
    return value;
  if (!field && isExact(value)) return writeExact(value, settings);
  // Only the general path can write any object, or whatever a custom type returns.
  if ((isObject(value) && !isJsonNumber(value)) || (field && !field.traits))
    return !field && isStockDate(value) ? null : writeGeneral(value, step, at, depth, walk);
  if (field && !settings.quote && isOwnLiteral(value, field)) return value;
  const needsType = field && (settings.quote || !field.traits!.writesAsIs?.(value));
  const encoded = needsType ? convertField(field, 'encode', value, budget) : PASSED;
  const result = encoded === PASSED ? value : encoded;
  if (isExact(result)) return writeExact(result, settings);
  return result === value && value !== MARK ? null : engineStringify(result);
}

function isExact(value: unknown): value is bigint | JsonNumber {
  return typeof value === 'bigint' || isJsonNumber(value);
}

/** A type reads a string of digits as it does their bigint, so it writes both alike. */
function isOwnLiteral(value: unknown, { traits, passesStrings }: Field): value is string {
  if (typeof value !== 'string' || passesStrings || !SHORT_DIGITS.test(value)) return false;
  return !!traits!.writesAsIs?.(BigInt(value));
}

/** Of the path, only its length and its last step count here. */
function writeGeneral(
  value: unknown,
  step: Step,
  at: Position | undefined,
  depth: number,
  { settings, budget }: Walk,
): Change {
  return stringifyMember(value, settings, Array(depth).fill(step), at, undefined, budget);
}

/** Whether JSON writes the object's own members, and no type at its field wants a say. */
function isContainer(value: Untyped, at: Position | undefined): value is object {
  if (typeof value !== 'object' || value === null || value.toJSON !== undefined) return false;
  if (at?.field && !passesOver(at.field, value)) return false;
  if (Array.isArray(value) || value.constructor === Object) return true;
  return !isBoxed(value) && !(JSON as Untyped).isRawJSON?.(value);
}

/** The last `Date.prototype.toJSON` that was found to be the engine's own. */
let stockToJSON: unknown;

/** Whether a value is a date whose `toJSON` gives a string, and has not been set to give a bigint. */
function isStockDate({ toJSON }: Untyped): boolean {
  if (toJSON !== Date.prototype.toJSON) return false;
  if (toJSON !== stockToJSON && `${toJSON}`.includes('[native code]')) stockToJSON = toJSON;
  return toJSON === stockToJSON;
}
