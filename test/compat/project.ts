import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { ROOT, run } from '../support/run.ts';

export const TARBALLS = inject('tarballs');

export const manifest = (folder) =>
  JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));

/** `name@version` for a package as this checkout has it installed. */
export const installed = (name, folder = '.') =>
  `${name}@${manifest(join(folder, 'node_modules', name)).version}`;

/** A project outside the checkout. */
export function emptyProject(name) {
  const folder = join(inject('scratch'), name);
  mkdirSync(folder);
  const project = {
    folder,
    write: (file, content) => writeFileSync(join(folder, file), content),
    run: (command, ...args) => run(command, args, { cwd: folder }),
    bin: (command) => join(folder, 'node_modules/.bin', command),
  };
  project.write('package.json', '{ "private": true, "type": "module" }');
  return project;
}

/** The same, with these packages installed by npm. */
export async function createProject(name, packages) {
  const project = emptyProject(name);
  await project.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return project;
}
