// Runs each adapter's own tests on its built package, against the oldest version of every part of
// its peer ranges. The servers also run on the newest of their older major version.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run.ts';
import { createProject, installed, manifest, TARBALLS, tarballsFor } from './project.ts';

const ADAPTERS = Object.keys(TARBALLS).filter((name) => !['core', 'cli', 'modules'].includes(name));
const SERVERS = ['express', 'fastify', 'nestjs'];
/** The all-in-one package gives the hosts of these no range, so that it installs beside any version. */
const UNRANGED = ['angular', 'fetch', ...SERVERS];
/** The packages of one scope must be of one release, which this one of them decides. */
const RELEASED_WITH = { '@angular': '@angular/common', '@nestjs': '@nestjs/core' };

const lowest = (range) => range.replace(/^(\^|>=)/, '');

const merge = (adapters, field) =>
  Object.assign({}, ...adapters.map((name) => manifest(`packages/${name}`)[field]));

/** What the adapters' tests need, with each host at the version that `choose` takes from its range. */
function dependenciesOf(adapters, choose) {
  const hosts = Object.fromEntries(
    Object.entries(merge(adapters, 'peerDependencies')).map(([host, range]) => [
      host,
      choose(range.split(' || ')),
    ]),
  );
  const helpers = Object.entries(merge(adapters, 'devDependencies'))
    .filter(([, range]) => !range.startsWith('workspace:'))
    .map(([name, range]) => [name, hosts[RELEASED_WITH[name.split('/')[0]]] ?? range]);
  return Object.entries({ ...Object.fromEntries(helpers), ...hosts }).map((pair) => pair.join('@'));
}

test('the all-in-one package claims the same ranges, and every host as optional', () => {
  const { peerDependencies, peerDependenciesMeta } = manifest('.');
  const ranged = ADAPTERS.filter((name) => !UNRANGED.includes(name));
  expect(peerDependencies).toEqual(merge(ranged, 'peerDependencies'));
  for (const host of Object.keys(merge(ADAPTERS, 'peerDependencies')))
    expect(peerDependenciesMeta[host], host).toEqual({ optional: true });
});

test('no range has a part that the runs below miss', () => {
  const ranges = Object.values(merge(ADAPTERS, 'peerDependencies'));
  expect(ranges.filter((range) => range.split(' || ').length > 2)).toEqual([]);
});

test.each([
  ['oldest-of-first-major', ADAPTERS, (parts) => lowest(parts[0])],
  ['oldest-of-last-major', ADAPTERS, (parts) => lowest(parts.at(-1))],
  ['newest-of-first-major', SERVERS, (parts) => parts[0]],
])('%s', async (name, adapters, choose) => {
  const project = await createProject(name, [
    // A plugin that a test uses may ask for a later host, and that test then skips itself.
    '--legacy-peer-deps',
    ...new Set(adapters.flatMap((name) => tarballsFor(name))),
    ...dependenciesOf(adapters, choose),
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
  const report = await project.run(project.bin('vitest'), 'run', '--testTimeout', '60000');
  expect(report).toMatch(/Tests +\d{3,} passed/);
});
