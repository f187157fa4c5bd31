// Runs the zod adapter's own tests on each minor version of zod 4, since it rests on zod's
// internals. `oldest-hosts.test.ts` has the oldest versions, and `npm test` the newest.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/run.ts';
import { createProject, installed, TARBALLS } from './project.ts';

/** The last release of each. */
const VERSIONS = ['4.0.17', '4.1.13', '4.2.1', '4.3.6', '4.4.3', '4.5.4'];

const minorOf = (version) => Number(version.split('.')[1]);

let project;

beforeAll(async () => {
  project = await createProject('zod-minors', [
    TARBALLS.core,
    TARBALLS.zod,
    ...['vitest', 'fast-check'].map((name) => installed(name)),
    ...['big.js', 'bignumber.js', 'decimal.js'].map((name) => installed(name, 'packages/zod')),
  ]);
  cpSync(join(ROOT, 'packages/zod/test'), join(project.folder, 'test'), {
    recursive: true,
  });
  // Inlined, the packages can be loaded afresh by the tests that need a second copy.
  project.write(
    'vitest.config.js',
    'export default { test: { testTimeout: 60000, server: { deps: { inline: [/@jsonum/] } } } };',
  );
});

test('no minor version is left out', () => {
  const newest = minorOf(installed('zod', 'packages/zod'));
  expect(VERSIONS.map(minorOf)).toEqual([...Array(newest).keys()]);
});

test.each(VERSIONS)('zod %s', async (version) => {
  await project.run(
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    `zod@${version}`,
  );
  expect(await project.run(project.bin('vitest'), 'run')).toMatch(/Tests +\d{3,} passed/);
});
