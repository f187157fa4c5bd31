// The files that are built beside the entries and loaded by their paths. The build lists them too.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

type OwnFile = 'transform.cjs' | 'registry.cjs' | 'thread.mjs' | 'loader.cjs' | 'runtime.mjs';

export function pathOfOwn(name: OwnFile): string {
  // A bundle in CommonJS has no `import.meta.url`.
  const path = import.meta.url && fileURLToPath(new URL(`modules-${name}`, import.meta.url));
  if (path && existsSync(path)) return path;
  throw new Error(
    'jsonumIn cannot run from inside a bundle. For the bundled modules, give the bundler the ' +
      'plug-in of jsonum/vite, jsonum/esbuild or jsonum/webpack. For the others, leave jsonum/node external.',
  );
}

export function requireOwn<Exports>(name: OwnFile): Exports {
  const path = pathOfOwn(name);
  return createRequire(path)(path);
}
