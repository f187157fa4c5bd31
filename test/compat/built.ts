import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/run.ts';

/** The command and `jsonumIn` run only on Node, and no other entry imports them. */
const NODE_ONLY = /^((bin|node|vite|esbuild|webpack)\.|modules-|cli[\\/])/;

/** The code of a package's entries that a browser may load, in every format. */
export function builtFiles(folder) {
  const dist = join(ROOT, folder, 'dist');
  const files = readdirSync(dist, { recursive: true }).filter(
    (file) => /\.[cm]?js$/.test(file) && !NODE_ONLY.test(file),
  );
  if (files.length === 0) throw new Error(`Nothing is built in ${dist}`);
  return files.map((file) => join(dist, file));
}
