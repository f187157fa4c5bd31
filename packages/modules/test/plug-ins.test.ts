// What the plug-ins decide before a bundler runs. test/compat runs them in the bundlers.

import { int64 } from '@jsonum/core';
import { describe, expect, test } from 'vitest';
import { commonJsPackages } from '../src/bundlers/server.ts';
import * as esbuild from '../src/esbuild.ts';
import * as vite from '../src/vite.ts';
import * as webpack from '../src/webpack.ts';
import { createFolder, library } from './fixture.ts';

describe.each(Object.entries({ vite, esbuild, webpack }))('%s', (_, { jsonumIn }) => {
  test.each([
    [['a'], 'takes a list of modules'],
    [[['a'], { integer: 'string' }], 'Unknown option "integer"'],
    [[['a'], { fields: { id: int64() } }], /options.fields.id.* is not plain data.* give its path/],
    [[['a'], { reviver: () => 1 }], 'options.reviver is not plain data'],
  ])('%j is refused at once', (args, message) => {
    expect(() => jsonumIn(...args)).toThrow(message);
  });
});

test("on Vite's server, the named CommonJS packages are bundled beforehand", () => {
  const store = 'node_modules/.pnpm/x-esm@1.0.0/node_modules';
  const folder = createFolder({
    ...library('x-cjs', 'commonjs'),
    'node_modules/x-cjs/package.json': '{ "peerDependencies": { "vue": "*" } }',
    ...library('x-esm', 'module', '', `${store}/x-esm`),
    [`${store}/x-esm/package.json`]: JSON.stringify({
      type: 'module',
      dependencies: { 'x-deep': '*', 'x-esm': '*', other: '*' },
    }),
    ...library('x-deep', 'commonjs', '', `${store}/x-deep`),
    ...library('other', 'commonjs', '', `${store}/other`),
    'node_modules/x-esm': { link: '.pnpm/x-esm@1.0.0/node_modules/x-esm' },
    'node_modules/x-types/package.json':
      '{ "name": "x-types", "exports": { "types": "./a.d.ts" } }',
  });
  expect(commonJsPackages(['x-*'], folder)).toEqual({
    include: ['x-cjs', 'x-esm > x-deep'],
    exclude: ['vue'],
  });
  expect(commonJsPackages(['*'], folder).include).toEqual([]);
});
