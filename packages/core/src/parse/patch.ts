// The usual fast path: the engine parses, and one walk puts in the kept literals and applies `fields`.
//
// Why the result is right. The engine is wrong only about the *kept* literals, which it rounds.
// `probe.ts` lists them from the text, and the walk recognises each by its double. That can go wrong
// in one way alone: when two literals differ but round to the same double. Call those *twins*.
// Without twins, a double names its literal wherever it turns up. With twins we must go by order,
// and so we check that the walk met the numbers just as the text has them.

import { codeAt, isDigit } from '../chars.ts';
import { engineParse } from '../engine.ts';
import { convertField, type Field, PASSED } from '../fields/field.ts';
import type { Position } from '../fields/position.ts';
import { mayBeRounded } from '../numbers/double.ts';
import { wrapScanned } from '../numbers/json-number.ts';
import { itemAt, SAMPLE_INTERVAL } from '../objects.ts';
import { MAX_DEPTH, type Settings, type Untyped } from '../options.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { giveUp } from './give-up.ts';
import type { KeptLiteral, KeptLiterals } from './kept-literals.ts';
import { probe } from './probe.ts';
import { convertKept } from './read-number.ts';
import type { Parsed } from './revive.ts';
import { countKeys, hasTinyExponent } from './skim.ts';

/** Nearer to zero than this, a double may have lost digits of a short literal. */
const TINY = 1e-300;

const LONG_EXPONENT = /[eE][-+]?\d{3}/;

export function readByProbe(text: string, settings: Settings, levels: number): Parsed | undefined {
  const kept = probe(text, settings);
  const parsed: unknown = engineParse(text);
  if (kept.isEmpty() && hasNothingToFind(text, settings)) return { value: parsed };
  const walk = new Patcher(kept, settings);
  const value = walk.visit(parsed, settings.root, levels) ?? parsed;

  // `1e-400` is too short for the probe, and the walk cannot tell it from a real zero.
  const mayHaveUnderflowed = walk.metZero && hasTinyExponent(text);
  if (mayHaveUnderflowed || kept.mayHaveMisplacedTwins(walk.metIndexKey)) return;
  // A repeated key moves one value and drops another, and the walk sees no sign of it.
  const couldHideError = settings.root || settings.duplicateKeys === 'error';
  const needsUniqueKeys = couldHideError || kept.reliesOnOrder(walk.metSiblings, walk.keys);
  return needsUniqueKeys && countKeys(text) > walk.keys ? undefined : { value };
}

/**
 * Whether the walk could find nothing in a text with no kept literal. It is too short to nest too
 * deeply, and has no exponent of three digits, without which a literal that the probe passed over
 * neither overflows nor underflows.
 */
function hasNothingToFind(text: string, { root, duplicateKeys, maxDepth }: Settings): boolean {
  const isShort = text.length <= 2 * Math.min(maxDepth, MAX_DEPTH);
  return isShort && !root && duplicateKeys !== 'error' && !LONG_EXPONENT.test(text);
}

class Patcher {
  /** How many keys the walk has met. */
  keys = 0;
  /** An object with kept literals under several keys. Only there can their order have changed. */
  metSiblings = false;
  /** A key such as "7" in such an object. */
  metIndexKey = false;
  /** Zero, or a number so near it that digits may be lost. */
  metZero = false;
  readonly #kept: KeptLiterals;
  readonly #settings: Settings;
  /** Empty, so that only the general path expands, and nothing is counted twice. */
  readonly #budget = new ExpansionBudget(0);

  constructor(kept: KeptLiterals, settings: Settings) {
    this.#kept = kept;
    this.#settings = settings;
  }

  /** Gives the value to put in this one's place, or `undefined` if it stays. */
  visit(value: unknown, at: Position | undefined, levels: number): unknown {
    const literal = typeof value === 'number' ? this.#literalOf(value) : undefined;
    if (at?.field) {
      const converted = this.#convert(literal ?? value, literal, at.field);
      if (converted !== PASSED) return converted;
    }
    if (typeof literal === 'string') return convertKept(literal, this.#settings);
    if (typeof value === 'object' && value !== null) {
      if (levels === 0) giveUp();
      if (!Array.isArray(value)) this.#visitMembers(value, at, levels - 1);
      else if (value.length > 0) this.#visitItems(value, at, levels - 1);
    }
    return literal;
  }

  #visitItems(array: unknown[], at: Position | undefined, levels: number): void {
    let itemsAt: Position | undefined;
    for (let index = 0; index < array.length; index++) {
      if (at && index <= at.itemsAlikeFrom) itemsAt = at.at(index);
      const item = itemAt(array, index);
      // A call would box each double, so the many that need nothing are passed here.
      if (typeof item === 'number' && !itemsAt) {
        const size = Math.abs(item);
        if (size >= TINY && size < this.#kept.leastSize) continue;
      }
      const patched = this.visit(item, itemsAt, levels);
      if (patched !== undefined) array[index] = patched;
    }
  }

  #visitMembers(object: Untyped, at: Position | undefined, levels: number): void {
    const members = Object.values(object);
    let holders = 0;
    let keys = at || this.keys % SAMPLE_INTERVAL === 0 ? Object.keys(object) : undefined;
    for (let index = 0; index < members.length; index++) {
      const member = members[index];
      const memberAt = at?.atKey(keys![index]!, index);
      if (typeof member === 'string' && !memberAt?.field) continue;
      const takenBefore = this.#kept.taken;
      const patched = this.visit(member, memberAt, levels);
      if (this.#kept.taken > takenBefore) holders++;
      if (patched === undefined) continue;
      keys ??= Object.keys(object);
      object[keys[index]!] = patched;
    }
    this.keys += members.length;
    if (holders < 2) return;
    this.metSiblings = true;
    this.metIndexKey ||= isDigit(codeAt((keys ?? Object.keys(object))[0]!, 0));
  }

  #literalOf(double: number): KeptLiteral | undefined {
    const size = Math.abs(double);
    if (size < TINY) this.metZero = true;
    // A literal such as `1e400` is too short for the probe to list.
    if (size === Infinity) giveUp();
    return size < this.#kept.leastSize ? undefined : this.#kept.take(double);
  }

  #convert(value: unknown, literal: KeptLiteral | undefined, field: Field): unknown {
    if (field.traits?.needsSpelling !== false && typeof value !== 'object') giveUp();
    // A type takes a large plain number for rounded, but one that was not kept, as `1e18`, is not.
    const input =
      mayBeRounded(value) || typeof literal === 'string' ? wrapScanned(`${value}`) : value;
    return convertField(field, 'decode', input, this.#budget);
  }
}
