// The one list of entry points is `paths` in tsconfig.base.json. Everything else is made from it.

import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT: string = join(import.meta.dirname, '..');

/** The one package whose entries run only on Node. Its other built files start with `modules-`. */
export const NODE_ONLY = 'modules';

export interface Entry {
  /** The folder under `packages`. */
  readonly folder: string;
  /** What it is called in its own package: `mini` for `@jsonum/zod/mini`, or `index`. */
  readonly name: string;
  /** What it is called in the all-in-one package: `zod/mini`. */
  readonly rootName: string;
  readonly source: string;
}

const tsconfig = JSON.parse(readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8'));

export const ENTRIES: readonly Entry[] = Object.entries<[string]>(
  tsconfig.compilerOptions.paths,
).map(([specifier, [source]]) => {
  const [, folder, ...steps] = specifier.split('/') as [string, string, ...string[]];
  const subpath = steps.join('/');
  const name = subpath || 'index';
  const hasPrefix = folder !== 'core' && folder !== NODE_ONLY;
  const rootName = hasPrefix ? [folder, ...steps].join('/') : name;
  return { folder, name, rootName, source: resolve(ROOT, source) };
});

export const FOLDERS: readonly string[] = [...new Set(ENTRIES.map(({ folder }) => folder))];
