import { createDropIn, JsonSyntaxError, parse } from '@jsonum/core';
import { get, update } from '@jsonum/core/text';
import { expect, test } from 'vitest';
import { thrown } from '../support/helpers.ts';

test.each([
  [{ a: 1 }, '[object Object]: it may be parsed already'],
  [new Map(), '[object Map]: it may be parsed already'],
  [new Blob(['1']), '[object Blob]: await its text() first'],
  [new Response('1'), '[object Response]: await its text() first'],
  [Promise.resolve('1'), '[object Promise]: await it first'],
  [new ReadableStream(), '[object ReadableStream]: read it with parseStream'],
])('%s is refused with what to do', (input, reason) => {
  const readers = [parse, createDropIn().parse, (x) => get(x, 'a'), (x) => update(x, () => {})];
  for (const read of readers) {
    const error = thrown(() => read(input));
    expect(error).toBeInstanceOf(JsonSyntaxError);
    expect(error.message).toContain(`Expected JSON text or bytes, found ${reason}`);
    expect(error.path).toEqual([]);
  }
});

test.each([[[]], [[1, 2]], [[{ a: 1 }]]])('so is the array %j', (input) => {
  expect(() => parse(input)).toThrow('[object Array]: it may be parsed already');
});

test('what becomes JSON as a string is read, as by JSON.parse', () => {
  for (const input of [5, null, true, ['{"a":1}'], { toString: () => '[1]' }, Object('2')])
    expect(parse(input)).toEqual(JSON.parse(input));
});
