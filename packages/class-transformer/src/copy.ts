// class-transformer copies every object it meets. This makes the copy of a `JsonNumber` one too.

import { isJsonNumber, JsonNumber } from '@jsonum/core';
import { Expose, type TypeHelpOptions } from 'class-transformer';
import { beforeConversion, targetOf } from './type-hook.ts';

/**
 * Exposing `text` on `Object` would add that key to unrelated objects. A method's name is visited
 * under `excludeExtraneousValues` just the same, and then passed over.
 */
const NEVER_COPIED = 'isPrototypeOf';

/**
 * On a class, the `Expose` of the class-transformer that knows it. Another copy of this file, such
 * as the NestJS adapter's, then leaves alone the hook that `/validator` has put in place.
 */
const REGISTERED = Symbol.for('jsonum.registeredWith');

/** Turns the empty copy into a blank, whose `text` class-transformer sets next. */
export function makeBlank({ object, newObject }: TypeHelpOptions): void {
  if (!isJsonNumber(object)) return;
  // Frozen covers a primitive too. Only the parent object could replace either.
  if (Object.isFrozen(newObject)) {
    throw new TypeError(
      'class-transformer cannot merge a JsonNumber into an existing value; ' +
        'give the property a jsonum decorator such as @DecimalNumber()',
    );
  }
  if (isJsonNumber(newObject)) return;
  Object.setPrototypeOf(newObject, JsonNumber.prototype);
  Object.defineProperties(newObject, Object.getOwnPropertyDescriptors(new JsonNumber()));
}

function makeCopy(context: TypeHelpOptions): void {
  const { object, newObject } = context;
  if (!isJsonNumber(object) || newObject.text === object.text) return;
  makeBlank(context);
  newObject.text = object.text;
}

function register(Class: object): void {
  if (Reflect.get(Class, REGISTERED) === Expose) return;
  Reflect.defineProperty(Class, REGISTERED, { value: Expose, configurable: true });
  // Unless it is exposed, `excludeExtraneousValues` leaves the literal behind.
  Expose()(targetOf(Class), 'text');
  beforeConversion(Class, 'text', makeBlank);
}

/**
 * Registers the class of each `JsonNumber` among the values. The ES module and the CommonJS build
 * of the core each have their own, and class-transformer keeps its rules by class.
 */
export function registerClassesIn(values: readonly unknown[]): void {
  for (const value of values.flat()) if (isJsonNumber(value)) register(value.constructor);
}

// Importing either entry is enough for this, which is why the package declares side effects.
register(JsonNumber);
// class-transformer takes the value of a property declared `unknown` for an `Object` under
// `enableImplicitConversion`, and any object inside an untyped `Map` for a `Map`.
for (const Class of [Object, Map]) {
  beforeConversion(Class, 'text', makeBlank);
  Expose({ toClassOnly: true })(targetOf(Class), NEVER_COPIED);
  beforeConversion(Class, NEVER_COPIED, makeCopy);
}
