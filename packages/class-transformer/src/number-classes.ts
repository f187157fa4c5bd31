// `instanceToPlain` turns a decimal.js value into its inner fields. Here each such copy is tagged
// as it is made, and then swapped for its original, which `stringify` knows how to write.

import type { StringifyOptions } from '@jsonum/core';
import { isInstanceOfAnyCopy, isPlainContainer } from '@jsonum/core/internal/values';
import { type ClassTransformOptions, Expose, instanceToPlain, Transform } from 'class-transformer';
import { targetOf } from './type-hook.ts';

interface Run {
  readonly isKept: (value: unknown) => boolean;
  /** The classes whose rules apply. One that only an earlier run has met must make no difference. */
  readonly classes: Set<object>;
  /** By tag. A tag is a function, as class-transformer passes those on untouched. */
  readonly originals: Map<unknown, object>;
}

/** The key that holds the tag where none of the value's own is copied. */
const TAG_KEY = 'jsonum:tag';

/** class-transformer's rules are permanent, so ours do nothing outside a run. */
let run: Run | undefined;
const taggedKeys = new WeakMap<object, Set<string>>();

/** `instanceToPlain`, except that instances of `classes` stay as they are. */
export function toPlainKeeping(
  classes: StringifyOptions['numberClasses'],
  instance: unknown,
  options: ClassTransformOptions | undefined,
): unknown {
  // `stringify` has the words for a bad option.
  const usable = Array.isArray(classes) ? classes.filter((Class) => Class?.prototype) : [];
  if (usable.length === 0) return instanceToPlain(instance, options);

  const isKept = (value: unknown): boolean =>
    usable.some((Class) => isInstanceOfAnyCopy(value, Class));
  // class-transformer takes any object inside an untyped `Map` for a `Map`.
  const tagged = new Set<object>([...usable, Map, Object]);
  for (const Class of tagged) tagAt(Class, TAG_KEY);
  // A value's class may be a clone or another build of the one given. `ignoreDecorators` copies
  // only the value's own keys.
  for (const value of findValues(instance, isKept)) {
    tagged.add(value.constructor);
    for (const key of [TAG_KEY, ...Object.keys(value)]) {
      for (const Class of [value.constructor, Map]) tagAt(Class, key);
    }
  }

  const outer = run;
  run = { isKept, classes: tagged, originals: new Map() };
  try {
    return swapBack(instanceToPlain(instance, options), run.originals);
  } finally {
    run = outer;
  }
}

function tagAt(Class: object, key: string): void {
  const keys = taggedKeys.get(Class) ?? new Set();
  if (keys.has(key)) return;
  taggedKeys.set(Class, keys.add(key));
  if (key === TAG_KEY) {
    Expose({
      toPlainOnly: true,
      get groups(): string[] | undefined {
        return run?.classes.has(Class) ? undefined : [TAG_KEY];
      },
    } as object)(targetOf(Class), key);
  }
  Transform(
    ({ obj, value }) => {
      if (!run?.classes.has(Class) || !run.isKept(obj)) return value;
      const tag = (): void => {};
      run.originals.set(tag, obj);
      return tag;
    },
    { toPlainOnly: true },
  )(targetOf(Class), key);
}

function findValues(root: unknown, isKept: Run['isKept']): object[] {
  const found: object[] = [];
  // A set's loop reaches what is added on the way, and visits nothing twice.
  const seen = new Set([root]);
  for (const value of seen) {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    if (isKept(value)) found.push(value);
    else for (const item of membersOf(value)) if (typeof item === 'object') seen.add(item);
  }
  return found;
}

function membersOf(value: object): Iterable<unknown> {
  if (value instanceof Map || value instanceof Set) return value.values();
  // Descriptors, so that no getter runs that class-transformer would have left alone.
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((member) => member.value);
}

function swapBack(plain: unknown, originals: Run['originals']): unknown {
  if (!isPlainContainer(plain)) return plain;
  for (const [key, member] of Object.entries(plain)) {
    const original = originals.get(member);
    if (original) return original;
    if (key === TAG_KEY && member === undefined) delete plain[key];
    else plain[key] = swapBack(member, originals);
  }
  return plain;
}
