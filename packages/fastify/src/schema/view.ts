// Shows a reply to a serializer with stand-ins for its exact numbers.
//
// The reply is neither changed nor copied. It may be frozen, have getters on its prototype, or hold
// a cycle in a member that the schema hides, so only what the serializer asks for is ever read.

import { isNumeric, isPlainContainer } from '@jsonum/core/internal/values';
import { nearestDouble, readString } from '../numbers.ts';
import type { Correction, Corrector } from './corrections.ts';
import { memberOf, type Position } from './position.ts';
import { StandIns } from './stand-ins.ts';
import type { Holder } from './swap.ts';

/** A place in the reply, as the last step of the way to it. */
interface Place {
  readonly around: Place | undefined;
  readonly key: string | number;
}

interface Loan {
  readonly place: Place;
  readonly standIn: number;
  readonly written: Correction;
}

const ROOT: Place = { around: undefined, key: 'value' };

export class View {
  private readonly corrector: Corrector;
  private readonly standIns: StandIns;
  private readonly loans: Loan[] = [];

  constructor(corrector: Corrector, inSchema: ReadonlySet<number>) {
    this.corrector = corrector;
    this.standIns = new StandIns(inSchema);
  }

  of(value: unknown, position: Position | undefined, place: Place = ROOT): unknown {
    const written = this.corrector.correctionOf(value, position?.field);
    if (written !== undefined) {
      const standIn = this.standIns.lend(
        typeof written === 'string' ? (readString(written) ?? 0) : written,
      );
      this.loans.push({ place, standIn, written });
      return standIn;
    }
    if (typeof value !== 'object' || value === null || isOpaque(value)) return value;
    if (!Array.isArray(value) || 'toJSON' in value) return this.ofObject(value, position, place);
    return value.map((item, key) => this.of(item, memberOf(position, key), { around: place, key }));
  }

  hasStandIns(): boolean {
    return this.loans.length > 0;
  }

  /** Replaces the stand-ins in what the serializer wrote, once that is parsed. */
  correct(output: unknown): unknown {
    const box = { [ROOT.key]: output };
    for (const { place, standIn, written } of this.loans) {
      const holder = holderOf(place, box);
      const found = holder?.[place.key];
      // Under `integer` the serializer rounds a fraction. Under `const` it writes its own value.
      if (isNumeric(found) && Math.abs(nearestDouble(found) - standIn) < 1)
        holder![place.key] = written;
      else if (found === `${standIn}`) holder![place.key] = `${written}`;
    }
    return box[ROOT.key];
  }

  private ofObject(object: object, position: Position | undefined, place: Place): object {
    const get = (key: string | symbol): unknown => {
      const member = (object as Record<string | symbol, unknown>)[key];
      if (typeof member !== 'function') {
        if (typeof key === 'symbol') return member;
        const step = Array.isArray(object) && key !== 'length' ? Number(key) : key;
        return this.of(member, memberOf(position, step), { around: place, key });
      }
      if (key === 'toJSON')
        return (name: string) => this.of(member.call(object, name), position, place);
      // The serializer compares these two with those of a plain object.
      return key === 'constructor' || member === Object.prototype.toString
        ? member
        : member.bind(object);
    };
    // A proxy may not differ from a frozen target, so its target is an empty one.
    return new Proxy(Array.isArray(object) ? [] : {}, {
      get: (_target, key) => get(key),
      has: (_target, key) => key in object,
      ownKeys: () => Reflect.ownKeys(object),
      getPrototypeOf: () => Object.getPrototypeOf(object),
      getOwnPropertyDescriptor(target, key) {
        const own = Reflect.getOwnPropertyDescriptor(object, key);
        return (
          Reflect.getOwnPropertyDescriptor(target, key) ??
          (own && { configurable: true, enumerable: own.enumerable })
        );
      },
    });
  }
}

/** These hold no exact number, and the serializer or `JSON.stringify` must see what they are. */
function isOpaque(value: object): boolean {
  if (isPlainContainer(value)) return false;
  return (
    [Date, RegExp, Number, String, Boolean].some((Class) => value instanceof Class) ||
    ArrayBuffer.isView(value)
  );
}

function holderOf({ around }: Place, box: Holder): Holder | undefined {
  if (!around) return box;
  const outer = holderOf(around, box);
  const holder = outer && Object.hasOwn(outer, around.key) && outer[around.key];
  return isPlainContainer(holder) ? holder : undefined;
}
