// The fast path: one walk finds the values that the engine would write wrongly. Only the containers
// that hold one are written here, and everything beside them goes to the engine.

import { engineStringify } from '../engine.ts';
import { convertField, PASSED, passesOver } from '../fields/field.ts';
import type { Position } from '../fields/position.ts';
import { isJsonNumber } from '../numbers/json-number.ts';
import { isObject, itemAt, SAMPLE_INTERVAL } from '../objects.ts';
import type { Settings, Untyped } from '../options.ts';
import type { Step } from '../paths/path.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { boxedKind } from './boxed.ts';
import { stringifyGeneral, stringifyMember } from './general.ts';
import { isLongBatch, lineStart, memberStart } from './layout.ts';
import { writeNative } from './native.ts';
import { writeExact } from './number.ts';

/** Anything deeper, and so any cycle, is left to the general path. */
const MAX_RECURSION = 64;

/** A value's text; `undefined` if JSON has none for it, and `null` if the engine can write it. */
type Written = string | undefined | null;

let objectsMet = 0;

export function suitsFastPath(settings: Settings): boolean {
  const { replacer, precision, sortKeys, numberClasses, nonFinite = 'null', gap } = settings;
  // The engine's text is indented by its line breaks, so the gap must have none.
  const changesValues = replacer || precision || numberClasses || nonFinite !== 'null';
  return !(changesValues || sortKeys || gap.includes('\n'));
}

export function stringifyFast(value: unknown, settings: Settings): string | undefined {
  const { root, gap } = settings;
  const budget = new ExpansionBudget();
  try {
    const json = isContainer(value, root)
      ? writeContainer(value, root, 0, settings, budget)
      : writeLeaf(value, '', root, 0, settings, budget);
    return json === null ? engineStringify(value, null, gap) : json;
  } catch (error) {
    // The walk keeps no path, so the general one must say where the fault is.
    stringifyGeneral(value, settings);
    throw error;
  }
}

/** Gives `null` for a container that does not need us, unless its text `isWanted` anyway. */
function writeContainer(
  container: object,
  at: Position | undefined,
  depth: number,
  settings: Settings,
  budget: ExpansionBudget,
  isWanted?: boolean,
): Written {
  const { gap, maxDepth } = settings;
  if (depth >= Math.min(maxDepth, MAX_RECURSION))
    return writeGeneral(container, '', at, depth, settings, budget);
  const isArray = Array.isArray(container);
  const members: unknown[] = isArray ? container : Object.values(container);
  let keys =
    !isArray && (at || ++objectsMet % SAMPLE_INTERVAL === 0) ? Object.keys(container) : undefined;
  let memberAt: Position | undefined;
  let line: string | undefined;
  let done = '';
  let batch = isArray ? '[' : '{';
  let isEmpty = true;
  // Members wait until one of them turns out to need us.
  let written = 0;
  for (let index = 0, { length } = members; index < length; index++) {
    const member = itemAt(members, index);
    if (at && (keys || index <= at.itemsAlikeFrom))
      memberAt = keys ? at.atKey(keys[index]!, index) : at.at(index);
    let json: Written = null;
    if (isContainer(member, memberAt)) {
      // Calling the engine for a short list would cost more than writing it on the way.
      const isShortList = written > 0 && Array.isArray(member) && member.length < 5;
      json = writeContainer(member, memberAt, depth + 1, settings, budget, isShortList);
    } else if (memberAt?.field || isObject(member) || typeof member === 'bigint') {
      if (!isArray) keys ??= Object.keys(container);
      json = writeLeaf(member, keys ? keys[index]! : index, memberAt, depth + 1, settings, budget);
    }
    if (json === null && !written && !isWanted) continue;

    if (!isArray) keys ??= Object.keys(container);
    line ??= lineStart(gap, depth + 1);
    for (; written <= index; written++) {
      const isOurs = written === index && json !== null;
      const text = isOurs ? json : writeNative(itemAt(members, written), gap, line);
      if (keys && text === undefined) continue;
      batch = batch + memberStart(keys ? keys[written]! : 0, isEmpty, line) + (text ?? 'null');
      isEmpty = false;
    }
    if (isArray && isLongBatch(batch)) {
      done += batch;
      batch = '';
    }
  }
  if (!written && !isWanted) return null;
  if (gap && !isEmpty) batch += lineStart(gap, depth);
  return done + batch + (isArray ? ']' : '}');
}

function writeLeaf(
  value: unknown,
  step: Step,
  at: Position | undefined,
  depth: number,
  settings: Settings,
  budget: ExpansionBudget,
): Written {
  const field = at?.field;
  // Only the general path can write any object, or whatever a custom type returns.
  if ((isObject(value) && !isJsonNumber(value)) || (field && !field.traits))
    return !field && isStockDate(value)
      ? null
      : writeGeneral(value, step, at, depth, settings, budget);
  const needsType = field && (settings.quote || !field.traits!.writesAsIs?.(value));
  const encoded = needsType ? convertField(field, 'encode', value, budget) : PASSED;
  const result = encoded === PASSED ? value : encoded;
  if (typeof result === 'bigint' || isJsonNumber(result)) return writeExact(result, settings);
  return result === value ? null : engineStringify(result);
}

/** Of the path, only its length and its last step count here. */
function writeGeneral(
  value: unknown,
  step: Step,
  at: Position | undefined,
  depth: number,
  settings: Settings,
  budget: ExpansionBudget,
): Written {
  return stringifyMember(value, settings, Array(depth).fill(step), at, undefined, budget);
}

/** Whether JSON writes the object's own members, and no type at its field wants a say. */
function isContainer(value: Untyped, at: Position | undefined): value is object {
  if (typeof value !== 'object' || value === null || value.toJSON !== undefined) return false;
  if (at?.field && !passesOver(at.field, value)) return false;
  if (Array.isArray(value) || value.constructor === Object) return true;
  return !boxedKind(value) && !(JSON as Untyped).isRawJSON?.(value);
}

/** The last `Date.prototype.toJSON` that was found to be the engine's own. */
let stockToJSON: unknown;

/** Whether a value is a date whose `toJSON` gives a string, and has not been set to give a bigint. */
function isStockDate({ toJSON }: Untyped): boolean {
  if (toJSON !== Date.prototype.toJSON) return false;
  if (toJSON !== stockToJSON && `${toJSON}`.includes('[native code]')) stockToJSON = toJSON;
  return toJSON === stockToJSON;
}
