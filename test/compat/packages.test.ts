import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import ts from 'typescript';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { ROOT, run } from '../support/run.ts';
import { compileSample, samplesOf } from '../support/samples.ts';
import { createProject, installed, manifest, TARBALLS } from './project.ts';

async function lint(tarball) {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    level: 'warning',
  });
  expect(messages).toEqual([]);
  expect(await run(join(ROOT, 'test/node_modules/.bin/attw'), [tarball])).toContain(
    'No problems found',
  );
}

async function runBothWays(project, sample) {
  project.write('sample.mjs', compileSample(sample));
  project.write('sample.cjs', compileSample(sample, ts.ModuleKind.CommonJS));
  for (const file of ['sample.mjs', 'sample.cjs']) await project.run(process.execPath, file);
}

describe.each(Object.keys(TARBALLS))('@jsonum/%s', (name) => {
  let project;
  beforeAll(async () => {
    const { peerDependencies = {}, peerDependenciesMeta = {} } = manifest(`packages/${name}`);
    const peers = Object.keys(peerDependencies).filter(
      (peer) => !peerDependenciesMeta[peer]?.optional,
    );
    project = await createProject(name, [
      ...new Set([TARBALLS.core, TARBALLS[name]]),
      ...peers.map((peer) => installed(peer)),
    ]);
  });

  test('passes publint and attw', () => lint(TARBALLS[name]));

  test('runs its README example by import and by require, without optional peers', async () => {
    const folder = join(project.folder, 'node_modules/@jsonum', name);
    const samples = samplesOf(join(folder, 'README.md'));
    expect(samples).not.toEqual([]);
    for (const sample of samples) await runBothWays(project, sample);
    expect(existsSync(join(folder, 'LICENSE'))).toBe(true);
    expect(existsSync(join(project.folder, 'node_modules/class-validator'))).toBe(false);
  });

  if (name !== 'zod') return;

  // A bundler can lose the types of a re-exported namespace, which the source would not show.
  test("keeps zod's types in both module formats", async () => {
    const fixture = readFileSync(join(ROOT, 'packages/zod/test/fixtures/types.ts'));
    for (const file of ['types.mts', 'types.cts']) project.write(file, fixture);
    const options = '--noEmit --strict --skipLibCheck --module nodenext --target es2022'.split(' ');
    expect(
      await project.run(join(ROOT, 'node_modules/.bin/tsc'), ...options, 'types.mts', 'types.cts'),
    ).toBe('');
  });
});

describe('jsonum, from a git URL of the last commit', () => {
  let project;
  beforeAll(async () => {
    project = await createProject('from-git', [`git+${pathToFileURL(ROOT)}`, installed('axios')]);
  });

  test.each(['core', 'axios'])(
    'runs the example of %s with axios as its only host',
    async (name) => {
      const [sample] = samplesOf(join(ROOT, 'packages', name, 'README.md'));
      await runBothWays(
        project,
        sample.replaceAll('@jsonum/core', 'jsonum').replaceAll('@jsonum/', 'jsonum/'),
      );
      const hosts = Object.keys(manifest('.').peerDependencies);
      expect(
        hosts.filter((host) => existsSync(join(project.folder, 'node_modules', host))),
      ).toEqual(['axios']);
    },
  );

  test('passes publint and attw', async () => {
    const { version } = manifest('.');
    await run('npm', ['pack', '--ignore-scripts', '--pack-destination', inject('scratch')]);
    await lint(join(inject('scratch'), `jsonum-${version}.tgz`));
  });
});
