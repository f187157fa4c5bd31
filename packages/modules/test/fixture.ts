// Small projects on disk. Each library in them exports `read`, which is `JSON.parse` of its own.

import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../../..');

export const ID = '512281913614499841';

export const READERS = {
  module: 'export const read = (text) => JSON.parse(text);',
  commonjs: "'use strict'\nexports.read = (text) => JSON.parse(text);",
};

/** The source of `kinds`, which says what each reader makes of a long id: `a:bigint b:number`. */
export const KINDS = `const kinds = (readers) => Object.entries(readers)
  .map(([name, read]) => name + ':' + typeof read('${ID}')).join(' ');`;

export function library(name, type, source = READERS[type], folder = `node_modules/${name}`) {
  return {
    [`${folder}/package.json`]: JSON.stringify({ name, version: '1.0.0', type, main: 'index.js' }),
    [`${folder}/index.js`]: source,
  };
}

/** Writes files, and for `{ link }` a symbolic link. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === 'string') writeFileSync(path, content);
    else symlinkSync(content.link, path);
  }
}

/** A folder for one test, in which `@jsonum/modules` is the built package. */
export function createFolder(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'jsonum-modules-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, {
    'package.json': '{ "name": "app", "type": "module" }',
    'node_modules/@jsonum/modules': { link: join(ROOT, 'packages/modules') },
    'node_modules/@jsonum/core': { link: join(ROOT, 'packages/core') },
    ...files,
  });
  return folder;
}
