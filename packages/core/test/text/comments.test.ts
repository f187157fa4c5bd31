import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { int64, parse } from '@jsonum/core';
import {
  audit,
  format,
  get,
  getMany,
  getRaw,
  minify,
  pick,
  remove,
  rewrite,
  set,
  tokens,
  update,
  validate,
} from '@jsonum/core/text';
import { describe, expect, test } from 'vitest';
import { commentsOf, standardOf } from '../support/commented.ts';
import { thrown } from '../support/helpers.ts';

const jsonc = { jsonc: true };

/** The result of an edit in place, which must be the same in both forms of `update`. */
function edited(text, change) {
  const value = parse(text, jsonc);
  change(value);
  const result = update(text, (given) => void change(given), jsonc);
  expect(update(text, value, jsonc)).toBe(result);
  return result;
}

const SETTINGS = `// Head.
{ // Of the object.
  /* Loose. */

  // Above a.
  "a": 1.0, // After a.
  "b": 2,

  /**
   * Above c.
   */
  "c": "// no comment" /* After c. */
  // "d": 4
} // No line end.`;

describe.each(['\n', '\r\n'])('with the line end %j and a byte-order mark', (lineEnd) => {
  const dressed = (text) => `\uFEFF${text.replaceAll('\n', lineEnd)}`;
  const text = dressed(SETTINGS);

  test.each([
    ['a', SETTINGS.replace('  // Above a.\n  "a": 1.0, // After a.\n', '')],
    ['b', SETTINGS.replace('  "b": 2,\n', '')],
    ['c', SETTINGS.replace(/,\n\n {2}\/\*\*.*After c. \*\//s, '')],
  ])('the member %s is removed with its own comments only', (key, expected) => {
    expect(remove(text, key, jsonc)).toBe(dressed(expected));
    expect(edited(text, (value) => delete value[key])).toBe(dressed(expected));
  });

  test('a changed value keeps them all', () => {
    expect(set(text, 'a', 5, jsonc)).toBe(text.replace('1.0', '5'));
    expect(edited(text, (value) => value.a++)).toBe(text.replace('1.0', '2.0'));
    expect(rewrite(text, { a: int64() }, jsonc)).toBe(text.replace('1.0', '1'));
  });

  test('a new member takes none', () => {
    const expected = dressed(SETTINGS.replace(' /* After c. */', ', /* After c. */\n  "e": 5'));
    expect(set(text, 'e', 5, jsonc)).toBe(expected);
    expect(edited(text, (value) => Object.assign(value, { e: 5 }))).toBe(expected);
    expect(update(text, (value) => ({ z: 0, ...value }), jsonc)).toBe(
      dressed(SETTINGS.replace('  // Above a.', '  "z": 0,\n$&')),
    );
  });

  test('loose comments outlast every member', () => {
    expect(update(text, {}, jsonc)).toBe(
      dressed('// Head.\n{ // Of the object.\n  /* Loose. */\n\n  // "d": 4\n} // No line end.'),
    );
  });

  test('reading passes over them', () => {
    expect(getMany(text, ['c', 'd'], jsonc)).toEqual(['// no comment', undefined]);
    expect(minify(Buffer.from(text), jsonc)).toBe('{"a":1.0,"b":2,"c":"// no comment"}');
  });
});

test.each([
  ['[1, 2,]', '[1, 2, 3,]'],
  ['[\n  1,\n]', '[\n  1,\n  3,\n]'],
  ['[\n\t1, // one\n]', '[\n\t1, // one\n\t3,\n]'],
  ['[1 /* one */, 2 /* two */]', '[1 /* one */, 2 /* two */, 3]'],
  ['[/* one */ 1, /* two */ 2]', '[/* one */ 1, /* two */ 2, 3]'],
  ['[1, 2 // two\n]', '[1, 2, // two\n  3\n]'],
  ['[ 1\n, 2 // two\n]', '[ 1\n, 2 // two\n, 3\n]'],
  ['[ // none\n]', '[ // none\n  3\n]'],
  ['[\n  // none\n]', '[\n  // none\n\n  3\n]'],
  ['[/* none */]', '[/* none */ 3]'],
])('appending to %j', (text, expected) => {
  expect(set(text, [parse(text, jsonc).length], 3, jsonc)).toBe(expected);
  expect(edited(text, (list) => list.push(3))).toBe(expected);
});

test.each([
  ['[1, 2,]', '[1,]'],
  ['[1,]', '[]'],
  ['[1 /* one */, /* two */ 2]', '[1 /* one */]'],
  ['[0, 1, // one\n 2]', '[0, 1 // one\n]'],
  ['[\n  1, // one\n  2, // two\n]', '[\n  1, // one\n]'],
  ['[ // all\n  1]', '[ // all\n]'],
])('removing the last item of %j', (text, expected) => {
  expect(remove(text, [parse(text, jsonc).length - 1], jsonc)).toBe(expected);
  expect(edited(text, (list) => list.pop())).toBe(expected);
});

describe('update', () => {
  test.each([
    ['[\n  // bee\n  "b",\n  "a" // ay\n]', (v) => v.sort(), '[\n  "a", // ay\n  // bee\n  "b"\n]'],
    [
      '{\n  "todo": [\n    // first\n    "x", // soon\n  ],\n  "in": {\n    "done": [],\n  },\n}',
      (v) => v.in.done.push(v.todo.pop()),
      '{\n  "todo": [],\n  "in": {\n    "done": [\n      // first\n      "x", // soon\n    ],\n  },\n}',
    ],
    [
      '{\n  // why\n  "old": [1.50], // how\n  "z": 0\n}',
      (v) => Object.assign(v, { now: v.old, old: undefined }),
      '{\n  "z": 0,\n  // why\n  "now": [1.50] // how\n}',
    ],
    [
      '{\n  "strict": true, // why\n  "in": {\n    "a": 1\n  }\n}',
      (v) => Object.assign(v, { strict: undefined, in: { ...v.in, strict: true } }),
      '{\n  "in": {\n    "a": 1,\n    "strict": true // why\n  }\n}',
    ],
    ['[\n  "a", // ay\n  "b"\n]', (v) => v.push(v.shift() && 'c'), '[\n  "b",\n  "c"\n]'],
    [
      '[\n  {"host": "a", "port": 80}, // main\n  {"host": "b", "port": 80}\n]',
      (v) => v.push({ ...v.shift(), host: 'c' }),
      '[\n  {"host": "b", "port": 80},\n  {"host": "c", "port": 80}\n]',
    ],
    [
      '[\n  {\n    "n": 1 // one\n  } // first\n]',
      (v) => v.push({ n: 2 }),
      '[\n  {\n    "n": 1 // one\n  }, // first\n  {\n    "n": 2\n  }\n]',
    ],
    [
      '{"a" /* k */ : /* v */ 1}',
      (v) => Object.assign(v, { a: 2, b: 3 }),
      '{"a" /* k */ : /* v */ 2,"b":3}',
    ],
    [
      '{\n  "a": [1, 2],\n}',
      (v) => Object.assign(v, { b: { c: 1 } }).a.push([3]),
      '{\n  "a": [1, 2, [3]],\n  "b": {\n    "c": 1,\n  },\n}',
    ],
  ])('of %j by %s', (text, change, expected) => {
    expect(edited(text, change)).toBe(expected);
  });

  test('with a function knows equal records apart', () => {
    expect(update('[{} /* a */, {} /* b */]', (v) => v.slice(1), jsonc)).toBe('[{} /* b */]');
  });
});

test('set gives the first member of a commented container the trailing comma of the root', () => {
  expect(set('{\n  "a": { // none\n  },\n}', 'a.b', 1, jsonc)).toBe(
    '{\n  "a": { // none\n    "b": 1,\n  },\n}',
  );
});

test('getRaw gives the comments inside a value, and pick none', () => {
  const text = '{"a": /* x */ [1.0, /* y */] /* z */}';
  expect(getRaw(text, 'a', jsonc)).toBe('[1.0, /* y */]');
  expect(pick(text, 'a', jsonc)).toBe('{"a":[1.0]}');
});

test.each([
  [SETTINGS, {}, SETTINGS],
  ['{"a":[1,2,],"b":[3]}', {}, '{\n  "a": [\n    1,\n    2,\n  ],\n  "b": [\n    3\n  ]\n}'],
  ['[1 /*a*/,/*b*/ 2,[/*c*/]]\n', {}, '[\n  1, /*a*/\n  /*b*/ 2,\n  [/*c*/]\n]'],
  ['[\n[1],\n]', {}, '[\n  [\n    1,\n  ],\n]'],
  ['{"a"// x\n:1}', {}, '{\n  "a": // x\n    1\n}'],
  ['[1, // a\n 2, 3,]', { indent: 0 }, '[1, // a\n2,3,]'],
  ['/* a\n*/\n[1]', { prefix: '> ' }, '/* a\n> */\n> [\n>   1\n> ]'],
])('format of %j with %j', (text, options, expected) => {
  expect(format(text, { ...jsonc, ...options })).toBe(expected);
});

test.each([
  ['/* a\nb */ [1, /* c', jsonc, 2, 10],
  ['// a\r\n[,]', jsonc, 2, 2],
  ['/* a */ [1,,]', jsonc, 1, 12],
  ['[1, // a\n2]', {}, 1, 5],
  ['[1,]', {}, 1, 4],
])('every tool refuses %j with %j at its place', (text, options, line, column) => {
  const expected = thrown(() => parse(text, options));
  expect(expected).toMatchObject({ code: 'syntax', line, column });
  expect(validate(text, options)).toStrictEqual(expected);
  for (const call of [
    ...[audit, format, minify].map((tool) => () => tool(text, options)),
    ...[get, getRaw, remove, pick].map((tool) => () => tool(text, '0', options)),
    ...[[], () => {}].map((change) => () => update(text, change, options)),
    () => set(text, '0', 1, options),
    () => rewrite(text, {}, options),
    () => [...tokens(text, options)],
  ]) {
    expect(thrown(call)).toStrictEqual(expected);
  }
});

test('the tsconfig files of the installed packages are read and edited', () => {
  const store = fileURLToPath(new URL('../../../../node_modules/.pnpm/', import.meta.url));
  // pnpm names a package's folder as `@scope+name@version`.
  const texts = readdirSync(store).flatMap((entry) => {
    const name = /^(.+?)@/.exec(entry)?.[1].replace('+', '/');
    const folder = `${store}${entry}/node_modules/${name}/`;
    const files = existsSync(folder) ? readdirSync(folder) : [];
    const configs = files.filter((file) => /^tsconfig.*\.json$/.test(file));
    return configs.map((file) => readFileSync(folder + file, 'utf8'));
  });
  expect(texts.filter((text) => commentsOf(text).length > 0).length).toBeGreaterThan(0);

  const commentTexts = (text) => commentsOf(text).map((comment) => comment.text);
  for (const text of texts) {
    expect(minify(text, jsonc)).toBe(standardOf(text));
    expect(update(text, () => {}, jsonc)).toBe(text);
    expect(commentTexts(format(text, jsonc))).toEqual(commentTexts(text));
    const expected = JSON.parse(standardOf(text));
    const change = (config) => {
      config.compilerOptions = { ...config.compilerOptions, target: 'es2099', added: [1] };
    };
    change(expected);
    const result = edited(text, change);
    expect(JSON.parse(standardOf(result))).toEqual(expected);
    expect(commentTexts(result)).toEqual(commentTexts(text));
    expect(remove(set(text, 'added', 1, jsonc), 'added', jsonc)).toBe(text);
  }
});
