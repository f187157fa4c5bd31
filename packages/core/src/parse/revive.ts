import { isObject } from '../objects.ts';
import type { Reviver } from '../options.ts';
import type { Step } from '../paths/path.ts';

export type Holder = Record<string | number, unknown>;

/** What the parser read at one place: a primitive and its text, or a container and its members. */
export interface Parsed {
  /** Its key or index, where it is a member. */
  readonly step?: Step | undefined;
  readonly value: unknown;
  readonly text?: string | undefined;
  /** In the order of the text. */
  readonly members?: readonly Parsed[] | undefined;
}

/** A container whose members are being revived. */
interface Visit {
  readonly parent: Visit | undefined;
  readonly holder: Holder;
  /** Absent for an array. */
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  /** The source of each member, if the parser made this container. */
  readonly sources: readonly (Parsed | undefined)[] | undefined;
  /** The member in hand. */
  index: number;
}

/** Applies a reviver as `JSON.parse` does (InternalizeJSONProperty), without recursion. */
export function revive(root: Parsed, reviver: Reviver, rootKey: string = ''): unknown {
  const holder = { [rootKey]: root.value };
  let visit = enter(undefined, holder, [{ ...root, step: rootKey }]);
  for (;;) {
    let value: unknown;
    let text: string | undefined;
    if (visit.index < visit.length) {
      value = visit.holder[stepOf(visit)];
      const parsed = visit.sources?.[visit.index];
      // The text no longer describes a value that the reviver has replaced.
      const source = Object.is(parsed?.value, value) ? parsed : undefined;
      text = source?.text;
      // What a number was converted to is a leaf, even when it is an object.
      if (!text && isObject(value)) {
        visit = enter(visit, value as Holder, source?.members);
        continue;
      }
    } else {
      value = visit.holder;
      visit = visit.parent!;
    }

    const step = stepOf(visit);
    const revived = reviver.call(visit.holder, `${step}`, value, text ? { source: text } : {});
    if (!visit.parent) return revived;
    if (revived === undefined) Reflect.deleteProperty(visit.holder, step);
    // Defining is slow, and a container of the parser's has no traps that would miss it.
    else if (!visit.sources || !Object.is(visit.holder[step], revived))
      defineMember(visit.holder, step, revived);
    visit.index++;
  }
}

function enter(parent: Visit | undefined, holder: Holder, members: Parsed['members']): Visit {
  const keys = Array.isArray(holder) ? undefined : Object.keys(holder);
  const sources = keys && members ? inOrderOf(keys, members) : members;
  const length = (keys ?? holder).length as number;
  return { parent, holder, keys, length, sources, index: 0 };
}

function stepOf({ keys, index }: Visit): Step {
  return keys ? keys[index]! : index;
}

/** The source of each key. A key may repeat or move, and the reviver may have added or deleted one. */
function inOrderOf(keys: readonly string[], members: readonly Parsed[]): Visit['sources'] {
  if (members.every(({ step }, index) => step === keys[index])) return members;
  const byKey = new Map(members.map((member) => [member.step, member]));
  return keys.map((key) => byKey.get(key));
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
