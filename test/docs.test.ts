import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT, run } from './support/run.ts';
import { compileSample, samplesOf } from './support/samples.ts';

const manual = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const readmes = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`);

// Run from this folder, a sample finds the built packages and their hosts.
const runSample = (sample) =>
  run(process.execPath, ['--input-type=module', '--eval', compileSample(sample)], {
    cwd: import.meta.dirname,
  });

describe.each(['README.md', 'CONTRIBUTING.md', ...manual, ...readmes])('%s', (page) => {
  test.concurrent.each(samplesOf(join(ROOT, page)))(
    'sample %$ runs and shows true results',
    async (sample) => {
      await expect(runSample(sample)).resolves.toBeTypeOf('string');
    },
  );

  test('links only to files that exist', () => {
    const links = [
      ...readFileSync(join(ROOT, page), 'utf8').matchAll(
        /]\((?!https?:|#)([\w./-]+)(?:#[\w-]+)?\)/g,
      ),
    ].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
  });
});

test('the README lists every page', () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  expect(manual.filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});

test.each(['1 + 1; // => 3', '1 + 1; // throws anything'])(
  'the false sample %s fails',
  async (sample) => {
    await expect(runSample(sample)).rejects.toThrow('AssertionError');
  },
);
