import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalLiteral, isMultipleOf } from '../../src/numbers/decimal.ts';
import { runs } from '../support/runs.ts';

test.each([
  ['19.99', '0.01', true],
  ['19.991', '0.01', false],
  ['-512281913614499842', '2', true],
  ['512281913614499841', '2', false],
  ['1e999999999999', '0.0625', true],
  ['1e999999999999', '3', false],
  ['1e-999999999999', '0.01', false],
  ['-0.0', '7', true],
  ['7', '0', false],
])('%s is a multiple of %s: %s', (literal, divisor, expected) => {
  expect(isMultipleOf(literal, divisor)).toBe(expected);
});

test('multiples and canonical spellings agree with bigint arithmetic', () => {
  const number = (least) =>
    fc.tuple(fc.bigInt(least, 130n), fc.integer({ min: -8, max: 8 })).map(([digits, power]) => ({
      literal: `${digits}.0e${power}`,
      scaled: digits * 10n ** BigInt(power + 8),
    }));
  fc.assert(
    fc.property(number(-130n), number(1n), (a, b) => {
      expect(isMultipleOf(a.literal, b.literal)).toBe(a.scaled % b.scaled === 0n);
      expect(canonicalLiteral(a.literal)).toBe(canonicalLiteral(`${a.scaled}e-8`));
      expect(Number(canonicalLiteral(a.literal))).toBe(Number(a.literal));
    }),
    { seed: 18, numRuns: runs(1000) },
  );
});
