// Writes the parts of each package.json that follow from the list of entry points.
// With --check it only fails where one is out of date.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ENTRIES, FOLDERS, ROOT } from './entries.ts';

/** TypeScript finds the `.d.mts` or `.d.cts` beside each file, so `types` need not be listed. */
function entryFields(names: readonly string[]): object {
  const targets = names.map((name) => [
    name === 'index' ? '.' : `./${name}`,
    { import: `./dist/${name}.mjs`, require: `./dist/${name}.cjs` },
  ]);
  return {
    exports: { ...Object.fromEntries(targets), './package.json': './package.json' },
    // For `moduleResolution: node10`, which reads no `exports`.
    ...(names.length > 1 && { typesVersions: { '*': { '*': ['./dist/*.d.cts', './*'] } } }),
  };
}

function read(folder: string): Record<string, object | undefined> {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
}

function sync(folder: string, fields: object): void {
  const manifest = read(folder);
  const wanted = { ...manifest, ...fields };
  if (isDeepStrictEqual(manifest, wanted)) return;
  if (process.argv.includes('--check')) {
    throw new Error(`${join(folder, 'package.json')} is out of date; run npm run manifests`);
  }
  writeFileSync(join(ROOT, folder, 'package.json'), `${JSON.stringify(wanted, null, 2)}\n`);
}

const hosts = new Set<string>();
for (const folder of FOLDERS) {
  const names = ENTRIES.filter((entry) => entry.folder === folder).map(({ name }) => name);
  sync(`packages/${folder}`, entryFields(names));
  for (const host of Object.keys(read(`packages/${folder}`).peerDependencies ?? {}))
    hosts.add(host);
}
sync('.', {
  ...entryFields(ENTRIES.map(({ rootName }) => rootName)),
  peerDependenciesMeta: Object.fromEntries(
    [...hosts].sort().map((host) => [host, { optional: true }]),
  ),
});
