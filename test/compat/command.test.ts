// The command, as npm and pnpm install it from each of the two packages that have it.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lexer } from 'marked';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/run.ts';
import {
  createProject,
  emptyProject,
  installed,
  manifest,
  PNPM,
  packRoot,
  TARBALLS,
  tarballsFor,
} from './project.ts';

const API = `openapi: 3.1.0
info: { title: Orders, version: '1' }
paths:
  /order:
    get:
      responses:
        '200':
          description: An order
          content:
            application/json:
              schema: { type: object, properties: { id: { type: integer, format: int64 } } }
`;
const GENERATE = ['openapi', 'api.yaml', '--out', 'fields.js', '--types', 'api.d.ts'];
const TOOLS = ['yaml', 'openapi-typescript', 'typescript'].map((name) =>
  installed(name, 'packages/cli'),
);

/** The runs of `audit` that a page shows, each as its command and its output. */
function runsOn(page) {
  return lexer(readFileSync(join(ROOT, page), 'utf8'))
    .filter(({ lang, text }) => lang === 'console' && text.startsWith('$ echo'))
    .map(({ text }) => /^\$ (.*?)\n(.*)/s.exec(text).slice(1));
}

async function expectGenerated(project, core) {
  expect(readFileSync(join(project.folder, 'api.d.ts'), 'utf8')).toContain('id?: bigint');
  project.write(
    'use.js',
    `import { parse } from '${core}'; import { fields } from './fields.js';
     const exchange = { method: 'GET', url: '/order', status: 200 };
     console.log(parse('{"id":7}', { fields: fields(exchange) }));`,
  );
  expect(await project.run(process.execPath, 'use.js')).toBe('{ id: 7n }\n');
}

let pnpm;
beforeAll(async () => {
  pnpm = (await createProject('pnpm', [PNPM])).bin('pnpm');
});

describe.each([
  ['jsonum', 'npm'],
  ['jsonum', 'pnpm'],
  ['@jsonum/cli', 'npm'],
  ['@jsonum/cli', 'pnpm'],
])('%s, installed by %s', (name, manager) => {
  const isRoot = name === 'jsonum';
  let project;
  const add = (...packages) =>
    project.run(manager === 'npm' ? 'npm' : pnpm, 'add', '--prefer-offline', ...packages);
  const jsonum = (...args) =>
    manager === 'npm'
      ? project.run('npx', '--no', '--', 'jsonum', ...args)
      : project.run(pnpm, 'exec', 'jsonum', ...args);

  beforeAll(async () => {
    project = emptyProject(`command-${isRoot ? 'root' : 'cli'}-${manager}`);
    // Otherwise pnpm would ask the registry for the core that the command depends on.
    const overrides = { '@jsonum/core': `file:${TARBALLS.core}` };
    project.write('package.json', JSON.stringify({ type: 'module', pnpm: { overrides } }));
    project.write('api.yaml', API);
    await add(...(isRoot ? [await packRoot()] : tarballsFor('cli')));
  });

  test('knows its version', async () => {
    expect(await jsonum('--version')).toBe(`${manifest(isRoot ? '.' : 'packages/cli').version}\n`);
  });

  test.each(['packages/cli/README.md', 'docs/5-reference/command.md'])(
    'prints what %s shows',
    async (page) => {
      const runs = runsOn(page);
      expect(runs).not.toEqual([]);
      for (const [command, output] of runs) {
        const script = `${command.replace('npx', 'npx --no --')}; echo "status $?"`;
        expect(await project.run('sh', '-c', script)).toBe(`${output}\nstatus 1\n`);
      }
    },
  );

  if (isRoot) {
    test('names each package that it lacks, with a command that cures it', async () => {
      // As another tool may leave it.
      await add('-D', 'yaml@1');
      for (const lacking of ['yaml@2', 'openapi-typescript@7 typescript@5']) {
        const install = `${manager === 'npm' ? 'npm install' : 'pnpm add'} -D ${lacking}`;
        await expect(jsonum(...GENERATE)).rejects.toThrow(`Run \`${install}\``);
        await add('-D', ...lacking.split(' '));
      }
    });
  }

  test('makes fields and types from YAML', async () => {
    await jsonum(...GENERATE);
    await expectGenerated(project, isRoot ? 'jsonum' : '@jsonum/core');
  });
});

test('a copy that is installed elsewhere, as by npx, uses the packages of the project', async () => {
  const elsewhere = await createProject('command-elsewhere', [await packRoot()]);
  const project = await createProject('command-tools', [TARBALLS.core, ...TOOLS]);
  project.write('api.yaml', API);
  await project.run(elsewhere.bin('jsonum'), ...GENERATE);
  await expectGenerated(project, '@jsonum/core');
});
