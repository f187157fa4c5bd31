// The tests of the Node entry, for any version of Node. They use the built package.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder, ID, KINDS, library, READERS, ROOT } from './fixture.ts';

const IMPORT = "import { jsonumIn } from '@jsonum/modules/node';";
const REQUIRE = "const { jsonumIn } = require('@jsonum/modules/node');";
const CALLS = "jsonumIn(['cjs', './src']); jsonumIn(['esm*'], { ids: true });";
const EXACT = 'cjs:bigint esm:string own:bigint bystander:number global:number';

const APP = {
  ...library('cjs', 'commonjs'),
  ...library('esm', 'module'),
  ...library('bystander', 'commonjs'),
  'src/own.js': READERS.module,
  'exact.js': IMPORT + CALLS,
  'exact.cjs': REQUIRE + CALLS,
  'app.js': `${KINDS}
    import { read as cjs } from 'cjs';
    import { read as esm } from 'esm';
    import { read as own } from './src/own.js';
    import { read as bystander } from 'bystander';
    console.log(kinds({ cjs, esm, own, bystander, global: JSON.parse }));`,
};

export function testOnNode(node) {
  const major = Number(spawnSync(node, ['-p', 'parseInt(process.versions.node)']).stdout);

  function run(files, ...args) {
    const cwd = createFolder({ ...APP, ...files });
    const { stdout, stderr, status } = spawnSync(node, args, { cwd, encoding: 'utf8' });
    return { stdout: stdout.trim(), stderr, status };
  }
  const prints = (stdout) => ({ stdout, stderr: '', status: 0 });
  const fails = (message) => ({ stdout: '', stderr: expect.stringMatching(message), status: 1 });
  const PRELOADED = ['--import', './exact.js', 'app.js'];

  test.each([
    ['--import ./exact.js app.js'],
    ['--require ./exact.cjs app.js'],
    ['top.cjs'],
    ['top.js'],
    ['--import ./exact.js worker.js'],
    ['in-worker.js'],
  ])('node %s', (command) => {
    const start = (file) =>
      `import { Worker } from 'node:worker_threads'; new Worker('./${file}');`;
    const files = {
      'top.cjs': `${REQUIRE}${CALLS} require('cjs'); import('./app.js');`,
      'top.js': "import './exact.js'; await import('./app.js');",
      'worker.js': start('app.js'),
      'in-worker.js': start('top.js'),
    };
    expect(run(files, ...command.split(' '))).toEqual(prints(EXACT));
  });

  test("every installed copy is named, in npm's layout and pnpm's, and no dependency is", () => {
    const store = 'node_modules/.pnpm/b@1.0.0/node_modules';
    const passOn = "exports.read = require('cjs').read;";
    const files = {
      ...library('a', 'commonjs', passOn),
      ...library('cjs', 'commonjs', undefined, 'node_modules/a/node_modules/cjs'),
      ...library('b', 'module', "export { read } from 'esm';", `${store}/b`),
      ...library('esm', 'module', undefined, 'node_modules/.pnpm/esm@2.0.0/node_modules/esm'),
      [`${store}/esm`]: { link: '../../esm@2.0.0/node_modules/esm' },
      'node_modules/b': { link: '.pnpm/b@1.0.0/node_modules/b' },
      'node_modules/esm/index.js': "export { read } from 'inner';",
      ...library('inner', 'module', undefined, 'node_modules/esm/node_modules/inner'),
      'app.js': `${KINDS} import { read as a } from 'a'; import { read as b } from 'b';
        import { read as inner } from 'esm'; console.log(kinds({ a, b, inner }));`,
    };
    expect(run(files, ...PRELOADED)).toEqual(prints('a:bigint b:string inner:number'));
  });

  test('lines, strict mode, require and a cycle of imports stay as they were', () => {
    const facts = `exports.facts = [typeof JSON.parse('${ID}'), (function () { return !this; })(),
      /:(\\d+):\\d+/.exec(new Error().stack)[1], typeof require.cache, module.paths.length > 0];`;
    const files = {
      'node_modules/cjs/index.js': `#!/bin/node\n// Licence\n'use strict'\n${facts}`,
      'src/sloppy.cjs': 'exports.read = JSON.parse; with ({}) return;',
      'src/a.js':
        "import { early } from './b.js'; export { early }; export function read(t) { return JSON.parse(t); }",
      'src/b.js': `import { read } from './a.js'; export const early = read('${ID}');`,
      'src/data.json': '"JSON"',
      'app.js': `import { facts } from 'cjs'; import { early } from './src/a.js';
        import { read } from './src/sloppy.cjs'; import { createRequire } from 'node:module';
        console.log(...facts, early, read('${ID}'), createRequire(import.meta.url)('./src/data.json'));`,
    };
    expect(run(files, ...PRELOADED)).toEqual(
      prints(`bigint true 5 object true ${ID}n ${ID}n JSON`),
    );
  });

  test("options may hold number types, and values are of the program's own classes", () => {
    const files = {
      'exact.js': `${IMPORT} import { int64 } from '@jsonum/core';
        jsonumIn(['*'], { fields: { id: int64() } });`,
      'app.js': `import { read } from 'cjs'; import { JsonNumber } from '@jsonum/core';
        console.log(read('{"id":7}').id, read('1e400') instanceof JsonNumber);`,
    };
    expect(run(files, ...PRELOADED)).toEqual(prints('7n true'));
  });

  test.each([
    ['--import tsx --import ./exact.js app.js', './b.cts'],
    ['node_modules/tsx/dist/cli.mjs --import ./exact.js app.js', './b.cts'],
    // On Node 20 a later tsx reads an imported .cts file itself, past the earlier hooks.
    ['--import ./exact.js --import tsx app.js', './a.ts'],
  ])('beside tsx: %s', (command, imported) => {
    const typed = 'export const read = (text: string) => JSON.parse(text) as unknown;';
    const files = {
      'node_modules/tsx': { link: join(ROOT, 'node_modules/tsx') },
      'src/a.ts': typed,
      'src/b.cts': typed,
      'src/c.cts': typed,
      'src/own.js': `import * as a from './a.ts'; import * as b from '${imported}';
        import { createRequire } from 'node:module';
        const c = createRequire(import.meta.url)('./c.cts');
        export const read = (text) => a.read(text) + (b.default ?? b).read(text) + c.read(text);`,
    };
    expect(run(files, ...command.split(' '))).toMatchObject({ stdout: EXACT, status: 0 });
  });

  if (major >= 24) {
    test('TypeScript that Node runs itself', () => {
      const files = {
        'src/a.ts': `import type { JSON } from './types.ts';
          export const read = (text: string): JSON => JSON.parse(text);`,
        'src/b.cts': `import type { A } from './types.ts';
          exports.read = (text: string): A => JSON.parse(text);`,
        'src/own.js': `import { read as a } from './a.ts'; import { read as b } from './b.cts';
          export const read = (text) => a(text) + b(text);`,
      };
      expect(run(files, ...PRELOADED)).toEqual(prints(EXACT));
    });
  }

  test.each(['esm', 'unnamed'])('require(%j), an ES module, is exact or else a warning', (name) => {
    const files = {
      ...library('unnamed', 'module', "export { read } from 'esm';"),
      'node_modules/esm/index.js': "export { read } from './inner.js';",
      'node_modules/esm/inner.js': READERS.module,
      'top.cjs': `${REQUIRE}${CALLS}${KINDS} console.log(kinds(require('${name}')));`,
    };
    const result = run(files, 'top.cjs');
    if (major >= 24 || !result.stderr) expect(result).toEqual(prints('read:string'));
    else expect(result.stderr).toMatch(/inner.js, of 'esm\*', keeps the native JSON.* require\(\)/);
  });

  test('a require() of an ES module in one file is exact everywhere', () => {
    const files = { 'top.cjs': `${REQUIRE}${CALLS}${KINDS} console.log(kinds(require('esm')));` };
    expect(run(files, 'top.cjs')).toEqual(prints('read:string'));
  });

  test.each([
    ['late.js', "import './exact.js'; import 'esm';", "'esm\\*'"],
    ['late.cjs', "require('cjs'); require('./exact.cjs');", "'cjs'"],
    ['src/late.cjs', "require('../exact.cjs'); JSON.parse('1');", "'./src'"],
  ])('%s is too late: %s', (file, source, name) => {
    expect(run({ [file]: source }, file)).toEqual(fails(`too late for ${name}.* --import`));
  });

  test('a loaded file that has no use for JSON is not too late', () => {
    const files = { 'src/main.cjs': "require('../exact.cjs'); import('../app.js'); // JSON" };
    expect(run(files, 'src/main.cjs')).toEqual(prints(EXACT));
  });

  test.each([
    ["jsonumIn(['cjs']); jsonumIn(['cjs']);", "two calls name 'cjs'"],
    ["jsonumIn(['cjs']); jsonumIn(['c*']);", "two calls name .*, as 'cjs' and as 'c\\*'"],
    ["jsonumIn(['esm']); jsonumIn(['e*']);", "two calls name .*, as 'esm' and as 'e\\*'"],
    ["jsonumIn('cjs');", 'TypeError: jsonumIn takes a list'],
    ["jsonumIn(['cjs'], { ids: 1 });", 'TypeError: .*ids'],
  ])('%s is an error', (calls, message) => {
    expect(run({ 'exact.js': IMPORT + calls }, ...PRELOADED)).toEqual(fails(message));
  });

  test('a name that matches nothing is a warning', () => {
    const result = run({ 'exact.js': `${IMPORT}${CALLS} jsonumIn(['bulmq']);` }, ...PRELOADED);
    expect(result.stdout).toBe(EXACT);
    expect(result.stderr).toContain("JsonumWarning: jsonumIn: 'bulmq' matches nothing");
  });

  test('a file that cannot be changed is a warning', () => {
    const files = { 'node_modules/cjs/index.js': `function require() {} ${READERS.commonjs}` };
    const result = run(files, ...PRELOADED);
    expect(result.stdout).toBe(EXACT.replace('cjs:bigint', 'cjs:number'));
    expect(result.stderr).toMatch(/cannot change .*index.js, so it keeps the native JSON/);
  });

  test('where the inspector is forbidden, a call that may be too late is a warning', () => {
    const permission = major >= 22 ? '--permission' : '--experimental-permission';
    const files = { 'top.cjs': `${REQUIRE}${CALLS}${KINDS} console.log(kinds(require('cjs')));` };
    const result = run(files, permission, '--allow-fs-read=*', '--allow-worker', 'top.cjs');
    expect(result.stdout).toBe('read:bigint');
    expect(result.stderr).toMatch(/cannot tell here whether the modules are loaded .* --import/);
  });

  test("a file that cannot be parsed gets Node's own error", () => {
    const files = { 'src/own.js': 'export const read = JSON.parse(;' };
    expect(run(files, ...PRELOADED)).toEqual(fails("SyntaxError: Unexpected token ';'"));
  });
}
