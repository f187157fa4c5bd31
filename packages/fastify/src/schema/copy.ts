// Copies what a response schema lists of a reply, and notes each number that needs a correction.
//
// The copy is what the serializer gets. So a listed getter or a `toJSON` is called once, as it would
// be without the plugin, and one that is not listed is never called.

import { isJsonNumber } from '@jsonum/core';
import { isPlainContainer, mayBeRounded } from '@jsonum/core/internal/values';
import { mayHoldNumber } from '../numbers.ts';
import type { Settings } from '../settings.ts';
import { Corrector } from './corrections.ts';
import type { ArrayLayout, Layout, ObjectLayout } from './layout.ts';
import { literalOf, type Mark } from './markers.ts';
import { memberOf, type Position } from './position.ts';
import type { RouteSchema } from './route-schema.ts';
import type { Holder } from './swap.ts';

/** Where there is no layout, anything deeper may be a cycle in a member that the schema hides. */
const MAX_LOOKED_AT = 32;

export class Copy {
  /** Holds the copy as `value`. */
  readonly box: Holder = {};
  /** The corrections under a lone `integer` or `number`, where any number would be written. */
  readonly marks: Mark[] = [];
  /** Whether a correction may be needed anywhere else. */
  needsView = false;
  private readonly corrector: Corrector;
  private readonly spellsNumbers: boolean;
  private readonly hasNames: boolean;

  constructor(payload: unknown, layout: Layout, schema: RouteSchema, settings: Settings) {
    this.corrector = new Corrector(settings);
    this.hasNames = settings.hasNames;
    this.spellsNumbers = schema.spellsNumbers;
    this.box.value = this.copyValue(this.box, 'value', payload, layout, schema.root);
  }

  /** Gives what is to stand at `holder[key]`. */
  private copyValue(
    holder: Holder,
    key: string | number,
    value: unknown,
    layout: Layout,
    position: Position | undefined,
  ): unknown {
    if (layout.kind === 'object' && isRecord(value))
      return this.copyObject(value, layout, position);
    if (layout.kind === 'array' && Array.isArray(value))
      return this.copyArray(value, layout, position);
    if (layout.kind === 'other' || layout.kind === 'object' || layout.kind === 'array') {
      this.needsView ||= !this.isRightAsItIs(value, position, 0);
      return value;
    }

    this.needsView ||= this.hasNames && mayBeRounded(value);
    const written = this.corrector.correctionOf(value, position?.field);
    if (written === undefined) return value;
    if (layout.kind === 'string') return `${written}`;
    if (layout.takesBigint && typeof value === 'bigint' && written === value) return value;
    const literal = literalOf(written);
    const fits = layout.kind === 'number' || (layout.kind === 'integer' && !/[.e]/i.test(literal));
    if (fits) this.marks.push({ holder, key, value, literal });
    else this.needsView = true;
    return value;
  }

  private copyArray(array: unknown[], layout: ArrayLayout, position?: Position): unknown[] {
    const copy: unknown[] = [];
    for (let index = 0; index < array.length; index++) {
      const item = array[index];
      copy[index] = this.isRightAnywhere(item)
        ? item
        : this.copyValue(copy as never, index, item, layout.items, memberOf(position, index));
    }
    return copy;
  }

  private copyObject(object: Holder, layout: ObjectLayout, position?: Position): object {
    const record: unknown = typeof object.toJSON === 'function' ? object.toJSON() : object;
    if (typeof record !== 'object' || record === null) return { toJSON: () => record };
    const copy: Holder = { ...layout.blank };
    let index = 0;
    for (const { key, layout: inner } of layout.members) {
      const member = (record as Holder)[key];
      copy[key] = this.isRightAnywhere(member)
        ? member
        : this.copyValue(copy, key, member, inner, memberOf(position, key, index++));
    }
    if (layout.rest) this.copyRest(record as Holder, copy, layout.rest, position);
    return copy;
  }

  private copyRest(record: Holder, copy: Holder, layout: Layout, position?: Position): void {
    for (const key of Object.keys(record)) {
      if (Object.hasOwn(copy, key)) continue;
      const member = record[key];
      if (typeof member === 'function') continue;
      // Assigning to this key would set the copy's prototype.
      if (key === '__proto__')
        Object.defineProperty(copy, key, { enumerable: true, writable: true });
      copy[key] = this.copyValue(copy, key, member, layout, memberOf(position, key));
    }
  }

  /** Most values are, whatever their schema. */
  private isRightAnywhere(value: unknown): boolean {
    if (typeof value === 'string') return !mayHoldNumber(value);
    if (typeof value === 'number') return !this.spellsNumbers && !mayBeRounded(value);
    return typeof value === 'boolean' || value === null || value === undefined;
  }

  /** Whether a value is plain data that needs no correction. It finds out without calling a getter. */
  private isRightAsItIs(value: unknown, position: Position | undefined, depth: number): boolean {
    if (!isPlainContainer(value)) {
      if (this.hasNames && mayDependOnName(value)) return false;
      const isLeaf = typeof value !== 'object' || value === null || value instanceof Date;
      return isLeaf && this.corrector.correctionOf(value, position?.field) === undefined;
    }
    if (depth > MAX_LOOKED_AT || 'toJSON' in value) return false;
    const isRight = (member: unknown, step: string | number): boolean =>
      this.isRightAnywhere(member) ||
      this.isRightAsItIs(member, memberOf(position, step), depth + 1);
    if (Array.isArray(value)) return value.every(isRight);
    return Object.getOwnPropertyNames(value).every((key) => {
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      return !property.get && isRight(property.value, key);
    });
  }
}

/** `ids` and `money` write some strings bare, and `ids` refuses some plain numbers. */
function mayDependOnName(value: unknown): boolean {
  return typeof value === 'string' ? mayHoldNumber(value) : mayBeRounded(value);
}

function isRecord(value: unknown): value is Holder {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && !Array.isArray(value) && !isJsonNumber(value);
}
