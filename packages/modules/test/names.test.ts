import { join } from 'node:path';
import { expect, test } from 'vitest';
import { warningsOfMissing } from '../src/installed.ts';
import { callOf, checkNames, Names } from '../src/names.ts';
import { createFolder, library } from './fixture.ts';

test.each([
  ['jws', 'node_modules/jws/lib/a.js', true],
  ['jws', 'node_modules/other/node_modules/jws/a.js', true],
  ['jws', 'node_modules/.pnpm/jws@4.0.0/node_modules/jws/a.js', true],
  ['jws', 'node_modules/.pnpm/jws@4.0.0/node_modules/jwa/a.js', false],
  ['jws', 'node_modules/jws/node_modules/jwa/a.js', false],
  ['jws', 'node_modules/jws-extra/a.js', false],
  ['jws', 'node_modules/@types/jws/a.js', false],
  ['jws', 'src/jws/a.js', false],
  ['socket.io', 'node_modules/socket-io/a.js', false],
  ['socket.io*', 'node_modules/socket.io-parser/a.js', true],
  ['@ai-sdk/*', 'node_modules/@ai-sdk/provider/a.js', true],
  ['*', 'node_modules/@ai-sdk/provider/a.js', true],
  ['*', 'node_modules/jsonum/dist/index.mjs', false],
  ['*', 'node_modules/@jsonum/core/dist/index.mjs', false],
  ['*', 'node_modules/.vite/deps/a.js', false],
  ['./src', 'src/deep/a.js', true],
  ['./src/', 'src/a.js', true],
  ['./src', 'src-old/a.js', false],
  ['./src/a.js', 'src/a.js', true],
  ['./', 'node_modules/jws/a.js', false],
  ['./node_modules/jws/lib', 'node_modules/jws/lib/a.js', true],
  ['../shared', '../shared/a.js', true],
])('%s names %s: %s', (name, file, isNamed) => {
  expect(new Names([name], '/project').of(join('/project', file))).toEqual(isNamed ? [name] : []);
});

test('a package of the workspace goes by its manifest, and the project itself is none', () => {
  const folder = createFolder({
    ...library('@acme/queue', 'module', '', 'packages/queue'),
    ...library('@acme/app', 'module', '', 'packages/app'),
    'packages/queue/esm/package.json': '{ "type": "module" }',
  });
  const names = new Names(['@acme/*'], join(folder, 'packages/app'));
  expect(names.of(join(folder, 'packages/queue/esm/a.js'))).toEqual(['@acme/*']);
  expect(names.of(join(folder, 'packages/app/index.js'))).toEqual([]);
});

test('a file that two calls name is an error, and one call may name it twice', () => {
  const calls = [new Names(['b'], '/'), new Names(['a', 'a*'], '/'), new Names(['*b'], '/')];
  expect(['a', 'c'].map((name) => callOf(`/node_modules/${name}/x.js`, calls))).toEqual([1, -1]);
  expect(() => callOf('/node_modules/b/x.js', calls)).toThrow(
    "two calls name /node_modules/b/x.js, as 'b' and as '*b'",
  );
});

test.each([['jws'], [undefined], [['']], [['src/legacy']], [['@scope']], [[/jws/]], [['.']]])(
  '%j is no list of names',
  (names) => {
    expect(() => checkNames(names)).toThrow(TypeError);
  },
);

test('only a name that is nowhere installed is warned of', () => {
  const folder = createFolder({
    ...library('deep', 'module', '', 'node_modules/@a/b/node_modules/deep'),
    ...library('@c/d', 'module', '', 'node_modules/.pnpm/@c+d@1.0.0/node_modules/@c/d'),
    'app/src/a.js': '',
  });
  const names = ['@a/*', 'deep', '@c/d', './src', 'bulmq', 'src', './old'];
  expect(warningsOfMissing(new Names(names, join(folder, 'app')))).toEqual([
    "jsonumIn: 'bulmq' matches nothing: no such package is installed",
    "jsonumIn: 'src' matches nothing: no such package is installed. For your own files, write './src'",
    `jsonumIn: './old' matches nothing: there is no ${join(folder, 'app/old')}`,
  ]);
});
