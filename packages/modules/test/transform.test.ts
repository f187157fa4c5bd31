import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { declareJson } from '../src/transform.ts';

const SUPPLY = { specifier: 'exact', expression: 'exact' };
const IMPORT = 'import { JSON } from "exact";';
const VAR = 'var JSON = exact;';

const change = (source, file = 'a.js', presumed = 'commonjs') =>
  declareJson(source, file, presumed, SUPPLY);

test.each([
  ['at the start', '@JSON.parse(a)'],
  ['before a comment', '@// A comment\nJSON.parse(a)'],
  ['after a byte order mark', '\uFEFF@JSON.parse(a)'],
  ['after #!', '#!/bin/node\n@JSON.parse(a)'],
  ['after #! and CRLF', '#!/bin/node\r\n@JSON.parse(a)'],
  ['after every directive', '#!/bin/node\n/* a */ "use client";\n\'use strict\';;@\nJSON.parse(a)'],
  ['before a string that is no directive', "@'use strict'.length; JSON.parse(a)"],
])('the declaration goes %s', (_, marked) => {
  expect(change(marked.replace(/;?@/, ''))).toBe(marked.replace('@', VAR));
});

test.each([
  ["'use strict'\n", true],
  ['// a\n"use strict" // b\n', true],
  ["// 'use strict'\n", false],
])('after %j, strict mode is %s', (start, isStrict) => {
  const source = `${start}var result = [JSON, (function () { return !this; })()]; result`;
  expect([...runInNewContext(change(source), { exact: 'ours' })]).toEqual(['ours', isStrict]);
});

test.each([
  ['import a from "a"; JSON', IMPORT],
  ['JSON; export {}', IMPORT],
  ['JSON.parse(import.meta.url)', IMPORT],
  ['JSON.parse(await text)', IMPORT],
  ['// import a from "a"\nJSON', VAR],
  ['const a = `\nexport default 1`; JSON', VAR],
  ['import("a").then(JSON.parse)', VAR],
  ['var await = 1; with (a) JSON.parse(010); return', VAR],
  ['<!-- an old comment\nJSON', VAR],
])('the format of %j', (source, declaration) => {
  expect(change(source)).toBe(declaration + source);
});

test("a file with no import or export has its host's format", () => {
  expect(change('JSON', 'a.js', 'module')).toBe(`${IMPORT}JSON`);
});

test.each([
  'var JSON = 1; JSON',
  'if (a) { for (var JSON of b); } JSON',
  'const { a: [JSON] } = b; JSON',
  'let { ...JSON } = b; JSON',
  'function JSON() {} JSON',
  'class JSON {} JSON',
  'import JSON from "json5"; JSON',
  'import * as JSON from "json5"; JSON',
  'import { a as JSON } from "a"; JSON',
  'export const JSON = 1; JSON',
  'export default function JSON() {} JSON',
  '// JSON.parse',
  '"JSON"; `JSON`; /JSON/; a.toJSON()',
  'globalThis.JSON.parse(a); ({ JSON: 1 })',
])('%j is left alone', (source) => {
  expect(change(source)).toBeUndefined();
});

test.each([
  '// var JSON\nJSON',
  '"let JSON" + JSON',
  '{ let JSON } JSON',
  '(function (JSON) {})(JSON)',
  'const { JSON: other } = a; JSON',
  'const { parse } = JSON',
  'f({ JSON })',
  'a[JSON]',
  'JSON // with no end of line',
])('%j uses the global one', (source) => {
  expect(change(source)).toBe(VAR + source);
});

test('an ES module may assign to the name', () => {
  const source = 'if (!JSON) JSON = {}; export {}';
  expect(change(source)).toBe(
    `import { JSON as jsonum$JSON } from "exact"; var JSON = jsonum$JSON;${source}`,
  );
});

test.each([
  ['a.ts', 'export const a = <T>JSON.parse(b as string)', IMPORT],
  ['a.ts', '@A() export class B { constructor(@C() private d = JSON) {} }', IMPORT],
  ['a.cts', 'import type { A } from "a"; module.exports = JSON', VAR],
  ['a.ts', 'type JSON = string; export const a = JSON.parse(b)', IMPORT],
  ['a.ts', 'import type { JSON } from "a"; export const a = JSON.parse(b)', IMPORT],
  ['a.ts', 'import { type JSON, type B, c } from "a"; JSON.parse(c)', IMPORT],
  ['a.ts', 'declare const JSON: any, require: any; JSON.parse(a)', VAR],
  ['a.tsx', 'export const a = <b>{JSON.stringify(c!)}</b>', IMPORT],
  ['a.jsx', "export const a = <b>it's {JSON.stringify(c)}</b>", IMPORT],
  ['a.js', 'import a from "a" assert { type: "json" }; JSON', IMPORT],
])('%s: %s', (file, source, declaration) => {
  expect(change(source, file)).toBe(declaration + source);
});

test.each(['function require() {} JSON', 'var require = load; JSON'])(
  '%j cannot load a JSON, unless it is an ES module',
  (source) => {
    expect(() => change(source)).toThrow('a `require` of its own');
    expect(change(source, 'a.js', 'module')).toBe(IMPORT + source);
  },
);

test('what cannot be parsed is a SyntaxError', () => {
  expect(() => change('JSON.parse(')).toThrow(SyntaxError);
});
