// The fast path for `decimal()`, revivers and `keep`: the engine parses, and one walk goes through its
// result and the text together, so that each value meets its own literal.
//
// Why the result is right. The text is valid, since the engine took it, so the walk need only skim.
// It follows the text, and finds each member in the result by its key. That fails only where a key
// repeats; the text then has more members than the object has keys, and the walk gives up.
// Until it sees that, it may be reading overwritten text beside a value of another shape. So it enters
// only containers of the right kind and touches only their own members, never an inherited one.

import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  isDigit,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
} from '../chars.ts';
import { engineParse } from '../engine.ts';
import { convertField, type Field, PASSED } from '../fields/field.ts';
import type { Position } from '../fields/position.ts';
import { plainNumber } from '../numbers/double.ts';
import { wrapScanned } from '../numbers/json-number.ts';
import { readLongInteger } from '../numbers/long-integer.ts';
import { isObject } from '../objects.ts';
import type { Settings, Untyped } from '../options.ts';
import type { Step } from '../paths/path.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { Cursor } from './cursor.ts';
import { giveUp } from './give-up.ts';
import { convertKept } from './read-number.ts';
import type { Parsed } from './revive.ts';

/** A literal of this length with no exponent has at most 15 digits, which a double keeps. */
const SURELY_SAFE = 15;

/** With no exponent, a shorter literal than this cannot overflow a double. */
const MAY_OVERFLOW = 300;

export function readInStep(text: string, settings: Settings, levels: number): Parsed {
  const holder = [engineParse(text)];
  const source = new InStepWalk(text, settings).visit(holder, 0, settings.root, levels);
  return source ?? { value: holder[0] };
}

class InStepWalk {
  readonly #cursor: Cursor;
  readonly #settings: Settings;
  /** Empty, so that only the general path expands, and nothing is counted twice. */
  readonly #budget = new ExpansionBudget(0);
  readonly #keepsSources: boolean;
  readonly #keepsByValue: boolean;

  constructor(text: string, settings: Settings) {
    this.#cursor = new Cursor(text);
    this.#settings = settings;
    this.#keepsSources = !!settings.reviver;
    this.#keepsByValue = (settings.keep ?? 'value') === 'value';
  }

  /** Puts right the member that comes next in the text. Gives its source, if a reviver needs it. */
  visit(holder: Untyped, step: Step, at: Position | undefined, levels: number): Parsed | undefined {
    const cursor = this.#cursor;
    const field = at?.field;
    // A custom type is a user's function, and must not see a number twice.
    if (field && !field.traits) giveUp();
    const code = cursor.peek();
    let members: Parsed[] | undefined;
    if (code === MINUS || isDigit(code)) {
      cursor.passNumber();
      if (cursor.end - cursor.start > this.#settings.maxNumberLength) giveUp();
      const value = field ? this.#typedNumber(field) : this.#number();
      if (value !== PASSED) holder[step] = value;
    } else {
      if (code === QUOTE) cursor.passString();
      else if (code !== OPEN_BRACE && code !== OPEN_BRACKET) cursor.passWord(code);
      else if (levels === 0) giveUp();
      else if (code === OPEN_BRACE) members = this.#visitMembers(holder[step], at, levels - 1);
      else members = this.#visitItems(holder[step], at, levels - 1);
      const value = field ? convertField(field, 'decode', holder[step], this.#budget) : PASSED;
      if (value !== PASSED) holder[step] = value;
    }
    if (!this.#keepsSources) return;
    return { step, value: holder[step], members, text: members ? undefined : cursor.raw() };
  }

  #visitItems(array: unknown, at: Position | undefined, levels: number): Parsed[] | undefined {
    if (!Array.isArray(array)) giveUp();
    const cursor = this.#cursor;
    const sources = this.#keepsSources ? new Array<Parsed>(array.length) : undefined;
    let itemAt: Position | undefined;
    cursor.passBracket();
    for (let index = 0; cursor.peek() !== CLOSE_BRACKET; index++) {
      if (index >= array.length) giveUp();
      if (at && index <= at.itemsAlikeFrom) itemAt = at.at(index);
      const source = this.visit(array, index, itemAt, levels);
      if (sources) sources[index] = source!;
    }
    cursor.passBracket();
    return sources;
  }

  #visitMembers(object: unknown, at: Position | undefined, levels: number): Parsed[] | undefined {
    if (!isObject(object) || Array.isArray(object)) giveUp();
    const cursor = this.#cursor;
    const keys = Object.keys(object);
    const sources = this.#keepsSources ? new Array<Parsed>(keys.length) : undefined;
    // Keys such as "7" move to the front. Without any, the keys are in the order of the text.
    const isReordered = keys.length > 0 && keys[0] !== '' && isDigit(keys[0]!.charCodeAt(0));
    cursor.passBracket();
    for (let index = 0; index < keys.length; index++) {
      if (cursor.peek() !== QUOTE) giveUp();
      cursor.passString();
      const key = isReordered ? cursor.string() : keys[index]!;
      if (isReordered && !Object.hasOwn(object, key)) giveUp();
      const source = this.visit(object, key, at?.atKey(key, index), levels);
      if (sources) sources[index] = source!;
    }
    if (cursor.peek() !== CLOSE_BRACE) giveUp();
    cursor.passBracket();
    return sources;
  }

  /** The value of the number just passed, or `PASSED` where the engine's double is right. */
  #number(): unknown {
    const cursor = this.#cursor;
    const { keep, keptIntegers, keptDecimals } = this.#settings;
    if (this.#keepsByValue && this.#isSurelySafe()) return PASSED;
    if (keptDecimals === 'number' && !cursor.isInteger) return PASSED;
    const integer = keptIntegers === 'bigint' && this.#unsafeInteger();
    if (integer) return integer;
    const { text, start, end } = cursor;
    const isPlain =
      keep !== 'all' && !Number.isNaN(plainNumber(text, start, end, keep === 'spelling'));
    return isPlain ? PASSED : convertKept(cursor.raw(), this.#settings);
  }

  #typedNumber(field: Field): unknown {
    const cursor = this.#cursor;
    const { needsSpelling, readsAs } = field.traits!;
    if (readsAs === 'JsonNumber') return wrapScanned(cursor.raw());
    // `float()` refuses a number that overflows, and takes any other as the engine read it.
    if (readsAs === 'double' && !cursor.hasExponent && cursor.end - cursor.start < MAY_OVERFLOW)
      return PASSED;
    const quick = needsSpelling
      ? false
      : this.#isSurelySafe()
        ? plainNumber(cursor.text, cursor.start, cursor.end)
        : this.#unsafeInteger();
    const input = quick === false ? wrapScanned(cursor.raw()) : quick;
    const value = convertField(field, 'decode', input, this.#budget);
    return value === PASSED ? this.#number() : value;
  }

  #isSurelySafe(): boolean {
    const { start, end, hasExponent } = this.#cursor;
    return end - start <= SURELY_SAFE && !hasExponent;
  }

  /** The number just passed, if it is an integer of the size of a 64-bit id and beyond 2^53. */
  #unsafeInteger(): bigint | false {
    const { text, start, end, isInteger } = this.#cursor;
    // 18 characters are at least 17 digits, and `readLongInteger` takes at most 19.
    return (
      isInteger && end - start > 17 && end - start < 20 && readLongInteger(text, start, end)![0]
    );
  }
}
