import { parse } from '@jsonum/core';
import * as tools from '@jsonum/core/text';
import ts from 'typescript';
import { expect, test } from 'vitest';

const JSONC = { jsonc: true };

const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
const odd = characters.filter(
  (each) => ts.isWhiteSpaceLike(each.charCodeAt(0)) && !' \t\r\n'.includes(each),
);

/** Each `_` is white space. */
const FILE =
  '_\n{_\n__// One._\n__"a"_:_1.0,_\n_\n__"b":_[_2,_],\n__"c":_{\n____// None.\n__},_\n}_';

test('jsonc reads the white space that TypeScript does, and no other', () => {
  const others = [...'\0\b\x1c\x7f\xad\u180e\u200c\u2060\u2800'];
  const isRead = (options) => (space) => !tools.validate(`[1,${space}2]`, options);
  expect([...odd, ...others].filter(isRead(JSONC))).toEqual(odd);
  expect(odd.filter(isRead({}))).toEqual([]);
  expect(parse(`["${odd.slice(2).join('')}"]`, JSONC)).toEqual([odd.slice(2).join('')]);
});

test.each([
  (text) => parse(text, JSONC),
  (text) => tools.get(text, 'b', JSONC),
  (text) => tools.audit(text, JSONC),
  (text) => tools.pick(text, 'a', JSONC),
  (text) => tools.minify(text, JSONC),
  (text) => tools.format(text, JSONC).replace(/One[^\n]*/, ''),
  (text) => [...tools.tokens(text, JSONC)],
])('it is a space to %s', (read) => {
  for (const space of odd)
    expect(read(FILE.replaceAll('_', space))).toEqual(read(FILE.replaceAll('_', ' ')));
});

test.each([
  (text) => tools.getRaw(text, 'b', JSONC),
  (text) => tools.set(text, 'd', 1, JSONC),
  (text) => tools.set(text, 'c.d', 1, JSONC),
  (text) => tools.remove(text, 'a', JSONC),
  (text) => tools.remove(text, 'b.0', JSONC),
  (text) => tools.rewrite(text, {}, JSONC),
  (text) => tools.update(text, () => {}, JSONC),
  (text) => tools.update(text, ({ a, c }) => ({ c: { ...c, a }, d: { e: [1] } }), JSONC),
])('it is kept, and copied as indentation, by %s', (edit) => {
  const expected = edit(FILE.replaceAll('_', ' '));
  for (const space of odd) {
    const result = edit(FILE.replaceAll('_', space));
    expect(result).toContain(space);
    expect(result.replaceAll(space, ' ')).toBe(expected);
  }
});

test('an edit keeps a byte-order mark, in text and in bytes', () => {
  const text = '\uFEFF{\n  "é": 1.0,\n  "b": 2\n}';
  const utf16 = Buffer.from(text, 'utf16le');
  for (const input of [text, Buffer.from(text), utf16, Buffer.from(utf16).swap16()]) {
    expect(tools.set(input, 'b', 3)).toBe(text.replace('2', '3'));
    expect(tools.set(input, [], 3)).toBe('\uFEFF3');
    expect(tools.remove(input, 'b')).toBe('\uFEFF{\n  "é": 1.0\n}');
    expect(tools.remove(input, 'absent')).toBe(text);
  }
  expect(tools.set(Buffer.from('[1]'), [0], 2)).toBe('[2]');
});
