import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { ROOT, run } from '../support/run.ts';

export const TARBALLS = inject('tarballs');

export const manifest = (folder) =>
  JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));

/** The pnpm of the set-up script, as `pnpm@version`. */
export const [PNPM] = /pnpm@[\d.]+/.exec(manifest('.').scripts.setup);

/** The tarball of a package, and those of the packages of ours that it depends on. */
export function tarballsFor(name) {
  const ours = Object.keys(manifest(`packages/${name}`).dependencies ?? {})
    .filter((dependency) => dependency.startsWith('@jsonum/'))
    .flatMap((dependency) => tarballsFor(dependency.replace('@jsonum/', '')));
  return [...new Set([TARBALLS[name], ...ours])];
}

/** The tarball of the all-in-one package. */
export async function packRoot() {
  const tarball = join(inject('scratch'), `jsonum-${manifest('.').version}.tgz`);
  if (!existsSync(tarball))
    await run('npm', ['pack', '--ignore-scripts', '--pack-destination', inject('scratch')]);
  return tarball;
}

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
