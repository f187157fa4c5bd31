// Registers a field with class-transformer.

import { isJsonNumber } from '@jsonum/core';
import { isDecimalObject, isNumberInput, isPlainContainer } from '@jsonum/core/internal/values';
import {
  TransformationType,
  type TransformFnParams,
  type TypeHelpOptions,
} from 'class-transformer';
import { budgetOf, countDeferred } from './budgets.ts';
import { registerClassesIn } from './copy.ts';
import { convert, type Field, isRefusal, type Refusal, restate } from './field.ts';
import { lastLiterals, restoreLiterals } from './literals.ts';
import { hasOnlyOurTransforms, takeOver } from './precedence.ts';
import {
  changesAsDouble,
  exposedName,
  hideOnce,
  itemsOf,
  undoNumber,
  undoRounding,
  undoString,
} from './source.ts';

/** What class-transformer tells the hook before a conversion, and not the transform after it. */
interface Visit {
  /** The nearest declaration of the property in the class being converted. */
  readonly field: Field;
  /** The object being filled. */
  readonly target: object;
  /** The property's key in a plain object. */
  readonly name: string;
  readonly literals: unknown;
  /** Whether class-transformer was asked to make strings of the value. */
  readonly asString: boolean;
  readonly unhide: (() => void) | undefined;
}

/** By source object, the conversion under way. */
const visits = new WeakMap<object, Visit | undefined>();

/** Takes the refusal of a value that is then left on the instance as it came. */
export type Defer = (instance: object | undefined, value: unknown, refusal: Refusal) => void;

/** Converts the field in all three directions. A bad value throws, unless `defer` takes it. */
export function addTransform(field: Field, defer?: Defer): void {
  const { Class, property } = field;

  function before({ object, newObject: target }: TypeHelpOptions): unknown {
    const literals = lastLiterals(object);
    if (!visits.has(object)) registerClassesIn(Object.values(object));
    const isOutbound = isPlainContainer(target);
    const name = isOutbound ? property : exposedName(target.constructor, property);
    // Which of the two keys is read depends on a direction that the hook is not told.
    const sources = isOutbound ? [] : [...new Set([object[name], object[property]])];
    const asString = passesAsStrings(sources, target.constructor, property);
    // The functions that fill an existing object would merge a new object into the old value.
    const mayMerge = isOutbound || sources.some((source) => typeof source === 'object');
    const unhide = mayMerge ? hideOnce(target, property) : undefined;
    visits.set(object, { field, target, name, literals, asString, unhide });
    return asString ? String : undefined;
  }

  function after(params: TransformFnParams): unknown {
    const { obj, type: direction } = params;
    const latest = visits.get(obj);
    const visit = latest?.field.property === property ? latest : undefined;
    // A parent's transform runs even where a subclass has declared the property again.
    if (visit && visit.field !== field) return params.value;
    visits.set(obj, undefined);
    visit?.unhide?.();
    const isOutbound = direction === TransformationType.CLASS_TO_PLAIN;
    const value = restore(field, params, visit);
    try {
      const result = transform(field, { ...params, value }, visit?.literals);
      // On the way out, a user's `@Type` that took the hook's place is still to run.
      if (isOutbound && !visit && !overrulesEveryType && changesAsDouble(result)) {
        throw new TypeError(
          `${Class.name}.${property}: Its @Type could round the value; remove the @Type`,
        );
      }
      return result;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (isOutbound || !defer) throw withClassName(error, field, isOutbound ? obj : visit?.target);
      const flood = countDeferred(params.options, value, error);
      if (flood) throw withClassName(flood, field, visit?.target);
      defer(visit?.target, value, error);
      return value;
    }
  }

  const overrulesEveryType = takeOver(Class, property, before, after);
}

/** Whether to keep class-transformer from copying these values, by having it make strings of them. */
function passesAsStrings(sources: unknown[], Class: object, property: string): boolean {
  const items = itemsOf(sources).filter((item) => item !== undefined);
  // It would copy a decimal.js value with `new Decimal()`, which throws.
  if (items.some(isDecimalObject)) return true;
  // It takes seconds over a megabyte of `JsonNumber`s, before the first can be refused.
  return (
    items.length > 1 &&
    items.some(isJsonNumber) &&
    items.every(isNumberInput) &&
    hasOnlyOurTransforms(Class, property)
  );
}

/** The value as the user's transforms left it, with no digit lost on the way. */
function restore(field: Field, params: TransformFnParams, visit: Visit | undefined): unknown {
  const { obj, type: direction } = params;
  const isInbound = direction === TransformationType.PLAIN_TO_CLASS;
  const name = visit?.name ?? exposedName(field.Class, field.property);
  const source = obj[isInbound && name in obj ? name : field.property];
  let { value } = params;
  // With no visit, a user's `@Type` has run in place of the hook.
  if (!visit) value = undoNumber(value, source);
  else if (visit.asString) value = undoString(value, source);
  return undoRounding(value, source, isInbound);
}

function transform(field: Field, params: TransformFnParams, literals: unknown): unknown {
  const { obj, value, options } = params;
  const budget = budgetOf(options);
  switch (params.type) {
    case TransformationType.PLAIN_TO_CLASS:
      return convert(field, 'decode', restoreLiterals(value, literals), budget);
    case TransformationType.CLASS_TO_PLAIN: {
      // An exposed method arrives uncalled.
      const held = typeof value === 'function' ? value.call(obj) : value;
      return convert(field, 'encode', held, budget);
    }
    default:
      return convert(field, 'copy', value, budget);
  }
}

function withClassName(refusal: Refusal, field: Field, instance: object | undefined): Refusal {
  // The instance's own class says more than a base class that many share.
  const Own = instance?.constructor;
  const { name } = typeof Own === 'function' && Own !== Object ? Own : field.Class;
  return restate(refusal, `${name}.${field.property}: ${refusal.reason}`, refusal.path);
}
