import { decimal } from '@jsonum/core';
import { quoterByExchange } from '@jsonum/core/adapter';
import Big from 'big.js';
import { expect, test } from 'vitest';

test('under places, a client behind the quoter holds what parse would give', () => {
  const quoterFor = quoterByExchange({ fields: { '*': decimal({ places: 8, as: Big }) } });
  const quoter = quoterFor({ method: 'GET', url: '/', status: 200 }, 'application/json');
  expect(quoter.convertText('[10.5,"10.5",1e-7,null]')).toBe(
    '["10.50000000","10.50000000","0.00000010",null]',
  );
});
