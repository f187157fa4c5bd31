// The application that the tests of `jsonumIn` give to each bundler, with the packed packages.

import { join } from 'node:path';
import { KINDS, library, READERS, writeFiles } from '../../packages/modules/test/fixture.ts';
import { ROOT } from '../support/run.ts';
import { createProject, installed, packRoot, tarballsFor } from './project.ts';

const UMD = `(function (root, make) {
  if (typeof module === 'object') module.exports = make();
  else root.umd = make();
})(this, function () { return { read: function (text) { return JSON.parse(text); } }; });`;

const FILES = {
  ...library('cjs', 'commonjs', "'use strict'\nmodule.exports = require('./deep.js');"),
  'node_modules/cjs/deep.js': READERS.commonjs,
  ...library('umd', 'commonjs', UMD),
  ...library('@acme/esm', 'module', `${READERS.module} export { read as inner } from 'inner';`),
  ...library('inner', 'module', undefined, 'node_modules/@acme/esm/node_modules/inner'),
  ...library('typed', 'module'),
  ...library('bystander', 'commonjs'),
  'src/legacy/own.js': READERS.module,
  'src/legacy/script.js': 'globalThis.readInScript = JSON.parse;',
  'options.js': "import { int64 } from 'jsonum'; export default { fields: { id: int64() } };",
  'app.js': `${KINDS}
    import cjs from 'cjs';
    import umd from 'umd';
    import { read as esm, inner } from '@acme/esm';
    import { read as typed } from 'typed';
    import bystander from 'bystander';
    import { read as own } from './src/legacy/own.js';
    import './src/legacy/script.js';
    export const result = kinds({
      cjs: cjs.read, umd: umd.read, esm, own, script: globalThis.readInScript,
      typed: () => typed('{"id":7}').id,
      inner, bystander: bystander.read, global: JSON.parse,
    });`,
  'print.js': "import { result } from './app.js'; console.log(result);",
};

/** The source of the plug-ins: with no options, with plain ones, and with a module of them. */
export const CALLS = `jsonumIn(['cjs', 'umd', './src/legacy']),
  jsonumIn(['@acme/*'], { ids: true }),
  jsonumIn(['typed'], './options.js')`;

export const EXACT =
  'cjs:bigint umd:bigint esm:string own:bigint script:bigint typed:bigint ' +
  'inner:number bystander:number global:number';

export async function createApp(name, packages) {
  const project = await createProject(name, [
    await packRoot(),
    ...tarballsFor('modules'),
    installed('@types/node'),
    ...packages,
  ]);
  const add = (files) => writeFiles(project.folder, files);
  add(FILES);

  /** Checks a program as an ES module and as CommonJS, with each package, and gives the errors. */
  function typeCheck(program) {
    const scoped = program.replaceAll("'jsonum/", "'@jsonum/modules/");
    const files = { 'a.mts': program, 'a.cts': program, 'b.mts': scoped, 'b.cts': scoped };
    add(files);
    const options = '--noEmit --strict --skipLibCheck --module nodenext --types node'.split(' ');
    return project.run(join(ROOT, 'node_modules/.bin/tsc'), ...options, ...Object.keys(files));
  }

  return { ...project, add, typeCheck, node: (...args) => project.run(process.execPath, ...args) };
}
