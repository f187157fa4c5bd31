// How much of the built packages `require` loads, where no bundler drops what is unused.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ENTRIES, NODE_ONLY } from '../scripts/entries.ts';
import { run } from './support/run.ts';

/** The build marks where the code of each source file starts. */
const COMMAND_CODE = /\/\/#region .*(stream\/survey|schema\/cut|cli\/src)\/.*/g;

const adapters = ENTRIES.filter(({ folder }) => folder !== 'core' && folder !== NODE_ONLY);

/** The text of each file of ours that a new process loads for these entries. */
async function loadedBy(...specifiers) {
  const program = `for (const name of process.argv.slice(1)) require(name);
    console.log(JSON.stringify(Object.keys(require.cache)));`;
  const output = await run(process.execPath, ['--eval', program, ...specifiers], {
    cwd: import.meta.dirname,
  });
  const files = JSON.parse(output).filter((file) => !file.includes('node_modules'));
  return files.map((file) => readFileSync(file, 'utf8')).join('');
}

test('jsonum/axios loads under 160 kB', async () => {
  const code = await loadedBy('jsonum/axios');
  expect(code).toContain('function parse(');
  expect(code.length).toBeLessThan(160_000);
});

test.each([
  ['jsonum', 'jsonum/'],
  ['@jsonum/core', '@jsonum/'],
])("no adapter of %s loads the command's code", async (core, prefix) => {
  expect((await loadedBy(`${core}/internal/command`)).match(COMMAND_CODE)).not.toBeNull();
  const entries = adapters.map(({ rootName }) => prefix + rootName);
  expect((await loadedBy('@angular/compiler', ...entries)).match(COMMAND_CODE)).toBeNull();
});
