// `jsonum openapi` on real API descriptions: GitHub's and ReadMe's samples from npm, and Discord's and
// that of the .NET Foundation's eShop, which are looked for beside the repository.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compareFile } from '../../packages/cli/test/openapi-compare.ts';
import { ROOT } from '../support/run.ts';

const GITHUB = join(
  import.meta.dirname,
  'node_modules/@octokit/openapi/generated/api.github.com.json',
);
const SAMPLES = join(ROOT, 'test/node_modules/@readme/oas-examples');
const PUBLIC_DATA = join(ROOT, '../shared/data/openapi');

describe('the module gives the types of the whole description, at every position', () => {
  test("GitHub's, in under 15 kB gzipped", async () => {
    const { typed, gzipped } = await compareFile(GITHUB);
    expect(typed).toBeGreaterThan(100);
    expect(gzipped).toBeLessThan(15_000);
  });

  test.each(['2.0', '3.0', '3.1'])("ReadMe's samples of version %s", async (version) => {
    const folder = join(SAMPLES, version, 'json');
    let typed = 0;
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.json')))
      typed += (await compareFile(join(folder, file))).typed;
    expect(typed).toBeGreaterThan(10);
  });

  const isAbsent = !existsSync(PUBLIC_DATA);
  if (isAbsent) console.warn("Skipped Discord's and eShop's descriptions: they are absent.");

  test.skipIf(isAbsent).each([
    ['discord', 100],
    ['eshop', 10],
  ])('%s', async (name, least) => {
    expect((await compareFile(join(PUBLIC_DATA, `${name}.json`))).typed).toBeGreaterThan(least);
  });
});
