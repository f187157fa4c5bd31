// Walks over parsed values. None of them changes its input or calls a getter.

import { isJsonNumber } from '@jsonum/core';
import { isPlainContainer } from '@jsonum/core/internal/values';
import type { Limits } from './limits.ts';

export type Container = Record<string, unknown>;

/** An own member's value, or `undefined` if it is a getter. */
export function storedMember(container: Container, key: string | number): unknown {
  if (typeof key === 'number') return container[key];
  return Object.getOwnPropertyDescriptor(container, key)?.value;
}

function keysOf(container: Container): Iterable<string | number> {
  return Array.isArray(container) ? container.keys() : Object.keys(container);
}

/** Getters stay getters, and the copy of a frozen container can be written to. */
function shallowCopy(container: Container): Container {
  if (Array.isArray(container)) return container.slice() as never;
  const mayHaveGetter = Object.keys(container).some(
    (key) => storedMember(container, key) === undefined,
  );
  if (!mayHaveGetter) return { ...container };
  const members = Object.getOwnPropertyDescriptors(container);
  for (const member of Object.values(members)) if ('value' in member) member.writable = true;
  return Object.defineProperties({}, members);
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
export function defaultValue(value: unknown, limits: Limits): unknown {
  if (!isPlainContainer(value)) return defaultNumber(value);

  // Each container is visited once. A cycle leads back to the original until it has been copied.
  const results = new Map<unknown, Container>();
  let isShared = false;

  function visit(member: unknown): unknown {
    if (!isPlainContainer(member)) return defaultNumber(member);
    const known = results.get(member);
    isShared ||= !!known;
    if (known || !limits.enter(member)) return known;
    results.set(member, member);
    const result = mapMembers(member, visit);
    if (result !== member) results.set(member, result);
    limits.leave();
    return result;
  }

  const result = visit(value);
  const mayLeadBack = isShared && result !== value && !limits.refusal;
  return mayLeadBack ? copyGraph([...results.keys()] as Container[]).get(value) : result;
}

/** Copies all the containers first and fills them in after, so the copy of a cycle is a cycle. */
function copyGraph(containers: Container[]): Map<unknown, Container> {
  const copies = new Map<unknown, Container>(containers.map((one) => [one, shallowCopy(one)]));
  for (const copy of copies.values()) {
    for (const key of keysOf(copy)) {
      const member = storedMember(copy, key);
      if (member !== undefined) copy[key] = copies.get(member) ?? defaultNumber(member);
    }
  }
  return copies;
}
