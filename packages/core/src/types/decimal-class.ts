// The option `as` of a decimal, where it names a class such as big.js's `Big`.

import type { Rule } from '../check-options.ts';
import { compareLiterals } from '../numbers/decimal.ts';
import { refusal, wrapScanned } from '../numbers/json-number.ts';
import { isInstanceOfAnyCopy, literalOfInstance } from '../numbers/number-class.ts';
import { clip } from '../show.ts';

/** A class that is made from a number's text, and that prints as a number. */
export type DecimalClass<Value = object> = new (text: string) => Value;

export const AS_RULE: Rule = [
  '"string" or a decimal class such as Big',
  (as: unknown) => as === 'string' || isDecimalClass(as as DecimalClass),
];

function isDecimalClass(Class: DecimalClass): boolean {
  try {
    const half = toInstance('0.5', Class);
    return !(half instanceof Number || half instanceof String);
  } catch {
    return false;
  }
}

export function toInstance(literal: string, Class: DecimalClass): object {
  const instance = new Class(literal);
  // Past their range of exponents these classes give zero or Infinity without a word.
  const held = literalOfInstance(instance);
  if (held && compareLiterals(held, literal) === 0) return instance;
  throw refusal('out_of_range', `a decimal that ${Class.name} can hold`, clip(literal));
}

/** An instance of the class as a `JsonNumber`, or as a word such as `'NaN'`. Any other value stays. */
export function fromInstance(value: unknown, Class: DecimalClass): unknown {
  if (!isInstanceOfAnyCopy(value, Class)) return value;
  const literal = literalOfInstance(value as object);
  return literal ? wrapScanned(literal) : `${value}`;
}
