import { expect, test } from 'vitest';
import { JsonSyntaxError, parse } from '../../src/index.ts';

const jsonc = { jsonc: true };

test.each([
  ['// head\n{"a":1} // tail with no line end', { a: 1 }],
  ['\uFEFF/* a */{/**/"a"/***/:/* "x" */[1,/* ] */2,// ,\r\n],}', { a: [1, 2] }],
  ['["// no", "/* no */", "\\\\", "\\"//", ",]",]', ['// no', '/* no */', '\\', '"//', ',]']],
  ['[512281913614499841,// 512281913614499842\r]', [512281913614499841n]],
  ['[[],{},]', [[], {}]],
])('reads %j', (text, value) => {
  expect(parse(text, jsonc)).toEqual(value);
});

test.each([
  ['[,]', 1, 2, 'Expected a value, found ","'],
  ['[1,,]', 1, 4, 'Expected a value, found ","'],
  ['{,}', 1, 2, 'Expected a key, found ","'],
  ['{"a":,}', 1, 6, 'Expected a value, found ","'],
  ['/* a\nb */ [1, /* c', 2, 10, 'the comment is never closed'],
  ['[1] /*/', 1, 5, 'the comment is never closed'],
  ['[1/**/2]', 1, 7, 'found "2"'],
  ['[1, / 2]', 1, 5, 'a comment starts with // or /*'],
  ['1,', 1, 2, 'Expected the end of the text'],
  ['// nothing', 1, 11, 'empty or cut off'],
])('refuses %j at its place in the original text', (text, line, column, reason) => {
  expect(() => parse(text, jsonc)).toThrow(JsonSyntaxError);
  expect(() => parse(text, jsonc)).toThrow(
    expect.objectContaining({ line, column, reason: expect.stringContaining(reason) }),
  );
});

test.each(['[1,]', '{"a":1,}', '// a\n1', '[/* a */]'])(
  'without the option, %j names it',
  (text) => {
    expect(() => parse(text)).toThrow('jsonc: true allows');
  },
);
