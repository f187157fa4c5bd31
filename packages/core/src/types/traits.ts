// What the rest of the library may know about a built-in number type, beyond its interface.

import { isLiteral, NON_FINITE_WORD } from '../numbers/literal.ts';
import type { NumberType } from '../numbers/number-type.ts';
import type { Range } from './range.ts';

export interface Traits extends Range {
  /** Whether the type can tell `1.0` from `1`, and so must be given each literal as written. */
  readonly needsSpelling: boolean;
  readonly quoted: boolean;
  /** What `decode` makes of any bare number that does not overflow, where it checks nothing else. */
  readonly readsAs?: 'JsonNumber' | 'double' | undefined;
  /** Whether `1e9990` is written out in full, which an `ExpansionBudget` then has to count. */
  readonly expandsExponents?: boolean;
  /** Whether `decode` gives other digits than were read, as `10.50` for `10.5`. */
  readonly respells?: boolean;
  /** Makes a `JsonNumber` of an instance of the class that `as` names. Any other value stays. */
  toInput?(value: unknown): unknown;
  /** Whether a value surely fits, and is written just as it would be with no type. */
  writesAsIs?(value: unknown): boolean;
  /** Whether a string is sure to be refused as `not_a_number`. */
  isNoNumber(text: string): boolean;
}

const TRAITS = Symbol.for('jsonum.traits');

type Marked = { [TRAITS]?: Traits };

/** The mark is on each function, so a user's type that borrows only one is not taken for ours. */
export function withTraits<Value>(
  type: NumberType<Value>,
  own: Omit<Traits, 'isNoNumber'>,
): NumberType<Value> {
  const traits = { ...own, isNoNumber };
  (type.decode as Marked)[TRAITS] = (type.encode as Marked)[TRAITS] = traits;
  return type;
}

function isNoNumber(text: string): boolean {
  return !isLiteral(text) && !NON_FINITE_WORD.test(text);
}

/** `undefined` for a custom type. */
export function traitsOf({ decode, encode }: NumberType): Traits | undefined {
  const traits = (decode as Marked)[TRAITS];
  return traits === (encode as Marked)[TRAITS] ? traits : undefined;
}

/** The inclusive limits of a built-in type: its own, narrowed by `min` and `max`. */
export function rangeOf(type: NumberType): Range {
  const traits = traitsOf(type);
  return { min: traits?.min, max: traits?.max };
}
