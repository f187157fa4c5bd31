// Puts stand-ins into a request's data for Ajv, and takes them out again.

import { isJsonNumber, type JsonNumber } from '@jsonum/core';
import {
  ExpansionBudget,
  isNumeric,
  isPlainContainer,
  mayBeRounded,
} from '@jsonum/core/internal/values';
import {
  byValue,
  isHarmless,
  isInfinite,
  mayHoldNumber,
  type Numeric,
  nearestDouble,
  overflows,
  readString,
} from '../numbers.ts';
import { isByValue, isFloat } from './formats.ts';
import { type Field, fieldAt, memberOf, type Position } from './position.ts';
import type { RouteSchema } from './route-schema.ts';
import { StandIns } from './stand-ins.ts';

export type Holder = Record<string | number, unknown>;

/** A place whose value Ajv would refuse, or could round. */
interface Slot {
  readonly holder: Holder;
  readonly key: string | number;
  readonly original: Numeric | string;
  /** The value, should it end up a number. A string that is only watched has none. */
  readonly exact: Numeric | undefined;
  standIn: number;
}

/** How the numbers of one validation arrived, which cannot be seen once Ajv has coerced them. */
export class Origins {
  /** Those that came as strings and go to a number type, which may care about quotes. */
  readonly quoted: Set<JsonNumber> = new Set();
  /** Those that came as strings and are too large for a double. */
  readonly overflowing: Set<unknown> = new Set();
  /** The plain numbers that were so large that whatever made them may have rounded them. */
  largeDoubles: Set<unknown> | undefined;
}

export class Swap {
  readonly standIns: StandIns;
  private readonly schema: RouteSchema;
  private readonly origins: Origins;
  private readonly budget = new ExpansionBudget();
  private readonly slots: Slot[] = [];
  private readonly fractions: number[] = [];
  /** The containers of containers. @fastify/multipart makes a body that contains itself. */
  private readonly entered = new Set<object>();

  /**
   * Swaps what is in `box.value`, and notes in `origins` how the numbers arrived. Throws
   * `JsonLimitError`, with nothing changed, if giving them their types would be too much work.
   */
  constructor(box: Holder, root: Position | undefined, schema: RouteSchema, origins: Origins) {
    this.schema = schema;
    this.origins = origins;
    if (!this.passesAsItIs(box.value)) this.visit(box, 'value', box.value, root);
    this.standIns = new StandIns(schema.numbers, this.fractions);
    for (const slot of this.slots) if (slot.exact !== undefined) this.lend(slot, slot.exact);
    // By a second check, defaults and coerced strings would look like them.
    origins.largeDoubles ??= new Set(
      this.slots.map(({ original }) => original).filter(mayBeRounded),
    );
  }

  /**
   * Puts the exact values back, in the JSON type that Ajv left them with. Says whether Ajv made a
   * string of a number or the reverse unforeseen, and so has checked digits that were not the value's.
   */
  restore(): boolean {
    let wasMisled = false;
    for (const slot of this.slots) {
      const { original, standIn } = slot;
      const found = valueIn(slot);
      if (found === standIn) {
        const exact = slot.exact ?? byValue(readString(`${original}`) ?? standIn);
        if (typeof original === 'string' && overflows(exact)) this.origins.overflowing.add(exact);
        put(slot, exact);
        wasMisled ||= slot.exact === undefined;
      } else if (found === `${standIn}` && found !== `${original}`.trim()) {
        put(slot, `${original}`);
        wasMisled ||= typeof original !== 'string';
      }
      // Anything else is right already, was removed, or was put there by an application's keyword.
    }
    return wasMisled;
  }

  private visit(holder: Holder, key: string | number, value: unknown, position?: Position): void {
    if (!hasMembers(value, position)) this.visitLeaf(holder, key, value, position);
    else if (Array.isArray(value) && value.length === 1 && !isPlainContainer(value[0])) {
      if (!this.passesAsItIs(value[0])) this.visitLeaf(holder, key, value[0], position);
    } else {
      this.entered.add(holder);
      if (!this.entered.has(value)) this.visitMembers(value, position);
    }
  }

  private visitMembers(container: Holder, position: Position | undefined): void {
    if (Array.isArray(container)) {
      for (let index = 0; index < container.length; index++) {
        const item = container[index];
        if (!this.passesAsItIs(item)) this.visit(container, index, item, memberOf(position, index));
      }
      return;
    }
    let index = 0;
    for (const key in container) {
      const member = container[key];
      if (!this.passesAsItIs(member))
        this.visit(container, key, member, memberOf(position, key, index++));
    }
  }

  /** Most values do, whatever their position. A fraction is noted, so that no stand-in equals it. */
  private passesAsItIs(value: unknown): boolean {
    if (typeof value === 'string') return !mayHoldNumber(value);
    if (typeof value !== 'number') return typeof value === 'boolean' || value === null;
    if (!Number.isInteger(value)) this.fractions.push(value);
    return !mayBeRounded(value);
  }

  private visitLeaf(
    holder: Holder,
    key: string | number,
    value: unknown,
    position?: Position,
  ): void {
    const field = fieldAt(position);
    const exact = this.exactOf(value, field);
    if (typeof exact === 'number' && !Number.isInteger(exact)) this.fractions.push(exact);
    if (exact !== undefined)
      this.slots.push({ holder, key, original: value as Numeric | string, exact, standIn: 0 });
    else if (typeof value === 'string' && !isHarmless(value)) {
      // No number is expected here, so it stays as it is. Ajv may coerce it all the same.
      const standIn = Number(value);
      if (!Number.isNaN(standIn)) this.slots.push({ holder, key, original: value, exact, standIn });
    }
  }

  private exactOf(value: unknown, field: Field | undefined): Numeric | undefined {
    let exact = isNumeric(value) ? value : undefined;
    if (typeof value === 'string' && field) {
      const infinity = infinityIn(value);
      // Where it may stay a string, Ajv should see it as it is, and not a stand-in's digits.
      const staysAsItIs = field.passesStrings && (infinity !== undefined || isHarmless(value));
      if (!staysAsItIs) exact = readString(value) ?? infinity;
    }
    if (exact === undefined || !field) return exact;
    // Where the handler will get a double, that double is what must meet the schema.
    const { type } = field;
    this.budget.spend(type, exact);
    if (isByValue(type)) return type.decode(exact) as Numeric;
    if (isFloat(type) && !this.schema.formats.isChosen(type)) return nearestDouble(exact);
    if (typeof value === 'string' && isJsonNumber(exact)) this.origins.quoted.add(exact);
    return exact;
  }

  private lend(slot: Slot, exact: Numeric): void {
    // Ajv refuses a bare `1e400`, as it did when that was read as Infinity. It would coerce a string
    // to Infinity too, but then skip every bound, so a string gets a finite stand-in.
    const isBare = typeof slot.original !== 'string';
    const isRefused = isBare && overflows(exact) && !this.origins.overflowing.has(slot.original);
    slot.standIn = isRefused ? nearestDouble(exact) : this.standIns.lend(exact);
    // A string stays one, since it is for Ajv's options to say whether it is coerced.
    if (isBare) put(slot, slot.standIn);
    else if (Number(slot.original) !== slot.standIn) put(slot, `${slot.standIn}`);
  }
}

function infinityIn(text: string): number | undefined {
  const double = Number(text);
  return isInfinite(double) ? double : undefined;
}

/** A hook may have made an instance of a class, but only one that the schema describes is entered. */
export function hasMembers(value: unknown, position: Position | undefined): value is Holder {
  if (isPlainContainer(value)) return true;
  const isInstance = typeof value === 'object' && value !== null && !isJsonNumber(value);
  return isInstance && !!position && !position.field && !ArrayBuffer.isView(value);
}

// Ajv's coercion may put a value in an array or take it out of one, so a slot is the outermost place.

function valueIn({ holder, key }: Slot): unknown {
  let value = holder[key];
  while (Array.isArray(value)) value = value[0];
  return value;
}

function put({ holder, key }: Slot, value: unknown): void {
  for (let inner = holder[key]; Array.isArray(inner); inner = inner[0]) {
    holder = inner as unknown as Holder;
    key = 0;
  }
  holder[key] = value;
}
