// Finds a misspelt name at set-up, for hosts that load modules for as long as they run.

import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isPath, matcherOf, type Names } from './names.ts';

/** A warning for each name that is no file, and no package that can be reached from these folders. */
export function warningsOfMissing({ list, root }: Names, ...starts: string[]): string[] {
  const folders = [...new Set([root, ...starts].flatMap(withAncestors))];
  return list.flatMap((name) => {
    if (isPath(name)) {
      const path = resolve(root, name);
      return existsSync(path) ? [] : `jsonumIn: '${name}' matches nothing: there is no ${path}`;
    }
    // Yarn's Plug'n'Play has no folders to look in.
    if (process.versions.pnp || isInstalled(matcherOf(name), folders)) return [];
    const hint = existsSync(join(root, name)) ? `. For your own files, write './${name}'` : '';
    return `jsonumIn: '${name}' matches nothing: no such package is installed${hint}`;
  });
}

export function withAncestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...withAncestors(dirname(folder))];
}

/** Looks at one level of `node_modules` after another, since most packages are in the first. */
function isInstalled(pattern: RegExp, folders: readonly string[]): boolean {
  const found = folders.flatMap(packagesIn);
  if (found.some(({ name }) => pattern.test(name))) return true;
  const deeper = found.filter(({ isLink }) => !isLink).map(({ folder }) => folder);
  return deeper.length > 0 && isInstalled(pattern, deeper);
}

interface Installed {
  readonly name: string;
  readonly folder: string;
  readonly isLink: boolean;
}

/** What a folder's `node_modules` holds. pnpm's store is listed as a scope is: `.pnpm/jws@4.0.0`. */
export function packagesIn(folder: string): Installed[] {
  const list = (prefix: string): Installed[] =>
    entriesOf(join(folder, 'node_modules', prefix)).flatMap((entry) => {
      const name = prefix + entry.name;
      if (/^(@[^/]+|\.pnpm|\.bun|\.store)$/.test(name)) return list(`${name}/`);
      return { name, folder: join(folder, 'node_modules', name), isLink: entry.isSymbolicLink() };
    });
  return list('');
}

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
