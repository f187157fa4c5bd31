// Installs the last commit as docs/1-start/installing.md says. npm's way is in packages.test.ts.

import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/run.ts';
import { program } from './programs.ts';
import { createProject, emptyProject, installed, manifest, PNPM } from './project.ts';

const USE = `
  const text = '{"id":512281913614499841}';
  console.log(stringify(z.object({ id: z.jsonumInt64() }).parse(parse(text))));
`;

const PROGRAMS = ['use.mjs', 'use.cjs'];
const OUTPUT = '{"id":512281913614499841}\n';

function writePrograms(project) {
  project.write(
    'use.mjs',
    `import { parse, stringify } from 'jsonum'; import { z } from 'jsonum/zod'; ${USE}`,
  );
  project.write(
    'use.cjs',
    `const { parse, stringify } = require('jsonum'), { z } = require('jsonum/zod'); ${USE}`,
  );
}

let managers;
let tarball;

beforeAll(async () => {
  managers = await createProject('managers', [PNPM, 'yarn@1', 'bun@1']);
  await managers.run('npm', 'pack', '--prefer-offline', `git+${pathToFileURL(ROOT)}`);
  tarball = `jsonum-${manifest('.').version}.tgz`;
});

// Each gets a cache of its own, so that no earlier tarball of the same version can stand in.
test.each([
  ['pnpm', '--store-dir'],
  ['yarn', '--cache-folder'],
  ['bun', '--cache-dir'],
])('%s adds the tarball that npm packs from a git URL', async (manager, cacheFlag) => {
  const project = emptyProject(`by-${manager}`);
  cpSync(join(managers.folder, tarball), join(project.folder, tarball));
  const cache = `${cacheFlag}=${join(managers.folder, `${manager}-cache`)}`;
  await project.run(managers.bin(manager), 'add', `./${tarball}`, installed('zod'), cache);

  writePrograms(project);
  const runtime = manager === 'bun' ? managers.bin('bun') : process.execPath;
  for (const file of PROGRAMS) expect(await project.run(runtime, file)).toBe(OUTPUT);

  project.write('a.json', '[1]');
  const runner = manager === 'bun' ? ['x', '--bun', '--no-install'] : ['--silent', 'exec', '--'];
  expect(await project.run(managers.bin(manager), ...runner, 'jsonum', 'audit', 'a.json')).toBe(
    'a.json: no number is at risk\n',
  );

  const hosts = Object.keys(manifest('.').peerDependenciesMeta);
  const isInstalled = (host) => existsSync(join(project.folder, 'node_modules', host));
  expect(hosts.filter(isInstalled)).toEqual(['zod']);
});

test('Deno imports and requires what npm has installed', async () => {
  const project = await createProject('for-deno', [
    join(managers.folder, tarball),
    installed('zod'),
  ]);
  writePrograms(project);
  const flags = ['--allow-read=.', '--no-remote', '--no-lock'];
  for (const file of PROGRAMS)
    expect(await project.run(program('deno'), 'run', ...flags, file)).toBe(OUTPUT);
});
