import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { documents, literals, nested, SEED } from '../../packages/core/test/support/helpers.ts';
import { builtFiles } from './built.ts';
import { createProject, TARBALLS } from './project.ts';

const PRESET = 'module:@react-native/babel-preset';
const BINARIES = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' };

const valid = fc.sample(documents, { ...SEED, numRuns: 200 });
const inputs = {
  texts: [
    ...valid,
    ...valid.slice(0, 60).map((text) => text.slice(0, -2)),
    '{"é":{"a b":[1,]}}',
    nested(100_000),
  ],
  literals: [
    ...fc.sample(literals, { ...SEED, numRuns: 200 }),
    // Hermes turns a bigint of this size into the wrong number.
    ...['9223372036854775808', '18446744073709551615', '-9223372036854775809'],
    '1e9223372036854775808',
  ],
};

// Hermes prints only ASCII faithfully.
const MAIN = String.raw`
  import { exercise } from './exercise-strings.js';
  const escape = (unit) => '\\u' + unit.charCodeAt(0).toString(16).padStart(4, '0');
  const log = globalThis.print ?? console.log;
  exercise(${JSON.stringify(inputs)}).then(
    (results) => log(JSON.stringify(results).replace(/[^ -~]/g, escape)),
    (error) => log(JSON.stringify(error.stack)),
  );
`;

let project;
const hermesTool = (name) =>
  join(project.folder, 'node_modules/hermes-engine-cli', BINARIES[process.platform], name);

beforeAll(async () => {
  // These versions of the preset and of Metro run on Node 20.19.4 and later.
  project = await createProject('react-native', [
    TARBALLS.core,
    '@react-native/babel-preset@0.86',
    'metro@0.84',
    '@babel/core@7',
    '@babel/runtime@7',
    'hermes-engine-cli@0.12.0',
  ]);
});

test("React Native's Babel preset compiles every entry, and Hermes all but NestJS's", async () => {
  const babel = createRequire(join(project.folder, 'package.json'))('@babel/core');
  const modules = builtFiles('.').flatMap((filename) => {
    const options = { filename, cwd: project.folder, presets: [PRESET], babelrc: false };
    const { code } = babel.transformSync(readFileSync(filename, 'utf8'), options);
    // That entry is for servers, and loads an optional peer by `import()`, which Hermes lacks.
    return basename(filename) === 'nestjs.mjs' ? [] : `(function () {\n${code}\n});`;
  });
  project.write('entries.js', modules.join('\n'));
  const flags = ['-w', '-emit-binary', '-out', 'entries.hbc'];
  expect(await project.run(hermesTool('hermesc'), ...flags, 'entries.js')).toBe('');
});

test('Hermes gives the results and errors of Node, bundled by Metro with no polyfill', async () => {
  const exercise = 'exercise-strings.js';
  cpSync(join(import.meta.dirname, exercise), join(project.folder, exercise));
  project.write('main.js', MAIN);
  project.write('babel.config.json', JSON.stringify({ presets: [PRESET] }));
  project.write(
    'metro.config.cjs',
    'module.exports = { maxWorkers: 1, cacheStores: [], resolver: { useWatchman: false } };',
  );
  const flags = ['--config', 'metro.config.cjs', '--platform', 'ios', '--out', 'bundle.js'];
  await project.run(project.bin('metro'), 'build', 'main.js', ...flags);

  const onNode = await project.run(process.execPath, 'main.js');
  const onHermes = await project.run(hermesTool('hermes'), '-w', 'bundle.js');
  expect(JSON.parse(onNode)).toContainEqual([
    '18446744073709551615',
    expect.arrayContaining(['bigint 18446744073709551615']),
  ]);
  // Strings are written by the engine's own `JSON.stringify`, which on Hermes leaves these bare.
  const withBareSurrogates = (output) =>
    JSON.parse(output.replace(/\\+(ud[89a-f][\da-f]{2})/g, '\\$1'));
  expect(withBareSurrogates(onHermes)).toEqual(withBareSurrogates(onNode));
});
