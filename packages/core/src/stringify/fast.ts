// The fast path: one walk finds the exact numbers. Only the containers that hold one are written
// here, and everything beside them goes to the engine.

import { placed } from '../errors.ts';
import { isJsonNumber } from '../numbers/json-number.ts';
import { hasEnumerableKey, itemAt } from '../objects.ts';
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
  const { replacer, root, precision, sortKeys, numberClasses, nonFinite = 'null', gap } = settings;
  if (replacer || root || precision || sortKeys || numberClasses || nonFinite !== 'null')
    return false;
  // The engine's text is indented by its line breaks, so the gap must have none.
  return (gap === '' || !gap.includes('\n')) && !hasEnumerableKey({});
}

export function stringifyFast(value: unknown, settings: Settings): string | undefined {
  const output = new Output(settings.gap, 0);
  visit(value, 0, 0, { settings, output, containers: [], path: [] });
  return output.text();
}

/** Writes a member if its container is being written, or if it turns out to hold an exact number. */
function visit(value: Untyped, step: Step, depth: number, walk: Walk): void {
  const { output } = walk;
  const type = typeof value;
  if (type === 'object' ? value !== null : type === 'bigint' || type === 'function') {
    if (depth > 0) walk.path[depth - 1] = step;
    if (visitSpecial(value, step, depth, walk)) return;
  }
  if (output.depth === depth) output.addNative(step, value);
}

function visitSpecial(value: Untyped, step: Step, depth: number, walk: Walk): boolean {
  const { output, settings } = walk;
  const toJSON = typeof value === 'bigint' || value.toJSON;
  if (toJSON === undefined && depth < MAX_RECURSION && depth < settings.maxDepth) {
    const isArray = Array.isArray(value);
    if (isArray || isOrdinary(value)) {
      walk.containers[depth] = value;
      if (isArray) visitItems(value, depth + 1, walk);
      else visitMembers(value, depth + 1, walk);
      if (output.depth <= depth) return false;
      output.close(isArray);
      return true;
    }
  }
  if (toJSON === Date.prototype.toJSON) return false;
  const json = writeHere(value, depth, walk);
  while (output.depth < depth) openNext(walk);
  output.add(step, json);
  return true;
}

function visitItems(array: unknown[], depth: number, walk: Walk): void {
  for (let index = 0, { length } = array; index < length; index++)
    visit(itemAt.call(array, index), index, depth, walk);
}

function visitMembers(object: Untyped, depth: number, walk: Walk): void {
  for (const key in object) visit(object[key], key, depth, walk);
}

/** Whether `for…in` finds just what JSON writes: no boxed value, and no inherited key. */
function isOrdinary(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    (typeof value === 'object' && !hasEnumerableKey(prototype) && !boxedKind(value))
  );
}

function writeHere(value: unknown, depth: number, { settings, path }: Walk): string | undefined {
  if (typeof value !== 'bigint' && !isJsonNumber(value))
    return stringifyGeneral(value, settings, path.slice(0, depth));
  try {
    return writeExact(value, settings);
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
    for (let index = 0; index < current; index++)
      output.addNative(index, itemAt.call(container, index));
    return;
  }
  for (const key in container) {
    if (key === current) break;
    output.addNative(key, container[key]);
  }
}
