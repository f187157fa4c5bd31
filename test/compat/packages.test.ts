import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lexer, walkTokens } from 'marked';
import { publint } from 'publint';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { ENTRIES } from '../../scripts/entries.ts';
import { ROOT, run } from '../support/run.ts';
import { compileSample, samplesOf } from '../support/samples.ts';
import { createProject, installed, manifest, packRoot, TARBALLS, tarballsFor } from './project.ts';

async function lint(tarball, verdict = 'No problems found') {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    level: 'warning',
  });
  expect(messages).toEqual([]);
  expect(await run(join(import.meta.dirname, 'node_modules/.bin/attw'), [tarball])).toContain(
    verdict,
  );
}

async function runBothWays(project, sample) {
  project.write('sample.mjs', compileSample(sample));
  // CommonJS has no top-level await.
  project.write('sample.cjs', `(async () => {${compileSample(sample, ts.ModuleKind.CommonJS)}})()`);
  for (const file of ['sample.mjs', 'sample.cjs']) await project.run(process.execPath, file);
}

/** A README imports from `jsonum`. This is its sample for the separate packages. */
function scoped(sample) {
  return sample.replace(/from 'jsonum(?:\/(.+))?'/g, (_, subpath = 'index') => {
    const { folder, name } = ENTRIES.find(({ rootName }) => rootName === subpath);
    return `from '@jsonum/${folder}${name === 'index' ? '' : `/${name}`}'`;
  });
}

/** Each link of an installed package's pages to a file that the package does not have. */
function deadLinks(folder) {
  const pages = readdirSync(folder, { recursive: true }).filter((file) =>
    /^(docs.+|[^\\/]+)\.md$/.test(file),
  );
  expect(pages).toContain('README.md');
  const dead = [];
  for (const page of pages) {
    walkTokens(lexer(readFileSync(join(folder, page), 'utf8')), ({ href }) => {
      if (href === undefined || /^(#|https?:)/.test(href)) return;
      const file = join(dirname(page), href.replace(/#.*/, ''));
      if (file.startsWith('..') || !existsSync(join(folder, file))) dead.push(`${page}: ${href}`);
    });
  }
  return dead;
}

/** NestJS needs a platform beside its peers. */
const nestOn = (platform) =>
  [`@nestjs/platform-${platform}`, 'reflect-metadata'].map((name) =>
    installed(name, 'packages/nestjs'),
  );

/** What a package's example needs beside its peers. */
const COMPANIONS = {
  // The check of zod's types names these classes.
  zod: ['big.js', '@types/big.js', 'bignumber.js', 'decimal.js'].map((name) =>
    installed(name, 'packages/zod'),
  ),
  nestjs: nestOn('express'),
  angular: ['@angular/core', '@angular/compiler'].map((name) =>
    installed(name, 'packages/angular'),
  ),
};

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
  let folder;
  beforeAll(async () => {
    const { peerDependencies = {}, peerDependenciesMeta = {} } = manifest(`packages/${name}`);
    const peers = Object.keys(peerDependencies).filter(
      (peer) => peer === name || !peerDependenciesMeta[peer]?.optional,
    );
    project = await createProject(name, [
      ...tarballsFor(name),
      ...peers.map((peer) => installed(peer)),
      ...(COMPANIONS[name] ?? []),
    ]);
    folder = join(project.folder, 'node_modules/@jsonum', name);
  });

  // The command has nothing to import, and so no types.
  test('passes publint and attw', () =>
    lint(TARBALLS[name], name === 'cli' ? 'does not contain types' : undefined));

  test('has a licence, and a README with one way to import and no dead link', () => {
    expect(existsSync(join(folder, 'LICENSE'))).toBe(true);
    const readme = readFileSync(join(folder, 'README.md'), 'utf8');
    expect(readme).toContain('installing.md');
    expect(readme).not.toMatch(/(npm install .*|from ')@jsonum\//);
    expect(deadLinks(folder)).toEqual([]);
  });

  // Its example is run in command.test.ts.
  if (name === 'cli') return;

  test('runs its README example by import and by require, without optional peers', async () => {
    const samples = samplesOf(join(folder, 'README.md'));
    expect(samples).not.toEqual([]);
    for (const sample of samples) await runBothWays(project, scoped(sample));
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
      ...tarballsFor('nestjs'),
      await packRoot(),
      ...['@nestjs/common', '@nestjs/core', '@types/node'].map((name) => installed(name)),
      ...nestOn(platform),
    ]);
    expect([other, 'class-transformer'].filter((name) => has(project, name))).toEqual([]);
  });

  test.each([
    ['@jsonum/nestjs', scoped(readme)],
    ['jsonum/nestjs', readme],
  ])('%s runs by import and by require', async (_, sample) => {
    await runBothWays(
      project,
      `import { ${Adapter} } from '@nestjs/platform-${platform}';\n` +
        sample.replace('create(AppModule)', `create(AppModule, new ${Adapter}())`),
    );
  });

  test('the types of both packages need no platform', async () => {
    const program = `${scoped(readme)}\nexport * from 'jsonum/nestjs';`;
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
      await runBothWays(project, sample);
      const hosts = Object.keys(manifest('.').peerDependenciesMeta);
      expect(hosts.filter((host) => has(project, host))).toEqual(['axios']);
    },
  );

  test('has the manual, with no dead link', () => {
    const folder = join(project.folder, 'node_modules/jsonum');
    expect(readdirSync(join(folder, 'docs'))).toEqual(readdirSync(join(ROOT, 'docs')));
    expect(deadLinks(folder)).toEqual([]);
  });

  test('has the command', async () => {
    project.write('a.json', '[1]');
    expect(await project.run('npx', '--no', 'jsonum', 'audit', 'a.json')).toBe(
      'a.json: no number is at risk\n',
    );
  });

  test('passes publint and attw', async () => lint(await packRoot()));
});
