import { oneOf } from '../check-options.ts';
import { type JsonNumber, wrapScanned } from '../numbers/json-number.ts';
import type { NumberType } from '../numbers/number-type.ts';
import {
  type Accept,
  checkNotRounded,
  checkTypeOptions,
  type ExactTypeFactory,
  type ExactTypeOptions,
  readLiteral,
} from './input.ts';
import { checkRange, createRange } from './range.ts';
import { withTraits } from './traits.ts';

function createDecimal(options: ExactTypeOptions = {}): NumberType<JsonNumber | string> {
  checkTypeOptions(options, { as: oneOf('string') });
  const { accept, quoted = false, as } = options;
  const name = 'decimal';
  const range = createRange(options);
  const takesAny = !range.min && !range.max && accept !== 'quoted';

  function read(input: unknown, form: Accept, asString: boolean): JsonNumber | string {
    const literal = readLiteral(input, name, form);
    checkNotRounded(input, name);
    checkRange(literal, range, name);
    return asString ? literal : wrapScanned(literal);
  }

  return withTraits(
    {
      name,
      decode: (input) => read(input, accept, as === 'string'),
      encode: (value) => read(value, 'both', quoted),
    },
    { ...range, needsSpelling: true, quoted, readsAs: takesAny && !as ? 'JsonNumber' : undefined },
  );
}

/**
 * A `JsonNumber`, which keeps the literal unchanged.
 *
 * @param options `accept`, `quoted`, `as`, `min` and `max`.
 * @throws `TypeError` for a wrong option.
 * @example
 * parse('{"net":10.50}', { fields: { net: decimal() } }).net.text; // '10.50'
 */
export const decimal: ExactTypeFactory<JsonNumber> = createDecimal as ExactTypeFactory<JsonNumber>;
