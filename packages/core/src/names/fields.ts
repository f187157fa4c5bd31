// What `ids` and `money` do to a value under one of their names. Each is a field, so every reader
// and writer applies it as it does a number type. Unlike a type, it passes what it has no use for.

import { JsonNumberError } from '../errors.ts';
import { type Field, PASSED } from '../fields/field.ts';
import { mayBeRounded } from '../numbers/double.ts';
import { isJsonNumber, wrapScanned } from '../numbers/json-number.ts';
import { isLiteral } from '../numbers/literal.ts';
import { isNumberInput } from '../numbers/number-type.ts';
import { fits64Bits, isLongInteger } from './long-integers.ts';

/** Under an id's name. Reading needs no name: every long integer is a string. */
export const ID: Field = /* @__PURE__ */ nameField(
  'id',
  (text) => isLongInteger(text) && fits64Bits(text),
);

/** Under a name in `ids.also`. */
export const ALSO: Field = /* @__PURE__ */ nameField('id', isLongInteger);

/** Under a name in `money`. */
export const MONEY: Field = /* @__PURE__ */ nameField('amount', isLiteral);

/** Under a name in `money`, where a schema says `string`. */
export const QUOTED_MONEY: Field = /* @__PURE__ */ nameField('amount', () => false);

function nameField(name: 'id' | 'amount', unquotes: (text: string) => boolean): Field {
  const isAmount = name === 'amount';
  return {
    type: {
      name,
      decode: (input) => (isAmount && isJsonNumber(input) ? input.text : PASSED),
      encode(value: unknown): unknown {
        if (typeof value === 'string') return unquotes(value) ? wrapScanned(value) : PASSED;
        if (!isAmount && mayBeRounded(value) && Number.isFinite(value)) throw roundedId(value);
        // An object, such as a `Decimal`, is offered again as what its `toJSON` gives.
        return isNumberInput(value) ? PASSED : undefined;
      },
    },
    unquotes,
    passesNonNumbers: true,
    traits: {
      min: undefined,
      max: undefined,
      needsSpelling: isAmount,
      quoted: true,
      isNoNumber: () => false,
    },
  };
}

function roundedId(value: unknown): JsonNumberError {
  return new JsonNumberError(
    'already_rounded',
    `Expected a long id as a string, found the plain number ${value}, which may already have ` +
      'been rounded; look for a Number(id), a number input or a JSON.parse on its way here',
  );
}
