import { expect, test } from 'vitest';
import { createDropIn } from '../src/index.ts';

const dropIn = createDropIn();
const TEXT = '{"id":512281913614499841}';

test('it is exact both ways, with the options that it was made with', () => {
  expect(dropIn.parse(TEXT)).toEqual({ id: 512281913614499841n });
  expect(dropIn.stringify(dropIn.parse(TEXT))).toBe(TEXT);
  expect(createDropIn({ integers: 'string' }).parse(TEXT)).toEqual({ id: '512281913614499841' });
  expect(() => createDropIn({ integer: 'string' })).toThrow('Unknown option "integer"');
});

test.each([
  [['[1]', { keep: 'all', unknown: true }]],
  [['[1]', ['a']]],
  [['[1]', (_, value) => (value === 1 ? 2 : value)]],
  [[Buffer.from('{"a":"é"}')]],
  [[Uint8Array.of(49)]],
  [[{ toString: () => '[2]' }]],
  [[null]],
])('parse takes the arguments %j as the native one does', (args) => {
  expect(dropIn.parse(...args)).toEqual(JSON.parse(...args));
});

test.each([
  [
    [
      { b: 1, a: 2 },
      { sortKeys: true, unknown: true },
    ],
  ],
  [[{ b: 1, a: 2 }, ['a'], 2]],
  [[{ b: 1 }, (_, value) => (value === 1 ? 2 : value), '\t']],
  [[{ b: 1 }, 'text', new Number(1)]],
  [[undefined]],
])('stringify takes the arguments %j as the native one does', (args) => {
  expect(dropIn.stringify(...args)).toBe(JSON.stringify(...args));
});

test('it refuses what the native one refuses', () => {
  expect(() => dropIn.parse(undefined)).toThrow(SyntaxError);
  expect(() => dropIn.parse(Symbol())).toThrow(TypeError);
});

test("it has the engine's other members, and only its two functions are copied by Object.assign", () => {
  expect(Reflect.ownKeys(dropIn)).toEqual(Reflect.ownKeys(JSON));
  expect(String(dropIn)).toBe('[object JSON]');
  expect(Object.keys(dropIn)).toEqual(['parse', 'stringify']);
});
