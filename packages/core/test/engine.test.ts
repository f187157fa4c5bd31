import { afterEach, expect, test, vi } from 'vitest';
import { createDropIn, createJsonum, parse, stringify } from '../src/index.ts';

const native = { parse: JSON.parse, stringify: JSON.stringify };
const TEXT = '{"id":512281913614499841,"a\\n":[3.3333333333333333,"\\u0041",{"b":1}]}';
const WRITTEN = TEXT.replace('\\u0041', 'A');

afterEach(() => {
  Object.assign(JSON, native);
});

test.each([
  ['a drop-in', createDropIn()],
  ['an instance', createJsonum()],
  ['the plain functions', { parse, stringify }],
])('%s can take the place of the global functions', (_, jsonum) => {
  Object.assign(JSON, jsonum);
  expect(JSON.parse(TEXT).id).toBe(512281913614499841n);
  expect(JSON.stringify(JSON.parse(TEXT))).toBe(WRITTEN);
  expect(JSON.stringify([1n], null, 1)).toBe('[\n 1\n]');
  expect(() => JSON.parse('{')).toThrow(SyntaxError);
});

test.each([
  ['directly', (first) => first],
  ['as a drop-in', () => createDropIn({ keep: 'all', quote: 'always', sortKeys: true })],
  ['inside a wrapper', (first) => ({ ...first, parse: (...args) => first.parse(...args) })],
])('a copy that loads later is not affected by one put there %s', async (_, install) => {
  Object.assign(JSON, install(createJsonum({ keep: 'all', quote: 'always', sortKeys: true })));
  vi.resetModules();
  const later = await import('../src/index.ts');
  expect(later.parse).not.toBe(parse);
  expect(later.parse('[1,512281913614499841]')).toEqual([1, 512281913614499841n]);
  expect(later.stringify(later.parse(TEXT))).toBe(WRITTEN);
  expect(later.stringify({ b: 1, a: 2 })).toBe('{"b":1,"a":2}');
});
