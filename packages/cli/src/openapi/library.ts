// Finds the package that generated code is to import from.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from '@jsonum/core';

const LIBRARIES = ['jsonum', '@jsonum/core'];

/** The one that the nearest package.json above `file` lists, or else one that is installed there. */
export function libraryFor(file: string): string {
  const folders: string[] = [];
  for (let at = dirname(resolve(file)); !folders.includes(at); at = dirname(at)) folders.push(at);
  const listed = folders.flatMap((folder) => {
    const dependencies = dependenciesIn(folder);
    return LIBRARIES.filter((name) => name in dependencies);
  });
  const installed = folders.flatMap((folder) =>
    LIBRARIES.filter((name) => existsSync(join(folder, 'node_modules', name))),
  );
  return [...listed, ...installed, ...LIBRARIES][0]!;
}

function dependenciesIn(folder: string): object {
  try {
    const manifest = parse<Record<string, object>>(readFileSync(join(folder, 'package.json')));
    return { ...manifest.dependencies, ...manifest.devDependencies, ...manifest.peerDependencies };
  } catch {
    // Most folders have none.
    return {};
  }
}
