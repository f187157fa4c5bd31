// class-transformer uses one `@Type` for a property: the last applied, in the nearest class. Ours
// has to be that one, because a user's `@Type(() => Number)` would round before our transform on
// the way in, and after it on the way out.

import { Exclude, Transform, TransformationType, type TransformFnParams } from 'class-transformer';
import { checkStorage, storage } from './host.ts';
import { beforeConversion, type TypeHook, targetOf } from './type-hook.ts';

/** Leads from a field's hook or transform to its hook. Shared with other copies of this package. */
const HOOK = Symbol.for('jsonum.typeHook');
/** On the storage, once any copy of this package has made it prefer our hooks. */
const PREFERS_HOOKS = Symbol.for('jsonum.prefersHooks');

/** By class, where the storage is out of reach. */
const hooksByClass = new WeakMap<object, Map<string, TypeHook>>();

/**
 * Makes `hook` the property's `@Type`, and adds `transform`. The result says whether that holds
 * against every other `@Type`, or only against those of the same class.
 */
export function takeOver(
  Class: object,
  property: string,
  hook: TypeHook,
  transform: (params: TransformFnParams) => unknown,
): boolean {
  checkStorage();
  for (const marked of [hook, transform]) Reflect.set(marked, HOOK, hook);
  Transform(transform)(targetOf(Class), property);
  beforeConversion(Class, property, hook);

  const isInReach = nearestHook(Class, property) !== undefined;
  if (isInReach) preferHooks();
  else reapplyBeforeUse(Class, property, hook);
  return isInReach;
}

/** Whether it is certain that the property has no `@Transform` of the user's on its way in. */
export function hasOnlyOurTransforms(Class: object, property: string): boolean {
  const hooks = hooksOfTransforms(Class, property);
  return hooks.length > 0 && hooks.every(Boolean);
}

function hookOf(marked: object | undefined): TypeHook | undefined {
  return marked && Reflect.get(marked, HOOK);
}

/** Transforms add up where types replace each other, so ours is found in subclasses and mapped types. */
function nearestHook(Class: object, property: string): TypeHook | undefined {
  return hooksOfTransforms(Class, property).filter(Boolean).pop();
}

function hooksOfTransforms(Class: object, property: string): (TypeHook | undefined)[] {
  return storage
    .findTransformMetadatas(Class, property, TransformationType.PLAIN_TO_CLASS)
    .map(({ transformFn }) => hookOf(transformFn));
}

/** Decides at each look-up, so it does not matter when a class was declared. */
function preferHooks(): void {
  if (PREFERS_HOOKS in storage) return;
  Reflect.defineProperty(storage, PREFERS_HOOKS, { value: true });
  const findDeclared = storage.findTypeMetadata.bind(storage);
  storage.findTypeMetadata = (Class, property) => {
    const declared = findDeclared(Class, property);
    if (!declared || hookOf(declared.typeFunction)) return declared;
    const hook = nearestHook(Class, property);
    return hook ? { typeFunction: hook } : declared;
  };
}

/** Overrules a `@Type` above ours, which is applied after it. */
function reapplyBeforeUse(Class: object, property: string, hook: TypeHook): void {
  const hooks = hooksByClass.get(Class) ?? new Map();
  hooksByClass.set(Class, hooks.set(property, hook));
  // class-transformer reads this option before it converts the class or any subclass. It never
  // copies `constructor`, so excluding that changes nothing.
  Exclude({
    get toClassOnly(): boolean {
      for (const [property, hook] of hooks) beforeConversion(Class, property, hook);
      hooks.clear();
      return false;
    },
  })(targetOf(Class), 'constructor');
}
