import { decimal, stringify } from '@jsonum/core';
import Big from 'big.js';
import { expect, test } from 'vitest';

test('instances of a decimal class spend the budget as their literals do', () => {
  const fields = { '*': decimal({ as: Big, places: 2 }) };
  const write = (count) => stringify(Array(count).fill(new Big('1e500')), { fields });
  expect(write(100)).toHaveLength(100 * 505 + 1);
  expect(() => write(101)).toThrow('at most 100');
});
