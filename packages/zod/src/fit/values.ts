// Walks over parsed values. None of them changes its input.

import { isJsonNumber } from '@jsonum/core';

export type Container = Record<string, unknown>;

/** The core's default limit. zod recurses, so anything deeper could overflow the stack. */
export const MAX_DEPTH = 1000;

/** Whether a value is an array or a plain object, from any realm. */
export function isContainer(value: unknown): value is Container {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return true;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function isTooDeep(value: unknown, levelsLeft: number = MAX_DEPTH): boolean {
  if (!isContainer(value)) return false;
  if (levelsLeft === 0) return true;
  for (const member of Array.isArray(value) ? value : Object.values(value)) {
    if (isTooDeep(member, levelsLeft - 1)) return true;
  }
  return false;
}

/** A copy with each member mapped, or the container itself if no member changes. */
export function mapMembers(
  container: Container,
  map: (member: unknown, key: string) => unknown,
): Container {
  let copy: Container | undefined;
  for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
    const member = container[key];
    const mapped = map(member, key as string);
    if (Object.is(mapped, member)) continue;
    // Spreading makes `__proto__` an own key of the copy, so assigning to it is safe.
    copy ??= (Array.isArray(container) ? [...container] : { ...container }) as Container;
    copy[key] = mapped;
  }
  return copy ?? container;
}

/** A number as `parse` gives it with default options, whichever options read it. */
export function defaultNumber(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (!isJsonNumber(value)) return value;
  const plain = value.toJSON();
  if (typeof plain === 'number') return plain;
  return /^-?\d+$/.test(plain) ? value.toBigInt() : value;
}

/** A whole value as `parse` gives it with default options. */
export function defaultValue(value: unknown): unknown {
  return isContainer(value) ? mapMembers(value, defaultValue) : defaultNumber(value);
}
