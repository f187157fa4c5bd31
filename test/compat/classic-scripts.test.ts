// A classic script is decoded as its page is. Here are our own build for a <script> tag, and a
// user's bundle, on pages in three encodings.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'esbuild';
import { Rolldown } from 'tsdown';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/run.ts';
import { launchChromium } from './chromium.ts';

const ORDER = '{"orderId":1874523698741256201,"parentId":0,"name":"订单 é"}';
const READ = { orderId: '1874523698741256201', parentId: 0, name: '订单 é' };

const files = {
  '/axios.js': readFileSync(join(ROOT, 'node_modules/axios/dist/axios.min.js')),
  '/jsonum.js': readFileSync(join(ROOT, 'dist/jsonum.min.js')),
};

const server = createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  const send = (type, body) => response.setHeader('Content-Type', type).end(body);
  if (pathname === '/order') send('application/json', ORDER);
  else if (pathname === '/echo') send('text/plain; charset=utf-8', `got ${await text(request)}`);
  else if (pathname in files) send('text/javascript', files[pathname]);
  else send(`text/html; charset=${searchParams.get('charset')}`, searchParams.get('html') ?? '');
});

let browser;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();

  const contents = `export * from 'jsonum'; export * from 'jsonum/fetch'; export * from 'jsonum/text';
    export * from 'jsonum/stream'; export * from 'jsonum/schema'; export * from 'jsonum/axios';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(ROOT, 'test') },
    bundle: true,
    minify: true,
    write: false,
    globalName: 'jsonum',
    tsconfigRaw: {},
    logLevel: 'error',
  });
  files['/esbuild.js'] = outputFiles[0].contents;

  const bundle = await Rolldown.rolldown({ input: join(ROOT, 'dist/index.mjs') });
  const { output } = await bundle.generate({ format: 'iife', name: 'jsonum', minify: true });
  files['/rolldown.js'] = output[0].code;
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

const tags = (...names) => names.map((name) => `<script src="/${name}.js"></script>`).join('');

async function open(html, charset = 'UTF-8') {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const query = new URLSearchParams({ charset, html });
  await page.goto(`http://127.0.0.1:${server.address().port}/?${query}`);
  expect(await page.evaluate('document.characterSet')).toBe(charset);
  expect(errors).toEqual([]);
  return page;
}

/** Uses each kind of character beyond ASCII that the core has in a string or a pattern. */
const USE_CORE = String.raw`{
  const failure = (text) => { try { jsonum.parse(text); } catch (error) { return error.message; } };
  [
    jsonum.stringify(jsonum.parse('\uFEFF[512281913614499841,1e400]')),
    failure('{\u201Ca\u201D:1}'),
    failure('{"' + 'a'.repeat(200) + '":x}'),
  ];
}`;

const CORE_RESULTS = [
  '[512281913614499841,1e400]',
  expect.stringContaining('JSON has no curly quotes'),
  expect.stringContaining('a…'),
];

describe.each(['UTF-8', 'GBK', 'windows-1252'])('on a page in %s', (charset) => {
  test.each([
    ['our build', tags('jsonum')],
    ["esbuild's bundle", tags('esbuild')],
    // Its minifier turns our escapes back into characters, so the tag must name their encoding.
    ["Rolldown's bundle", '<script charset="utf-8" src="/rolldown.js"></script>'],
  ])('%s runs', async (_, html) => {
    expect(await (await open(html, charset)).evaluate(USE_CORE)).toEqual(CORE_RESULTS);
  });

  test('our build reads and saves through axios', async () => {
    const page = await open(tags('axios', 'jsonum'), charset);
    const results = await page.evaluate(`(async () => {
      const api = jsonum.installJsonum(axios.create(), { ids: true });
      const { data } = await api.get('/order');
      return [data, (await api.put('/echo', data)).data, (await axios.get('/order')).data];
    })()`);
    expect(results).toEqual([READ, `got ${ORDER}`, JSON.parse(ORDER)]);
  });

  test('our build reads and saves through fetch, with no axios', async () => {
    const page = await open(tags('jsonum'), charset);
    const results = await page.evaluate(`(async () => {
      const plain = await (await jsonum.jsonumFetch({ ids: true })('/order')).json();
      const fetch = jsonum.jsonumQuotingFetch({ ids: true });
      const data = JSON.parse(await (await fetch('/order')).text());
      const headers = { 'Content-Type': 'application/json' };
      const saved = await fetch('/echo', { method: 'PUT', headers, body: JSON.stringify(data) });
      return [plain, data, await saved.text()];
    })()`);
    expect(results).toEqual([READ, READ, `got ${ORDER}`]);
  });
});

test('our build adds one global, with the exports of three entries', async () => {
  const globals = async (html) => (await open(html)).evaluate('Object.keys(globalThis)');
  const before = await globals('');
  const added = (await globals(tags('jsonum'))).filter((name) => !before.includes(name));
  expect(added).toEqual(['jsonum']);

  const entries = ['index', 'axios', 'fetch'].map((name) => import(join(ROOT, `dist/${name}.mjs`)));
  const exported = (await Promise.all(entries)).flatMap((entry) => Object.keys(entry));
  const page = await open(tags('jsonum'));
  expect(await page.evaluate('Object.keys(jsonum).sort()')).toEqual(exported.sort());
});

test('an axios that comes after our build is an error that gives the order', async () => {
  const page = await open(tags('jsonum', 'axios'));
  await expect(page.evaluate('jsonum.installJsonum(axios)')).rejects.toThrow(
    "Put axios's <script> before jsonum's",
  );
});
