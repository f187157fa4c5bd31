// Runs the tests that zod ships in its npm package, with `z.jsonum` put around the schema of every
// parse. They stay in a scratch project, where npm installed them.

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, installed, TARBALLS } from './project.ts';

/** Each expects a number to be refused as a bigint, or a small bigint as a number or a date. */
const NUMBERS_ARE_FITTED = [
  'v3/tests/async-parsing.test.ts: bigInt async parse',
  'v3/tests/coerce.test.ts: date coercion',
  'v3/tests/primitive.test.ts: parse numberSchema bigint',
  'v4/classic/tests/async-parsing.test.ts: bigInt async parse',
  'v4/classic/tests/coerce.test.ts: date coercion',
  'v4/classic/tests/index.test.ts: z.bigint',
  'v4/classic/tests/index.test.ts: z.map invalid_element',
  'v4/classic/tests/primitive.test.ts: number schema',
  'v4/core/tests/compile-differential.test.ts: bigint',
  'v4/core/tests/compile-differential.test.ts: assert mode agrees with the parser and the runtime across generated schemas',
  'v4/core/tests/compile.test.ts: bigint',
  'v4/core/tests/compile.test.ts: literal bigint',
  'v4/core/tests/locales/el.test.ts: Greek locale - other error cases',
  'v4/mini/tests/index.test.ts: z.bigint',
  'v4/mini/tests/index.test.ts: z.map invalid_element',
  'v4/mini/tests/number.test.ts: z.int64',
  'v4/mini/tests/number.test.ts: z.uint64',
];

/** It expects a stack overflow, which is an issue under `z.jsonum`. */
const OVERFLOW_IS_AN_ISSUE = [
  'v4/mini/tests/cyclic-data.test.ts: cyclic input needs the memoizer opt-in',
];

/** They look in a schema's internals for signs that it has run, and only its replica has. */
const THE_REPLICA_RUNS = [
  'v4/core/tests/compile-global.test.ts: global mode respects the jitless config',
  'v4/core/tests/compile-global.test.ts: global mode installs the validator validate reads',
];

function edit(project, file, pattern, replacement) {
  const source = readFileSync(join(project.folder, file), 'utf8');
  expect(source).toMatch(pattern);
  project.write(file, source.replace(pattern, replacement));
}

/** Gives each test's file, name and status. */
async function runSuite(project, mode, files = []) {
  const args = ['run', '--mode', mode, '--reporter=json', `--outputFile=${mode}.json`, ...files];
  // Some tests fail in either mode, so the report decides and not the exit code.
  await project.run(project.bin('vitest'), ...args).catch(() => {});
  const { testResults } = JSON.parse(readFileSync(join(project.folder, `${mode}.json`), 'utf8'));
  return testResults.flatMap(({ name, status, assertionResults }) => {
    const file = name.split('node_modules/zod/src/')[1];
    const tests = assertionResults.length > 0 ? assertionResults : [{ fullName: 'loads', status }];
    return tests.map(({ fullName, status }) => ({ file, name: `${file}: ${fullName}`, status }));
  });
}

const failuresOf = (tests) => tests.filter(({ status }) => status === 'failed');

test("zod's own tests pass under z.jsonum, but for those that it is meant to change", async () => {
  const project = await createProject('zod-suite', [
    TARBALLS.core,
    TARBALLS.zod,
    installed('zod'),
    installed('vitest'),
  ]);
  cpSync(join(import.meta.dirname, 'zod-suite'), project.folder, { recursive: true });
  edit(project, 'node_modules/zod/v4/core/parse.js', /schema(?=\._zod\.run\()/g, 'aroundZod4($&)');
  edit(
    project,
    'node_modules/zod/v3/types.js',
    /this(?=\._parse\w*\(\{ data, path)/g,
    'aroundZod3($&)',
  );

  const fitted = await runSuite(project, 'fitted');
  const files = new Set(failuresOf(fitted).map(({ file }) => file));
  const failsAnyway = failuresOf(await runSuite(project, 'stock', [...files])).map(
    ({ name }) => name,
  );
  const newFailures = failuresOf(fitted)
    .map(({ name }) => name)
    .filter((name) => !failsAnyway.includes(name));

  expect(fitted.filter(({ status }) => status === 'passed').length).toBeGreaterThan(2600);
  expect(newFailures.sort()).toEqual(
    [...NUMBERS_ARE_FITTED, ...OVERFLOW_IS_AN_ISSUE, ...THE_REPLICA_RUNS].sort(),
  );
});
