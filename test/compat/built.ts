import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/run.ts';

/** The command runs only on Node, and no entry imports it. */
const COMMAND = /^(bin\.mjs$|cli[\\/])/;

/** The code of a package's entries, in both module formats. */
export function builtFiles(folder) {
  const dist = join(ROOT, folder, 'dist');
  const files = readdirSync(dist, { recursive: true }).filter(
    (file) => /\.[cm]js$/.test(file) && !COMMAND.test(file),
  );
  if (files.length === 0) throw new Error(`Nothing is built in ${dist}`);
  return files.map((file) => join(dist, file));
}
