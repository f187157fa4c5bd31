import { isObject, last } from '../objects.ts';
import type { Reviver } from '../options.ts';

export type Holder = Record<string | number, unknown>;

/** What the parser read at one place: a primitive and its text, or a container and its members. */
export interface Source {
  readonly value: unknown;
  readonly text?: string | undefined;
  readonly members?: Map<string, Source> | undefined;
}

interface Visit {
  readonly holder: Holder;
  readonly key: string;
  readonly value: unknown;
  readonly source: Source | undefined;
  /** The keys still to visit, last first. */
  readonly pending: string[];
}

/** Applies a reviver as `JSON.parse` does (InternalizeJSONProperty), without recursion. */
export function revive(root: Source, reviver: Reviver, rootKey: string = ''): unknown {
  const visits = [visit({ [rootKey]: root.value }, rootKey, root)];
  for (;;) {
    const { holder, key, value, source, pending } = last(visits)!;
    const member = pending.pop();
    if (member !== undefined) {
      visits.push(visit(value as Holder, member, source?.members?.get(member)));
      continue;
    }
    const revived = reviver.call(holder, key, value, source?.text ? { source: source.text } : {});
    visits.pop();
    if (visits.length === 0) return revived;
    if (revived === undefined) Reflect.deleteProperty(holder, key);
    else defineMember(holder, key, revived);
  }
}

function visit(holder: Holder, key: string, parsed: Source | undefined): Visit {
  const value = holder[key];
  // The text no longer describes a value that the reviver has replaced.
  const source = Object.is(parsed?.value, value) ? parsed : undefined;
  // What a number was converted to is a leaf, even when it is an object.
  const isContainer = isObject(value) && !source?.text;
  const keys = !isContainer
    ? []
    : Array.isArray(value)
      ? Array.from(value.keys(), String)
      : Object.keys(value!);
  return { holder, key, value, source, pending: keys.reverse() };
}

/** Adds an own property, whatever the prototype has under that name. */
export function defineMember(holder: object, key: string | number, value: unknown): void {
  Reflect.defineProperty(holder, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}
