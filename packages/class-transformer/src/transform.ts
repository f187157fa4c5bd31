// Registers a field with class-transformer.

import { JsonLimitError, JsonNumberError } from '@jsonum/core';
import { isPlainContainer } from '@jsonum/core/adapter';
import {
  TransformationType,
  type TransformFnParams,
  type TypeHelpOptions,
} from 'class-transformer';
import { registerClassesIn } from './copy.ts';
import { holdsDecimalObject } from './decimal-object.ts';
import { convert, type Field, isRefusal, type Refusal } from './field.ts';
import { lastLiterals, restoreLiterals } from './literals.ts';
import { reclaim, takeOver } from './precedence.ts';
import { exposedName, hideOnce, undoNumber, undoRounding, undoString } from './source.ts';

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
    const sources = isOutbound ? [] : [object[name], object[property]];
    // class-transformer would copy a decimal.js value with `new Decimal()`, which throws.
    const asString = sources.some(holdsDecimalObject);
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
    // On the way out, a user's `@Type` that took the hook's place is still to run.
    if (!visit && reclaim().includes(before) && isOutbound) {
      throw new TypeError(
        `${Class.name}.${property}: A subclass's @Type would undo the jsonum decorator; remove it`,
      );
    }
    const value = restore(field, params, visit);
    try {
      return transform(field, { ...params, value }, visit?.literals);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (isOutbound || !defer) throw named(error, field, isOutbound ? obj : visit?.target);
      defer(visit?.target, value, error);
      return value;
    }
  }

  takeOver(Class, property, before, after);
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
  const { obj, value } = params;
  switch (params.type) {
    case TransformationType.PLAIN_TO_CLASS:
      return convert(field, 'decode', restoreLiterals(value, literals));
    case TransformationType.CLASS_TO_PLAIN:
      // An exposed method arrives uncalled.
      return convert(field, 'encode', typeof value === 'function' ? value.call(obj) : value);
    default:
      return convert(field, 'copy', value);
  }
}

function named(refusal: Refusal, field: Field, instance: object | undefined): Refusal {
  // The instance's own class says more than a base class that many share.
  const Own = instance?.constructor;
  const { name } = typeof Own === 'function' && Own !== Object ? Own : field.Class;
  const reason = `${name}.${field.property}: ${refusal.reason}`;
  return refusal.code === 'too_deep'
    ? new JsonLimitError(refusal.code, reason, refusal.path)
    : new JsonNumberError((refusal as JsonNumberError).code, reason, refusal.path);
}
