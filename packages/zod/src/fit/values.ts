// Walks over parsed values. None of them changes its input or calls a getter.

import { isJsonNumber } from '@jsonum/core';
import { isPlainContainer, MAX_DEPTH } from '@jsonum/core/adapter';
import { type Nesting, TOO_DEEP } from './nesting.ts';

export type Container = Record<string, unknown>;

/** An own member's value, or `undefined` if it is a getter. */
export function storedMember(container: Container, key: string | number): unknown {
  return Object.getOwnPropertyDescriptor(container, key)?.value;
}

function keysOf(container: Container): Iterable<string | number> {
  return Array.isArray(container) ? container.keys() : Object.keys(container);
}

/** Getters stay getters, and the copy of a frozen container can be written to. */
function shallowCopy(container: Container): Container {
  const copy = Array.isArray(container)
    ? new Array(container.length)
    : Object.create(Object.getPrototypeOf(container));
  for (const key of Reflect.ownKeys(container)) {
    if (key === 'length' && Array.isArray(container)) continue;
    const member = Object.getOwnPropertyDescriptor(container, key)!;
    member.configurable = true;
    if ('value' in member) member.writable = true;
    Object.defineProperty(copy, key, member);
  }
  return copy;
}

/** A copy with each member mapped, or the container itself if no member changes. */
export function mapMembers(
  container: Container,
  map: (member: unknown, key: string | number) => unknown,
): Container {
  let copy: Container | undefined;
  for (const key of keysOf(container)) {
    const member = storedMember(container, key);
    const mapped = member === undefined ? member : map(member, key);
    if (Object.is(mapped, member)) continue;
    copy ??= shallowCopy(container);
    // The copy has the key as its own, so assigning is safe even for `__proto__`.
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

/** A whole value as `parse` gives it with default options: itself if no number in it changes. */
export function defaultValue(value: unknown, nesting: Nesting): unknown {
  if (!isPlainContainer(value)) return defaultNumber(value);

  // Each container is visited once, with its depth, so a cycle ends and its copy is a cycle too.
  const depths = new Map([[value, nesting.depth + 1]]);
  let hasChange = false;
  for (const [container, depth] of depths) {
    if (depth > MAX_DEPTH) nesting.refusal = TOO_DEEP;
    if (nesting.refusal) return undefined;
    for (const key of keysOf(container)) {
      const member = storedMember(container, key);
      if (!isPlainContainer(member)) hasChange ||= !Object.is(defaultNumber(member), member);
      else if (!depths.has(member)) depths.set(member, depth + 1);
    }
  }
  return hasChange ? copyWithDefaults([...depths.keys()]).get(value) : value;
}

function copyWithDefaults(containers: Container[]): Map<unknown, Container> {
  const copies = new Map<unknown, Container>(containers.map((one) => [one, shallowCopy(one)]));
  for (const copy of copies.values()) {
    for (const key of keysOf(copy)) {
      const member = storedMember(copy, key);
      if (member !== undefined) copy[key] = copies.get(member) ?? defaultNumber(member);
    }
  }
  return copies;
}
