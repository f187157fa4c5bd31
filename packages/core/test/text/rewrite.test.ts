import { int64 } from '@jsonum/core';
import { rewrite } from '@jsonum/core/text';
import { expect, test } from 'vitest';

const fields = { id: null, '**.id': int64({ quoted: true }) };

test.each(['utf8', 'utf16le'])('a byte-order mark in %s bytes is kept', (encoding) => {
  const bytes = Buffer.from('\uFEFF{"a": {"id": 5}}', encoding);
  expect(rewrite(bytes, fields)).toBe('\uFEFF{"a": {"id": "5"}}');
});

test('null in fields leaves a number alone', () => {
  expect(rewrite('{"id":1,"a":{"id":2}}', fields)).toBe('{"id":1,"a":{"id":"2"}}');
});
