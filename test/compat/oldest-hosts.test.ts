// Runs each adapter's own tests on its built package, against the oldest version of every part of
// its peer ranges.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run.ts';
import { createProject, installed, manifest, TARBALLS } from './project.ts';

const adapters = Object.keys(TARBALLS).filter((name) => name !== 'core');
const peers = Object.assign(
  {},
  ...adapters.map((name) => manifest(`packages/${name}`).peerDependencies),
);
const floors = Object.entries(peers).map(([host, range]) =>
  range.split(' || ').map((part) => `${host}@${part.replace('^', '')}`),
);
const hostSets = Array.from(
  { length: Math.max(...floors.map(({ length }) => length)) },
  (_, index) => floors.map((versions) => versions[index] ?? versions[0]),
);

test('the all-in-one package claims the same ranges', () => {
  expect(manifest('.').peerDependencies).toEqual(peers);
});

test.each(hostSets.map((hosts) => [hosts.join(', '), hosts]))('%s', async (_name, hosts) => {
  const helpers = adapters
    .flatMap((name) => Object.entries(manifest(`packages/${name}`).devDependencies))
    .filter(([name]) => !(name in peers));
  const project = await createProject(`hosts-${hostSets.indexOf(hosts)}`, [
    ...Object.values(TARBALLS),
    ...hosts,
    ...helpers.map(([name, range]) => `${name}@${range}`),
    ...['vitest', 'fast-check'].map((name) => installed(name)),
  ]);
  const {
    paths: _source,
    types: _types,
    ...compilerOptions
  } = (await import('../../tsconfig.base.json')).compilerOptions;
  project.write('tsconfig.base.json', JSON.stringify({ compilerOptions }));
  // Inlined, the packages can be loaded afresh by the tests that need a second copy.
  project.write(
    'vitest.config.js',
    'export default { test: { server: { deps: { inline: [/@jsonum/] } } } };',
  );
  for (const name of adapters) {
    cpSync(join(ROOT, 'packages', name, 'test'), join(project.folder, 'packages', name, 'test'), {
      recursive: true,
    });
  }
  // The test of zod's types compiles the source, which is not here.
  const report = await project.run(
    project.bin('vitest'),
    'run',
    '--exclude',
    '**/types.test.ts',
    '--testTimeout',
    '60000',
  );
  expect(report).toMatch(/Tests +\d{3,} passed/);
});
