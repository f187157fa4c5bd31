// The options `min` and `max`.

import type { Rule } from '../check-options.ts';
import { compareLiterals } from '../numbers/decimal.ts';
import { JsonNumber, refusal } from '../numbers/json-number.ts';
import { isLiteral } from '../numbers/literal.ts';
import { isNumberInput, type NumberInput } from '../numbers/number-type.ts';
import { clip } from '../show.ts';

/** Inclusive limits. One that is `undefined` leaves that end open. */
export interface Range {
  readonly min: JsonNumber | undefined;
  readonly max: JsonNumber | undefined;
}

export function limitRule(openEnd: number): Rule {
  return [
    'a number, a bigint, a JsonNumber or a number in a string',
    (limit: unknown) => limit === openEnd || (isNumberInput(limit) && isLiteral(`${limit}`)),
  ];
}

/** The user's limits, narrowed to those that the type has of itself. */
export function createRange(
  limits: { min?: NumberInput | undefined; max?: NumberInput | undefined },
  ownMin?: NumberInput,
  ownMax?: NumberInput,
): Range {
  const min = tighter(toLimit(limits.min), toLimit(ownMin), 1);
  const max = tighter(toLimit(limits.max), toLimit(ownMax), -1);
  if (min && max && min.compare(max) > 0) {
    throw new TypeError(`The options min and max leave no value: ${describe({ min, max })}`);
  }
  return { min, max };
}

function toLimit(limit: NumberInput | undefined): JsonNumber | undefined {
  return isLiteral(`${limit}`) ? new JsonNumber(`${limit}`) : undefined;
}

function tighter(a: Range['min'], b: Range['min'], direction: 1 | -1): Range['min'] {
  return a && b ? (a.compare(b) === direction ? a : b) : (a ?? b);
}

/** Throws `out_of_range` for a literal beyond either limit. */
export function checkRange(literal: string, range: Range, name: string): void {
  const { min, max } = range;
  const isBelow = min && compareLiterals(literal, min.text) < 0;
  if (isBelow || (max && compareLiterals(literal, max.text) > 0)) {
    throw outOfRange(literal, range, name);
  }
}

export function outOfRange(found: string, range: Range, name: string): Error {
  return refusal('out_of_range', `${name} (${describe(range)})`, clip(found));
}

function describe({ min, max }: Range): string {
  if (min && max) return `${clip(min.text)} to ${clip(max.text)}`;
  return min ? `at least ${clip(min.text)}` : `at most ${clip(max!.text)}`;
}
