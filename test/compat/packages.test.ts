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
  // CommonJS has no top-level await.
  project.write('sample.cjs', `(async () => {${compileSample(sample, ts.ModuleKind.CommonJS)}})()`);
  for (const file of ['sample.mjs', 'sample.cjs']) await project.run(process.execPath, file);
}

async function packRoot() {
  const tarball = join(inject('scratch'), `jsonum-${manifest('.').version}.tgz`);
  if (!existsSync(tarball))
    await run('npm', ['pack', '--ignore-scripts', '--pack-destination', inject('scratch')]);
  return tarball;
}

/** NestJS needs a platform beside its peers. */
const nestOn = (platform) =>
  [`@nestjs/platform-${platform}`, 'reflect-metadata'].map((name) =>
    installed(name, 'packages/nestjs'),
  );

const has = (project, name) => existsSync(join(project.folder, 'node_modules', name));

/** Type-checks a program as an ES module and as CommonJS, and gives the errors. */
function typeCheck(project, program, ...flags) {
  for (const file of ['types.mts', 'types.cts']) project.write(file, program);
  const options = '--noEmit --strict --module nodenext --target es2022'.split(' ');
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  return project.run(tsc, ...options, ...flags, 'types.mts', 'types.cts');
}

describe.each(Object.keys(TARBALLS))('@jsonum/%s', (name) => {
  let project;
  beforeAll(async () => {
    const { peerDependencies = {}, peerDependenciesMeta = {} } = manifest(`packages/${name}`);
    const peers = Object.keys(peerDependencies).filter(
      (peer) => peer === name || !peerDependenciesMeta[peer]?.optional,
    );
    project = await createProject(name, [
      ...new Set([TARBALLS.core, TARBALLS[name]]),
      ...peers.map((peer) => installed(peer)),
      ...(name === 'nestjs' ? nestOn('express') : []),
    ]);
  });

  test('passes publint and attw', () => lint(TARBALLS[name]));

  test('runs its README example by import and by require, without optional peers', async () => {
    const folder = join(project.folder, 'node_modules/@jsonum', name);
    const samples = samplesOf(join(folder, 'README.md'));
    expect(samples).not.toEqual([]);
    for (const sample of samples) await runBothWays(project, sample);
    expect(existsSync(join(folder, 'LICENSE'))).toBe(true);
    expect(has(project, 'class-validator')).toBe(false);
  });

  if (name !== 'zod') return;

  // A bundler can lose the types of a re-exported namespace, which the source would not show.
  test("keeps zod's types in both module formats", async () => {
    const fixture = readFileSync(join(ROOT, 'packages/zod/test/fixtures/types.ts'));
    expect(await typeCheck(project, fixture, '--skipLibCheck')).toBe('');
  });
});

describe.each([
  ['express', 'fastify', 'ExpressAdapter'],
  ['fastify', 'express', 'FastifyAdapter'],
])('NestJS with %s and no %s', (platform, other, Adapter) => {
  const [readme] = samplesOf(join(ROOT, 'packages/nestjs/README.md'));
  let project;
  beforeAll(async () => {
    project = await createProject(`nestjs-${platform}`, [
      TARBALLS.core,
      TARBALLS.nestjs,
      await packRoot(),
      ...['@nestjs/common', '@nestjs/core', '@types/node'].map((name) => installed(name)),
      ...nestOn(platform),
    ]);
    expect([other, 'class-transformer'].filter((name) => has(project, name))).toEqual([]);
  });

  test.each([
    ['@jsonum/core', '@jsonum/nestjs'],
    ['jsonum', 'jsonum/nestjs'],
  ])('%s runs by import and by require', async (core, entry) => {
    const sample = readme.replace('@jsonum/core', core).replace('@jsonum/nestjs', entry);
    await runBothWays(
      project,
      `import { ${Adapter} } from '@nestjs/platform-${platform}';\n` +
        sample.replace('create(AppModule)', `create(AppModule, new ${Adapter}())`),
    );
  });

  test('the types of both packages need no platform', async () => {
    const program = `${readme}\nexport * from 'jsonum/nestjs';`;
    const flags = ['--experimentalDecorators', '--types', 'node'];
    expect(await typeCheck(project, program, ...flags)).toBe('');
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
      const hosts = Object.keys(manifest('.').peerDependenciesMeta);
      expect(hosts.filter((host) => has(project, host))).toEqual(['axios']);
    },
  );

  test('passes publint and attw', async () => lint(await packRoot()));
});
