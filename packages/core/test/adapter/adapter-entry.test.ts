import { runInNewContext } from 'node:vm';
import { float, int64, JsonNumber } from '@jsonum/core';
import * as adapter from '@jsonum/core/adapter';
import { expect, test } from 'vitest';

const request = { method: 'POST', url: '/orders' };

test('options are chosen for each exchange, over the fixed ones', () => {
  const options = {
    quote: 'always',
    fields: ({ url, status }) =>
      url === '/orders' ? { n: status ? float() : int64() } : undefined,
  };
  const parserFor = adapter.parserByExchange(options);
  expect(parserFor(request)('{"n":1}')).toEqual({ n: 1n });
  expect(parserFor({ ...request, url: '/' })('{"n":1}')).toEqual({ n: 1 });
  const stringifierFor = adapter.stringifierByExchange(options);
  expect(stringifierFor({ ...request, status: 200 })({ n: 1 })).toBe('{"n":"1.0"}');
});

test('wrong options fail at set-up, and wrong fields when they are chosen', () => {
  expect(() => adapter.parserByExchange({ kep: 'all', fields: () => ({}) })).toThrow('kep');
  expect(() => adapter.parserByExchange({ fields: async () => ({}) })(request)).toThrow(TypeError);
});

test('containers and numbers are told from other values', () => {
  const values = [[], Object.create(null), runInNewContext('({})'), new Date(), 1, 1n, '1'];
  values.push(new JsonNumber('1'));
  expect(values.filter(adapter.isPlainContainer)).toEqual(values.slice(0, 3));
  expect(values.filter(adapter.isNumeric)).toEqual([1, 1n, new JsonNumber('1')]);
  expect(values.filter(adapter.isNumberInput)).toEqual(values.slice(4));
});

test('compiled fields are followed a step at a time', () => {
  const root = adapter.compileFields({ 'rows.1.n': float(), 'rows.*.n': int64() });
  const typeAt = (index) => root.at('rows').at(index).at('n').field.type.name;
  expect([0, 1, 2, 500].map(typeAt)).toEqual(['int64', 'float', 'int64', 'int64']);
  expect(root.at('other')).toBeUndefined();
});
