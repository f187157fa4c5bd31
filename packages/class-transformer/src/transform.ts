// Registers a field with class-transformer.

import { JsonLimitError, JsonNumberError } from '@jsonum/core';
import { Transform, TransformationType, type TransformFnParams } from 'class-transformer';
import { registerClassesIn } from './copy.ts';
import { convert, type Field, isRefusal, type Refusal } from './field.ts';
import { lastLiterals, restoreLiterals } from './literals.ts';
import { beforeConversion, targetOf } from './type-hook.ts';

/** What class-transformer tells the hook before a conversion, and not the transform after it. */
interface Visit {
  /** The nearest declaration of the property in the class being converted. */
  readonly field: Field;
  /** The object being filled. */
  readonly target: object;
  readonly literals: unknown;
}

/** By source object, the conversion under way. */
const visits = new WeakMap<object, Visit | undefined>();

/** Takes the refusal of a value that is then left on the instance as it came. */
export type Defer = (instance: object | undefined, value: unknown, refusal: Refusal) => void;

/** Converts the field in all three directions. A bad value throws, unless `defer` takes it. */
export function addTransform(field: Field, defer?: Defer): void {
  const { Class, property } = field;

  beforeConversion(Class, property, ({ object, newObject }) => {
    const literals = lastLiterals(object);
    if (!visits.has(object)) registerClassesIn(Object.values(object));
    visits.set(object, { field, target: newObject, literals });
  });

  Transform((params) => {
    const { obj, value, type: direction } = params;
    const latest = visits.get(obj);
    const visit = latest?.field.property === property ? latest : undefined;
    // A parent's transform runs even where a subclass has declared the property again.
    if (visit && visit.field !== field) return value;
    visits.set(obj, undefined);
    try {
      return transform(field, params, visit?.literals);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const isOutbound = direction === TransformationType.CLASS_TO_PLAIN;
      if (isOutbound || !defer) throw named(error, field, isOutbound ? obj : visit?.target);
      defer(visit?.target, value, error);
      return value;
    }
  })(targetOf(Class), property);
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
      // The value is decoded already, so a clone only checks it.
      convert(field, 'encode', value);
      return value;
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
