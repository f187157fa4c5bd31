// The fast path: the engine writes a copy of the value, in which a mark stands for each member that
// it would get wrong. Each mark in its text is then replaced by that member's own text. Only the
// containers that hold such a member are copied.

import { placed } from '../errors.ts';
import { convertField, type Field, PASSED, passesOver } from '../fields/field.ts';
import type { Position } from '../fields/position.ts';
import { isJsonNumber } from '../numbers/json-number.ts';
import { isObject } from '../objects.ts';
import type { Settings, Untyped } from '../options.ts';
import type { Step } from '../paths/path.ts';
import { boxedKind } from './boxed.ts';
import { stringifyGeneral } from './general.ts';
import { writeExact } from './number.ts';

/** Anything deeper, and so any cycle, is left to the general path. */
const MAX_RECURSION = 64;

/** The engine writes this unescaped, and its first character is rare, so it is quick to find. */
const MARK = '\x7f#\x7f';

/** What `visit` gives for a value that the engine writes rightly. */
const SAME: unique symbol = Symbol();

interface Walk {
  readonly settings: Settings;
  readonly path: Step[];
  /** The text of each mark, in order. */
  readonly texts: string[];
}

export function suitsFastPath(settings: Settings): boolean {
  const { replacer, precision, sortKeys, numberClasses, nonFinite = 'null' } = settings;
  return !(replacer || precision || sortKeys || numberClasses) && nonFinite === 'null';
}

export function stringifyFast(value: unknown, settings: Settings): string | undefined {
  const texts: string[] = [];
  const path: Step[] = [];
  let marked: unknown;
  try {
    marked = visit(value, 0, settings.root, 0, { settings, path, texts });
  } catch (error) {
    // A cycle is found only far down, and the general path says where it first closes.
    if (path.length < MAX_RECURSION) throw error;
    return stringifyGeneral(value, settings);
  }
  if (marked === MARK) return texts[0];
  const json = JSON.stringify(marked === SAME ? value : marked, null, settings.gap || undefined);
  if (texts.length === 0) return json;
  let result = '';
  let from = 0;
  for (const text of texts) {
    const at = json.indexOf(MARK, from);
    result += json.slice(from, at - 1) + text;
    from = at + MARK.length + 1;
  }
  // One too many means that a string of the user's holds the mark. The last quote is looked at too.
  if (json.includes(MARK, from - 1)) return stringifyGeneral(value, settings);
  return result + json.slice(from);
}

/** Gives what the engine should write in this value's place, or `SAME`. */
function visit(
  value: Untyped,
  step: Step,
  at: Position | undefined,
  depth: number,
  walk: Walk,
): unknown {
  const field = at?.field;
  if (isLeftToEngine(value, field)) return SAME;
  if (depth > 0) walk.path[depth - 1] = step;
  if (typeof value === 'object' && value !== null) {
    const { toJSON } = value;
    if (toJSON === undefined) {
      const mayEnter = depth < MAX_RECURSION && depth < walk.settings.maxDepth;
      if (mayEnter && (field === undefined || passesOver(field, value))) {
        if (Array.isArray(value))
          return value.length === 0 ? SAME : visitItems(value, at, depth + 1, walk);
        if (isOrdinary(value)) return visitMembers(value, at, depth + 1, walk);
      }
    } else if (field === undefined && toJSON === Date.prototype.toJSON && isStockDate(value)) {
      return SAME;
    }
  }
  return visitLeaf(value, field, depth, walk);
}

function isLeftToEngine(value: unknown, typing: Position | Field | undefined): boolean {
  return !typing && !isObject(value) && typeof value !== 'bigint';
}

function visitItems(
  array: unknown[],
  at: Position | undefined,
  depth: number,
  walk: Walk,
): unknown {
  let copy: unknown[] | undefined;
  let isFlat = true;
  const firstText = walk.texts.length;
  // Indexing would make V8 box every number in an array of doubles.
  Array.prototype.forEach.call(array, (value, index) => {
    const itemAt = at?.at(index);
    const item = isLeftToEngine(value, itemAt) ? SAME : visit(value, index, itemAt, depth, walk);
    if (item === SAME) return;
    copy ??= [...array];
    copy[index] = item;
    isFlat &&= item === MARK;
  });
  if (!copy) return SAME;
  return isFlat && !walk.settings.gap ? markWhole(copy, firstText, walk) : copy;
}

/** In a list of numbers a mark for each would cost more than the engine saves. */
function markWhole(items: unknown[], firstText: number, walk: Walk): unknown {
  const { texts } = walk;
  let next = firstText;
  let json = '[';
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (index > 0) json += ',';
    json += item === MARK ? texts[next++] : (JSON.stringify(item) ?? 'null');
  }
  // An item of the user's that equals the mark has no text, and is dealt with at the end.
  if (next > texts.length) return items;
  while (texts.length > firstText) texts.pop();
  return mark(`${json}]`, walk);
}

function visitMembers(
  object: Untyped,
  at: Position | undefined,
  depth: number,
  walk: Walk,
): unknown {
  // Unlike `for…in`, this stays quick after V8 has seen an object with index keys.
  const members = Object.values(object);
  let keys: string[] | undefined;
  let copy: Untyped;
  for (let index = 0; index < members.length; index++) {
    const value = members[index];
    if (isLeftToEngine(value, at)) continue;
    keys ??= Object.keys(object);
    const key = keys[index]!;
    const member = visit(value, key, at?.atKey(key, index), depth, walk);
    if (member === SAME) continue;
    copy ??= { ...object };
    copy[key] = member;
  }
  return copy ?? SAME;
}

function visitLeaf(value: unknown, field: Field | undefined, depth: number, walk: Walk): unknown {
  const { settings, path } = walk;
  // Only the general path can write any object, or whatever a custom type returns.
  if ((isObject(value) && !isJsonNumber(value)) || (field && !field.traits))
    return mark(stringifyGeneral(value, settings, path.slice(0, depth)), walk);
  if (typeof value === 'number' && !settings.quote && field!.traits!.writesAsIs?.(value))
    return SAME;
  try {
    const encoded = field ? convertField(field, 'encode', value) : PASSED;
    const result = encoded === PASSED ? value : encoded;
    if (typeof result === 'bigint' || isJsonNumber(result))
      return mark(writeExact(result, settings), walk);
    return result === value ? SAME : result;
  } catch (error) {
    throw placed(error, path.slice(0, depth));
  }
}

function mark(text: string | undefined, walk: Walk): string | undefined {
  if (text === undefined) return undefined;
  walk.texts.push(text);
  return MARK;
}

/** Whether JSON writes an object's members, as it does not for a boxed value or raw JSON. */
function isOrdinary(value: object): boolean {
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  return isPlain || !(boxedKind(value) || (JSON as Untyped).isRawJSON?.(value));
}

/** The last `Date.prototype.toJSON` that was found to be the engine's own. */
let stockToJSON: unknown;

/** Whether a date is sure to become a string. An application may have made it a bigint. */
function isStockDate({ toJSON, toISOString }: Date): boolean {
  if (toJSON !== stockToJSON && `${toJSON}`.includes('[native code]')) stockToJSON = toJSON;
  return toJSON === stockToJSON && toISOString === Date.prototype.toISOString;
}
