// Both wrappers in a Next.js application, beside the same pages on the stock fetch.

import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createApplication, rendered } from './application.ts';
import { FETCHES, ID, ORDER, ROUNDED_ID, SHOWN, startBackEnd } from './back-end.ts';

const { origin: api, requestsTo } = await startBackEnd();

const SETTINGS = {
  static: {},
  'no-store': { cache: 'no-store' },
  revalidate: { next: { revalidate: 3600, tags: ['orders'] } },
};
/** When each page is made again: never, at each request, or after so many seconds. */
const REMADE = { static: false, 'no-store': 'at each request', revalidate: 3600 };

/** Each page calls twice, which Next makes one request. */
function pagesFor(name, preamble) {
  const page = (kind) => `${preamble}
    export default async function Page() {
      const load = () => fetch('${api}/${name}/${kind}', ${JSON.stringify(SETTINGS[kind])});
      await (await load()).json();
      return <output>{show(await (await load()).json())}</output>;
    }`;
  return Object.keys(SETTINGS).map((kind) => [`app/${name}/${kind}/page.js`, page(kind)]);
}

const topLevel = (name) => `import { show, wrap } from '../../../fetches.js';
  const fetch = wrap.${name}();`;

const asGlobal = (name) => `import { show, wrap } from '../../../fetches.js';
  globalThis.fetch = wrap.${name}();`;

/** The Pages Router writes props, and reads and writes an API route's bodies, with native JSON. */
const PAGES_ROUTER = {
  'pages/props.js': `import { parse } from '@jsonum/core';
    export async function getServerSideProps({ query }) {
      return { props: parse(query.text, { ids: 'ids' in query, money: 'ids' in query ? ['amount'] : [] }) };
    }
    export default ({ id, amount }) => <output>{id + ' ' + amount}</output>;`,
  'pages/api/stock.js': 'export default (request, response) => response.json(request.body);',
  'pages/api/exact.js': `import { buffer } from 'node:stream/consumers';
    import { parse, stringify } from '@jsonum/core';
    export const config = { api: { bodyParser: false } };
    export default async function handler(request, response) {
      const order = parse(await buffer(request), { ids: true, money: ['amount'] });
      response.setHeader('Content-Type', 'application/json');
      response.send(stringify(order, { ids: true, money: ['amount'] }));
    }`,
};

let app;
let server;

const next = (command) => [app.bin('next'), command];
const serve = (command) => app.serve((port) => [...next(command), '-H', '127.0.0.1', '-p', port]);

function remade(name) {
  const { routes } = JSON.parse(readFileSync(join(app.folder, '.next/prerender-manifest.json')));
  const when = (kind) => routes[`/${name}/${kind}`]?.initialRevalidateSeconds ?? 'at each request';
  return Object.fromEntries(Object.keys(SETTINGS).map((kind) => [kind, when(kind)]));
}

/** What a page shows, and how many requests that took. */
async function visit(name, kind) {
  const path = `/${name}/${kind}`;
  const before = requestsTo(path).length;
  return [await rendered(server.origin + path), requestsTo(path).length - before];
}

beforeAll(async () => {
  app = await createApplication('next', ['next@16.5.3', 'react@19.3.1', 'react-dom@19.3.1']);
  app.writeAll({
    'fetches.js': FETCHES,
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/expire/route.js': `import { revalidateTag } from 'next/cache';
      export function POST() {
        revalidateTag('orders', { expire: 0 });
        return new Response();
      }`,
    ...Object.fromEntries(Object.keys(SHOWN).flatMap((name) => pagesFor(name, topLevel(name)))),
    ...PAGES_ROUTER,
  });
});

describe('next build', () => {
  beforeAll(async () => {
    await app.build(...next('build'));
    server = await serve('start');
  });
  afterAll(() => server?.stop());

  describe.each(Object.keys(SHOWN))('with a top-level %s', (name) => {
    test('makes each page as its settings say', async () => {
      expect(remade(name)).toEqual(REMADE);
      expect(await visit(name, 'static')).toEqual([SHOWN[name], 0]);
      expect(await visit(name, 'revalidate')).toEqual([SHOWN[name], 0]);
      expect(await visit(name, 'no-store')).toEqual([SHOWN[name], 1]);
      expect(await visit(name, 'no-store')).toEqual([SHOWN[name], 1]);
    });
  });

  test('makes a page again once its tag has expired', async () => {
    await fetch(`${server.origin}/expire`, { method: 'POST' });
    for (const name of Object.keys(SHOWN))
      expect(await visit(name, 'revalidate')).toEqual([SHOWN[name], 1]);
  });

  describe('the Pages Router', () => {
    const props = (query) => `${server.origin}/props?${new URLSearchParams(query)}`;

    test('fails on a bigint in props, and takes what ids and money give', async () => {
      expect((await fetch(props({ text: ORDER }))).status).toBe(500);
      await expect.poll(server.output).toContain('Do not know how to serialize a BigInt');
      expect(await rendered(props({ text: ORDER, ids: '' }))).toBe(`${ID} 10.50`);
    });

    test("rounds an API route's body, unless its parser is off", async () => {
      const init = { method: 'PUT', headers: { 'Content-Type': 'application/json' }, body: ORDER };
      const echo = async (route) => (await fetch(`${server.origin}/api/${route}`, init)).text();
      expect(await echo('stock')).toBe(`{"id":${ROUNDED_ID},"amount":10.5}`);
      expect(await echo('exact')).toBe(ORDER);
    });
  });
});

describe('next dev', () => {
  beforeAll(async () => {
    server = await serve('dev');
  });
  afterAll(() => server?.stop());

  test.each(Object.keys(SHOWN))('keeps only what %s was told to keep', async (name) => {
    for (const kind of ['no-store', 'revalidate']) await visit(name, kind);
    expect(await visit(name, 'no-store')).toEqual([SHOWN[name], 1]);
    expect(await visit(name, 'revalidate')).toEqual([SHOWN[name], 0]);
  });
});

// Next puts its own fetch around the global, and rebuilds a response from its text to cache it.
describe.each([
  ['jsonumQuotingFetch', SHOWN.jsonumQuotingFetch],
  ['jsonumFetch', SHOWN.stock],
])('next build, with %s as the global', (name, shown) => {
  beforeAll(async () => {
    for (const folder of ['pages', ...Object.keys(SHOWN).map((other) => `app/${other}`)])
      rmSync(join(app.folder, folder), { recursive: true, force: true });
    rmSync(join(app.folder, '.next'), { recursive: true, force: true });
    app.writeAll(Object.fromEntries(pagesFor(name, asGlobal(name))));
    await app.build(...next('build'));
    server = await serve('start');
  });
  afterAll(() => server?.stop());

  test(`makes each page as its settings say, and a static one shows ${shown}`, async () => {
    expect(remade(name)).toEqual(REMADE);
    expect(await visit(name, 'static')).toEqual([shown, 0]);
    expect(await visit(name, 'no-store')).toEqual([expect.any(String), 1]);
  });
});
