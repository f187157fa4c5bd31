import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { documents, nested, SEED } from '../../packages/core/test/support/helpers.ts';
import { answer } from '../../packages/fetch/test/server.ts';
import { ROOT, run } from '../support/run.ts';
import { launchChromium } from './chromium.ts';
import { program } from './programs.ts';
import { createProject, installed, TARBALLS } from './project.ts';

const valid = fc.sample(documents, { ...SEED, numRuns: 1000 });
const utf16 = () => Buffer.from('\uFEFF["é😀",12345678901234567890]', 'utf16le');
const inputs = {
  texts: [...valid, ...valid.slice(0, 200).map((text) => text.slice(0, -2)), nested(100_000)],
  bytes: [
    utf16(),
    utf16().swap16(),
    Buffer.from('\uFEFF"é"'),
    Buffer.from('{"a":"café"}', 'latin1'),
  ].map((bytes) => [...bytes]),
};

const server = createServer((request, response) => {
  if (request.url === '/echo') request.pipe(response);
  else if (request.url.startsWith('/fetch')) answer(request, response);
  else if (request.url === '/inputs') response.end(JSON.stringify(inputs));
  else response.setHeader('Content-Type', 'text/html').end('<!doctype html><title>jsonum</title>');
});

let origin;
let project;
let expected;

const runOn = async (runtime) => JSON.parse(await project.run(runtime, 'main.js', origin));

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
  const hosts = ['axios', 'zod', 'class-transformer', 'superjson'].map((name) => installed(name));
  // Angular and the command are not exercised here, and would bring much else along.
  const { angular, cli, ...tarballs } = TARBALLS;
  project = await createProject('runtimes', [...Object.values(tarballs), ...hosts, 'bun@1']);
  cpSync(join(import.meta.dirname, 'exercise.js'), join(project.folder, 'exercise.js'));
  cpSync(join(ROOT, 'packages/fetch/test/cases.js'), join(project.folder, 'cases.js'));
  project.write(
    'main.js',
    "import { exercise } from './exercise.js'; console.log(JSON.stringify(await exercise(process.argv[2])));",
  );
  const { fetchDifferences, adapters, core } = await runOn(process.execPath);
  expected = { fetchDifferences, adapters, core };
});

afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test('this Node, which the others are held to, is exact', () => {
  expect(expected.fetchDifferences).toEqual([]);
  expect(expected.adapters).toEqual({
    axios: '{"id":"512281913614499841","amount":"12345678901234567890.5"}',
    fetch: '[{"id":"512281913614499841","n":"7"},{"id":"512281913614499841","n":"7"}]',
    openApi: ['{"id":7,"weight":2.0}', '{"id":"7","weight":2}', '{"id":"7","weight":2}'],
    update: '{ "id": 512281913614499841, "price": 10.50, "weight": 2.0 }',
    zod: '{"id":"512281913614499841"}',
    classTransformer: '{"id":"512281913614499841"}',
    superjson: '{"id":512281913614499841,"amount":12345678901234567890.5}',
    stream: '{"t":1262812349394000001}\n"é😀"\n',
  });
});

const newerNodes = process.env.NEWER_NODES?.split(delimiter).filter(Boolean) ?? [];

test('NEWER_NODES names Node 24 and 26', async () => {
  const versions = await Promise.all(newerNodes.map((node) => run(node, ['--version'])));
  expect(
    versions.map((version) => version.split('.')[0]),
    `Set NEWER_NODES to the paths of Node 24 and 26, joined by "${delimiter}", or use .ci/run`,
  ).toEqual(expect.arrayContaining(['v24', 'v26']));
});

test.each(newerNodes)('%s gives the same results', async (node) => {
  expect(await runOn(node)).toMatchObject(expected);
});

test.each(newerNodes)("%s passes the core's own tests", async (node) => {
  const output = await run(node, ['node_modules/vitest/vitest.mjs', 'run', 'packages/core']);
  expect(output).toMatch(/Tests +\d+ passed \(/);
});

test('Bun gives the same results', async () => {
  // Bun's own json() may give null for an empty body, where the standard has an error.
  const allowed = ['an empty body', 'a redirect that is not followed'];
  const results = await runOn(project.bin('bun'));
  const fetchDifferences = results.fetchDifferences.filter((name) => !allowed.includes(name));
  expect({ ...results, fetchDifferences }).toMatchObject(expected);
});

test('Deno gives the same results', async () => {
  const flags = ['--allow-net=127.0.0.1', '--allow-env', '--no-remote', '--no-lock'];
  const output = await project.run(program('deno'), 'run', ...flags, 'main.js', origin);
  expect(JSON.parse(output)).toMatchObject(expected);
});

test('Chromium gives the same results, with axios on XMLHttpRequest', async () => {
  const entryPoints = [join(project.folder, 'exercise.js')];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    write: false,
    globalName: 'bundled',
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(origin);
  await page.addScriptTag({ content: outputFiles[0].text });
  const results = await page.evaluate('bundled.exercise(location.origin).then(JSON.stringify)');
  expect(JSON.parse(results)).toEqual({ ...expected, transport: 'XMLHttpRequest' });
});
