// The general path: `JSON.stringify` (SerializeJSONProperty) with every option, and no recursion.

import { engineStringify } from '../engine.ts';
import { placed, tooDeep } from '../errors.ts';
import { convertField, encodeObject, type Field, PASSED } from '../fields/field.ts';
import type { Position } from '../fields/position.ts';
import { isJsonNumber, JsonNumber } from '../numbers/json-number.ts';
import { NON_FINITE_WORD } from '../numbers/literal.ts';
import { isInstanceOfAnyCopy } from '../numbers/number-class.ts';
import { isObject, last } from '../objects.ts';
import type { Settings, Untyped } from '../options.ts';
import { formatPath, type Path, type Step } from '../paths/path.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { unbox } from './boxed.ts';
import { writeDouble, writeExact } from './number.ts';
import { Output } from './output.ts';

/** A container that is being written. */
interface Frame {
  readonly parent: Frame | undefined;
  readonly container: Untyped;
  /** Absent for an array. */
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  readonly position: Position | undefined;
  index: number;
}

/** Where the members go, in order. */
export interface Sink extends Pick<Output, 'open' | 'close' | 'add' | 'text'> {
  /** Is shown each member before it is added, as its number type saw it and as its holder has it. */
  hold?(value: unknown, original: unknown): void;
  /** How many members it has no use for, from this index on. They never include the last. */
  skip?(container: unknown, index: number): number;
}

export function stringifyGeneral(value: unknown, settings: Settings): string | undefined {
  return stringifyMember(value, settings, [], settings.root);
}

/**
 * Writes a value that stands at `rootPath`, which sets its indentation and depth. Calls that write
 * parts of one document share a `budget`.
 */
export function stringifyMember(
  root: unknown,
  settings: Settings,
  rootPath: Path,
  rootAt: Position | undefined,
  output: Sink = new Output(settings.gap, rootPath.length),
  budget: ExpansionBudget = new ExpansionBudget(),
): string | undefined {
  const { maxDepth, replacer } = settings;
  const path = [...rootPath];
  const allowedKeys = Array.isArray(replacer) ? listKeys(replacer) : undefined;
  const ancestors = new Set<unknown>();
  let frame: Frame | undefined;
  let step = last(path) ?? '';
  let position = rootAt;
  try {
    for (;;) {
      const holder = frame ? frame.container : { [step]: root };
      const value = resolve(holder, step, settings, position?.field, output, budget);
      const leaf = writeLeaf(value, settings);
      if (leaf !== null) output.add(step, leaf);
      else {
        if (ancestors.has(value))
          throw new TypeError(`Converting circular structure to JSON at ${formatPath(path)}`);
        if (path.length >= maxDepth) throw tooDeep(maxDepth, path);
        const keys = Array.isArray(value) ? undefined : (allowedKeys ?? Object.keys(value));
        if (settings.sortKeys) keys?.sort();
        const { length } = keys ?? value;
        frame = {
          parent: frame,
          container: value,
          keys,
          length,
          position,
          index: 0,
        };
        ancestors.add(value);
        path.push(0);
        output.open(step, !keys);
      }

      for (; frame && frame.index >= frame.length; frame = frame.parent) {
        path.pop();
        ancestors.delete(frame.container);
        output.close(!frame.keys);
      }
      if (!frame) return output.text();
      frame.index += output.skip?.(frame.container, frame.index) ?? 0;
      step = frame.keys?.[frame.index] ?? frame.index;
      frame.index++;
      path[path.length - 1] = step;
      position = frame.position?.at(step);
    }
  } catch (error) {
    throw placed(error, path);
  }
}

/** The value to write for one member: after `toJSON`, the replacer and its field's type. */
function resolve(
  holder: Untyped,
  step: Step,
  settings: Settings,
  field: Field | undefined,
  output: Sink,
  budget: ExpansionBudget,
): Untyped {
  const { replacer } = settings;
  const original = holder[step];
  const isOrdinary = isObject(original) && !isJsonNumber(original) && !(original instanceof BigInt);
  const toJSON = isOrdinary && !isNumberClass(original, settings) && (original as Untyped).toJSON;
  const shown = typeof toJSON === 'function' ? toJSON.call(original, `${step}`) : original;
  const replaced = typeof replacer === 'function' ? replacer.call(holder, `${step}`, shown) : shown;
  const value = !isObject(replaced)
    ? replaced
    : isNumberClass(replaced, settings)
      ? fromNumberClass(replaced)
      : unbox(replaced);

  const encoded =
    field && isOrdinary && replaced === shown ? encodeObject(field, original, budget) : undefined;
  output.hold?.(encoded === undefined ? replaced : original, original);
  if (!field) return value;
  const converted = encoded ?? convertField(field, 'encode', value, budget);
  if (converted === PASSED) return value;
  return settings.nonFinite === 'bare' && isQuotedNonFinite(converted, field)
    ? Number(converted)
    : converted;
}

/** `float()` quotes NaN and the infinities only because standard JSON has no other form. */
function isQuotedNonFinite(encoded: unknown, { traits }: Field): boolean {
  return typeof encoded === 'string' && traits?.quoted === false;
}

/** The text of a value; `undefined` if JSON has none for it, and `null` if it is a container. */
export function writeLeaf(value: Untyped, settings: Settings): string | undefined | null {
  if (typeof value === 'number') return writeDouble(value, settings);
  if (typeof value === 'bigint' || isJsonNumber(value)) return writeExact(value, settings);
  if (typeof value === 'function') return undefined;
  return isObject(value) && !(JSON as Untyped).isRawJSON?.(value) ? null : engineStringify(value);
}

function isNumberClass(value: object, { numberClasses }: Settings): boolean {
  return !!numberClasses?.some((Class) => isInstanceOfAnyCopy(value, Class));
}

function fromNumberClass(instance: object): JsonNumber | number {
  const text = `${instance}`;
  return NON_FINITE_WORD.test(text) ? Number(text) : new JsonNumber(text);
}

function listKeys(replacer: readonly unknown[]): string[] {
  const keys = replacer
    .map((key) => (isObject(key) ? unbox(key) : key))
    .filter((key) => typeof key === 'string' || typeof key === 'number');
  return Array.from(new Set(keys.map(String)));
}
