import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { manual, pages } from './support/pages.ts';
import { ROOT, run } from './support/run.ts';
import { createSampleFolder, generateIn } from './support/sample-folder.ts';
import { compileSample, samplesOf } from './support/samples.ts';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const folder = createSampleFolder();
beforeAll(() => generateIn(folder, '--out', 'src/fields.js'));
afterAll(() => rmSync(folder, { recursive: true }));

const runAlone = (sample) =>
  run(process.execPath, ['--input-type=module', '--eval', compileSample(sample)], {
    cwd: folder,
  });

/** Samples that read the folder, change a global or hook the loader. */
const NEEDS_OWN_PROCESS = /node:fs|JSON\.parse =|assign\(JSON|jsonumIn|setTypeParser|superagent/;

let count = 0;

/** A process for each would take most of the time to load the same packages again. */
async function runSample(sample) {
  if (NEEDS_OWN_PROCESS.test(sample)) return runAlone(sample);
  const file = join(folder, `${count++}.mjs`);
  writeFileSync(file, compileSample(sample));
  return import(file);
}

// compat/prisma.test.ts runs the one that does.
const needsNoDatabase = (sample) => !sample.includes('./db.js');

describe.each(pages)('%s', (page) => {
  test.each(samplesOf(join(ROOT, page)).filter(needsNoDatabase))(
    'sample %$ runs and shows true results',
    async (sample) => {
      await expect(runSample(sample)).resolves.toBeDefined();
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
  const words = ['README.md', ...manual].flatMap((page) => read(page).match(/\S+/g));
  expect(words.length).toBeLessThanOrEqual(23_000);
});

test("the manual's first page lists every other", () => {
  const contents = read('docs/README.md');
  const unlisted = manual.filter((page) => !contents.includes(`(${relative('docs', page)})`));
  expect(unlisted).toEqual(['docs/README.md']);
});

test('the index has every export of the package', async () => {
  const index = read('docs/5-reference/api.md');
  const entries = Object.keys(JSON.parse(read('package.json')).exports)
    .filter((entry) => !/internal|adapter|\.js/.test(entry))
    .map((entry) => entry.replace('.', 'jsonum'));
  const script = `
    await import('@angular/compiler');
    const namesOf = async (entries) =>
      (await Promise.all(entries.map((entry) => import(entry)))).flatMap(Object.keys);
    const zods = await namesOf(['zod', 'zod/mini', 'zod/v3']);
    const ours = await namesOf(${JSON.stringify(entries)});
    console.log(ours.filter((name) => !zods.includes(name)).join(' '));`;
  const names = (await runAlone(script)).trim().split(' ');
  expect(names).toContain('createJsonum');
  expect(names.filter((name) => !index.includes(`\`${name}\``))).toEqual([]);
});

test.each([
  '1 + 1; // => 3',
  '1 + 1; // throws anything',
  "await fetch('https://api.example.com/', { method: 'PUT', body: '1' }); // sends 2",
  "const app = (await import('express')).default();\n// GET /\n// → 200 …Cannot GET…",
])('the false sample %s fails', async (sample) => {
  await expect(runSample(sample)).rejects.toMatchObject({ name: 'AssertionError' });
});
