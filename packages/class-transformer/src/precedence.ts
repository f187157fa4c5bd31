// class-transformer keeps one `@Type` for a property: the last applied, in the nearest class. Ours
// has to be that one, because a user's `@Type(() => Number)` would round before our transform on
// the way in, and after it on the way out.

import { Exclude, Transform, TransformationType, type TransformFnParams } from 'class-transformer';
import { storage, type TypeRecord } from './storage.ts';
import { beforeConversion, type TypeHook, targetOf } from './type-hook.ts';

/** Leads from a field's hook or transform to its hook. Shared with other copies of this package. */
const HOOK = Symbol.for('jsonum.typeHook');

const hookOf = (marked: object | undefined): TypeHook | undefined =>
  marked && Reflect.get(marked, HOOK);

/** A class's `@Type`s, in which ours is never replaced by a user's. */
class GuardedTypes extends Map<string, TypeRecord> {
  override set(property: string, record: TypeRecord): this {
    const isTaken = hookOf(this.get(property)?.typeFunction) && !hookOf(record.typeFunction);
    return isTaken ? this : super.set(property, record);
  }
}

/** Hooks to apply again once their class is complete, where the storage is out of reach. */
const unguarded: (() => void)[] = [];
let classesChecked = 0;

/** Makes `hook` the property's `@Type`, whatever others it is given, and adds `transform`. */
export function takeOver(
  Class: object,
  property: string,
  hook: TypeHook,
  transform: (params: TransformFnParams) => unknown,
): void {
  for (const marked of [hook, transform]) Reflect.set(marked, HOOK, hook);
  Transform(transform)(targetOf(Class), property);
  beforeConversion(Class, property, hook);

  const types = storage._typeMetadatas.get(Class);
  if (!types) unguarded.push(() => beforeConversion(Class, property, hook));
  else if (!(types instanceof GuardedTypes)) {
    storage._typeMetadatas.set(Class, new GuardedTypes(types));
  }

  // class-transformer reads this option before it converts the class or any subclass. It never
  // copies `constructor`, so excluding that changes nothing.
  Exclude({
    get toClassOnly(): boolean {
      reclaim();
      return false;
    },
  })(targetOf(Class), 'constructor');
  // NestJS's `PickType` leaves that rule behind.
  void Promise.resolve().then(reclaim);
}

/** Puts our hooks back over the `@Type`s declared since, as in a subclass, and lists them. */
export function reclaim(): TypeHook[] {
  const reclaimed: TypeHook[] = [];
  for (const apply of unguarded.splice(0)) apply();
  if (classesChecked === storage._typeMetadatas.size) return reclaimed;
  classesChecked = storage._typeMetadatas.size;
  for (const [Class, types] of storage._typeMetadatas) {
    for (const [property, { typeFunction }] of types) {
      if (hookOf(typeFunction) || !('prototype' in Class)) continue;
      const nearest = storage
        .findTransformMetadatas(Class, property, TransformationType.PLAIN_TO_CLASS)
        .map(({ transformFn }) => hookOf(transformFn))
        .filter(Boolean)
        .pop();
      if (!nearest) continue;
      beforeConversion(Class, property, nearest);
      reclaimed.push(nearest);
    }
  }
  return reclaimed;
}
