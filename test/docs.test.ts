import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { manual, pages } from './support/pages.ts';
import { ROOT, run } from './support/run.ts';
import { compileSample, samplesOf } from './support/samples.ts';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

// Run from this folder, a sample finds the built packages and their hosts.
const runSample = (sample) =>
  run(process.execPath, ['--input-type=module', '--eval', compileSample(sample)], {
    cwd: import.meta.dirname,
  });

describe.each(pages)('%s', (page) => {
  test.concurrent.each(samplesOf(join(ROOT, page)))(
    'sample %$ runs and shows true results',
    async (sample) => {
      await expect(runSample(sample)).resolves.toBeTypeOf('string');
    },
  );

  test('links only to files and headings that exist', () => {
    const links = [...read(page).matchAll(/]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)/g)];
    const dead = links.filter(([, file, heading]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, target)) || (heading && !anchorsOf(target).includes(heading));
    });
    expect(dead.map(([link]) => link)).toEqual([]);
  });
});

test('the README and the manual stay short', () => {
  expect(read('README.md').trimEnd().split('\n').length).toBeLessThanOrEqual(100);
  expect(Buffer.byteLength(manual.map(read).join(''))).toBeLessThan(135_000);
});

test('the README lists every page', () => {
  const readme = read('README.md');
  expect(manual.filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});

test.each(['1 + 1; // => 3', '1 + 1; // throws anything'])(
  'the false sample %s fails',
  async (sample) => {
    await expect(runSample(sample)).rejects.toThrow('AssertionError');
  },
);
