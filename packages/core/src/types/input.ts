// The options that all built-in number types share, and the reading of their input.

import { BOOLEAN, checkOptions, oneOf, type Rule } from '../check-options.ts';
import { JsonNumberError } from '../errors.ts';
import { MAX_DIGITS } from '../numbers/decimal.ts';
import { mayBeRounded } from '../numbers/double.ts';
import { isJsonNumber, literalOf, refusal } from '../numbers/json-number.ts';
import { isLiteral } from '../numbers/literal.ts';
import type { NumberInput } from '../numbers/number-type.ts';
import { clip, show } from '../show.ts';
import { limitRule } from './range.ts';

export interface NumberTypeOptions {
  /** Whether bare numbers, quoted ones or both are read. Default: `'both'`. */
  accept?: 'both' | 'bare' | 'quoted' | undefined;
  /** Whether the number is written as a string. Default: `false`. */
  quoted?: boolean | undefined;
  /** The least value allowed, in reading and in writing. It is compared exactly. */
  min?: NumberInput | undefined;
  /** The greatest value allowed, in reading and in writing. It is compared exactly. */
  max?: NumberInput | undefined;
}

export interface ExactTypeOptions extends NumberTypeOptions {
  /** Gives the program the digits as a string. */
  as?: 'string' | undefined;
}

export type Accept = NumberTypeOptions['accept'];

export function checkTypeOptions(options: NumberTypeOptions, rules: Record<string, Rule>): void {
  checkOptions(options, {
    accept: oneOf('both', 'bare', 'quoted'),
    quoted: BOOLEAN,
    ...rules,
    min: limitRule(-Infinity),
    max: limitRule(Infinity),
  });
}

/** The literal that any form of input stands for, provided that `accept` allows the form. */
export function readLiteral(input: unknown, name: string, accept: Accept): string {
  let literal: string;
  if (isJsonNumber(input)) literal = literalOf(input);
  else if (Object.is(input, -0)) literal = '-0';
  else if (typeof input === 'bigint' || Number.isFinite(input) || isLiteral(input))
    literal = `${input}`;
  else throw refusal('not_a_number', name, show(input));

  if (typeof input !== 'string') {
    if (accept === 'quoted') throw refusal('bare', `${name} in quotes`, clip(literal));
  } else if (accept === 'bare') {
    throw refusal('quoted', `${name} without quotes`, show(input));
  } else if (input.length > MAX_DIGITS) {
    // The scanner's limit on the length of a number never sees one inside a string.
    throw refusal('out_of_range', `${name} of at most ${MAX_DIGITS} characters`, show(input));
  }
  return literal;
}

/** Refuses a plain number so large that whatever made it may have rounded it. */
export function checkNotRounded(input: unknown, name: string): void {
  if (!mayBeRounded(input)) return;
  throw new JsonNumberError(
    'already_rounded',
    `Expected ${name}, found the plain number ${input}, which may already have been rounded; ` +
      "parse the JSON with jsonum (with money or keep: 'all' if it has a point or an exponent) or send a string",
  );
}
