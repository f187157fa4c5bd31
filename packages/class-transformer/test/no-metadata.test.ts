// reflect-metadata is deliberately not imported here.

import {
  DecimalNumber,
  Int64String,
  parseInstance,
  stringifyInstance,
} from '@jsonum/class-transformer';
import { expect, test } from 'vitest';

class Order {
  @Int64String() id!: bigint;
  @DecimalNumber() prices: unknown;
}

test('the decorators work without reflect-metadata, and leave Reflect as it was', () => {
  const text = '{"id":"512281913614499841","prices":[10.50],"other":1e400}';
  expect(stringifyInstance(parseInstance(Order, text))).toBe(text);
  expect('getMetadata' in Reflect).toBe(false);
});
