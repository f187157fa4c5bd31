// Generated and heavy clients, and other implementations of fetch, with a quoting fetch.

import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { int64 } from 'jsonum';
import { jsonumFetch, jsonumQuotingFetch } from 'jsonum/fetch';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { DESCRIPTION, ID, requests, shop, TWIN } from './clients-server.ts';
import { createProject, installed, TARBALLS } from './project.ts';

// The newest of each that runs on Node 20.
const CLIENTS = [
  '@apollo/client@4',
  '@hey-api/openapi-ts@0.95',
  '@supabase/supabase-js@2.109',
  'orval@7',
  'cross-fetch@4',
  'node-fetch@3',
  'undici@6',
  'whatwg-fetch@3',
];

const server = createServer(shop);
let origin;
let project;
let app;

/** Imports a module of the project, with what it needs from there. */
async function load(name, source) {
  const outfile = join(project.folder, `${name}.bundle.js`);
  const stdin = { contents: source, resolveDir: project.folder };
  await build({ stdin, outfile, bundle: true, packages: 'external', format: 'esm' });
  return import(outfile);
}

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
  const peers = ['graphql', 'openapi-fetch', 'rxjs'].map((name) => installed(name, 'test'));
  const ours = [TARBALLS.core, TARBALLS.fetch, TARBALLS.cli];
  project = await createProject('clients', [
    ...ours,
    ...CLIENTS,
    ...peers,
    'typescript@5',
    '@types/node@20',
  ]);
  const run = (command, line) => project.run(project.bin(command), ...line.split(' '));

  project.write('api.json', JSON.stringify(DESCRIPTION));
  await run(
    'jsonum',
    'openapi api.json --strings --out fields.ts --types api.d.ts --description client.json',
  );
  await run('openapi-ts', '--input ./client.json --output hey');
  const output = { target: 'orval.ts', client: 'fetch', baseUrl: origin };
  project.write(
    'orval.config.cjs',
    `module.exports = ${JSON.stringify({ shop: { input: './client.json', output } })}`,
  );
  await run('orval', '--config orval.config.cjs');
  cpSync(join(import.meta.dirname, 'clients-app.ts'), join(project.folder, 'app.ts'));
  app = await load('app', "export * from './app.ts'");
});

afterEach(() => vi.unstubAllGlobals());
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test('the application compiles under strict with the generated types', async () => {
  const options = '--strict --noEmit --skipLibCheck --target es2022 --module preserve';
  expect(await project.run(project.bin('tsc'), ...options.split(' '), 'app.ts')).toBe('');
});

describe.each(['hey-api', 'openapi-fetch', 'orval'])('%s', (name) => {
  test.each(['7', ID])('reads the order %s, writes to it, and reads the error', async (id) => {
    expect(await app.GENERATED[name](origin, id)).toStrictEqual({
      order: { id, price: '10.50', weight: 1 },
      conflict: { conflictsWith: TWIN },
    });
    expect(requests.at(-1)).toBe(`PUT /orders/${id} {"id":${id},"price":10.50,"weight":2.0}`);
  });
});

test('hey-api gets an event while the stream is open, and can close it', async () => {
  const closed = once(server, 'request').then(([, response]) => once(response, 'close'));
  expect(await app.firstEvent(origin)).toStrictEqual({ id: ID, price: '10.50', weight: 1 });
  await closed;
});

describe('supabase-js', () => {
  const orders = (fetch) => app.supabase(origin, fetch).from('orders');

  test('reads a page of rows with their count, which jsonumFetch would round', async () => {
    const { data, count } = await orders().select('*', { count: 'exact' });
    expect([data.map(({ id }) => id), count]).toEqual([[ID, TWIN], 5]);
    expect((await orders(jsonumFetch()).select()).data[1].id).toBe(Number(ID));
  });

  test('inserts a row and reads it back', async () => {
    const row = { id: ID, price: '0.10' };
    expect((await orders().insert(row).select().single()).data).toStrictEqual(row);
    expect(requests.at(-1)).toBe(`POST /rest/v1/orders?select=* {"id":${ID},"price":0.10}`);
  });

  test('reads an error', async () => {
    const { error } = await orders().update({ id: TWIN }).eq('id', ID);
    expect(error.details).toStrictEqual({ id: TWIN });
    expect(requests.at(-1)).toBe(`PATCH /rest/v1/orders?id=eq.${ID} {"id":${TWIN}}`);
  });
});

describe('Apollo Client', () => {
  const connect = (fetch) => app.apollo(`${origin}/graphql`, fetch);
  const query = () => ({ query: app.gql('{ orders { id weight } }') });
  const weigh = (variables) => ({
    mutation: app.gql(
      'mutation ($id: Long, $weight: Float) { weigh(id: $id, weight: $weight) { id weight } }',
    ),
    variables,
  });
  const weightsIn = (client) => client.readQuery(query()).orders.map(({ weight }) => weight);

  test('keeps two orders apart in its cache, and changes the right one', async () => {
    const client = connect();
    const { data } = await client.query(query());
    expect(data.orders.map(({ id }) => id)).toEqual([ID, TWIN]);
    await client.mutate(weigh({ id: data.orders[1].id, weight: 3 }));
    expect(requests.at(-1)).toContain(`"variables":{"id":${TWIN},"weight":3}`);
    expect(weightsIn(client)).toEqual([1, 3]);
  });

  test('would merge them with jsonumFetch', async () => {
    const client = connect(jsonumFetch());
    await client.query(query());
    const [first, second] = weightsIn(client);
    expect(second).toBe(first);
  });

  test('reads an error', async () => {
    await expect(connect().mutate(weigh({ id: ID, weight: 0 }))).rejects.toMatchObject({
      errors: [{ message: 'Too light', extensions: { id: ID } }],
    });
  });
});

describe('the wrapped fetch', () => {
  const init = {
    method: 'PUT',
    headers: { 'Content-Type': 'application/json' },
    body: '{"id":"7"}',
  };

  /** Sends a body in each way, and expects the one reply. */
  async function exchange(fetch, Request) {
    const quoting = jsonumQuotingFetch({ fetch, fields: { id: int64() } });
    const url = `${origin}/orders/7`;
    const bytes = new TextEncoder().encode(init.body);
    for (const args of [[url, init], [url, { ...init, body: bytes }], [new Request(url, init)]]) {
      const response = (await quoting(...args)).clone();
      expect(requests.at(-1)).toBe('PUT /orders/7 {"id":7}');
      expect(response).toMatchObject({ url, status: 409 });
      expect(await response.json()).toEqual({ conflictsWith: TWIN });
    }
  }

  test.each([
    ['undici', "export { fetch, Request } from 'undici'"],
    ['node-fetch', "export { default as fetch, Request } from 'node-fetch'"],
  ])('may be that of %s', async (name, source) => {
    const { fetch, Request } = await load(name, source);
    await exchange(fetch, Request);

    const controller = new AbortController();
    const { signal } = controller;
    const { body } = await jsonumQuotingFetch({ fetch })(`${origin}/events`, { signal });
    const { closed } = body.getReader();
    controller.abort();
    await expect(closed).rejects.toMatchObject({ name: 'AbortError' });
  });

  test("may have React Native's classes, which have no streams", async () => {
    const { Headers, Request, Response } = await load(
      'native',
      "export * from 'whatwg-fetch/fetch.js'",
    );
    // Node has no XMLHttpRequest for the polyfill's own fetch, so this one carries its messages.
    const { fetch: carry } = await load('undici', "export { fetch, Request } from 'undici'");
    async function fetch(...args) {
      const request = new Request(...args);
      const { url, method } = request;
      const response = await carry(url, { method, body: await request.text() });
      const headers = [...response.headers];
      return new Response(await response.text(), { url, status: response.status, headers });
    }
    for (const [name, Class] of Object.entries({ Headers, Request, Response }))
      vi.stubGlobal(name, Class);
    await exchange(fetch, Request);
  });

  test("may stream beside React Native's classes, as Expo's does", async () => {
    const polyfill = await load('native', "export * from 'whatwg-fetch/fetch.js'");
    const { fetch } = await load('undici', "export { fetch, Request } from 'undici'");
    vi.stubGlobal('Headers', polyfill.Headers);
    vi.stubGlobal('Response', polyfill.Response);
    const quoting = jsonumQuotingFetch({ fetch });

    const response = await quoting(`data:application/json,["é",${ID}]`);
    const [forText, forBytes] = [response.clone(), response.clone()];
    expect(await response.json()).toEqual(['é', ID]);
    expect(await forText.text()).toBe(`["é","${ID}"]`);
    expect(Buffer.from(await forBytes.arrayBuffer()).toString()).toBe(`["é","${ID}"]`);
    expect(response.bodyUsed).toBe(true);
    await expect(response.text()).rejects.toThrow(TypeError);

    const { body } = await quoting(`data:text/event-stream,data:${ID}%0A%0A`);
    expect(Buffer.from((await body.getReader().read()).value).toString()).toBe(`data:"${ID}"\n\n`);
  });

  test.each([false, true])(
    "may be a mock with cross-fetch's Response, global: %s",
    async (isGlobal) => {
      const { Headers, Response } = await load(
        'cross',
        "export { Headers, Response } from 'cross-fetch'",
      );
      if (isGlobal) vi.stubGlobal('Response', Response).stubGlobal('Headers', Headers);
      const fetch = async () => new Response(`[${ID}]`, { headers: init.headers });
      expect(await (await jsonumQuotingFetch({ fetch })('/')).json()).toEqual([ID]);
      expect(await (await jsonumFetch({ fetch, ids: true })('/')).json()).toEqual([ID]);
    },
  );

  test('keeps its types, but for what a standard Response lacks', async () => {
    project.write(
      'wrapped.ts',
      `import { jsonumFetch, jsonumQuotingFetch } from '@jsonum/fetch';
      import nodeFetch from 'node-fetch';
      import { fetch as undiciFetch } from 'undici';

      export const same: typeof undiciFetch = jsonumQuotingFetch({ fetch: undiciFetch });
      export const kept: typeof nodeFetch = jsonumFetch({ fetch: nodeFetch });
      const response = await jsonumQuotingFetch({ fetch: nodeFetch })('/', { compress: false });
      await response.json();
      // @ts-expect-error
      response.headers.raw();
      // @ts-expect-error
      response.body?.pipe(process.stdout);`,
    );
    const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2022'.split(' ');
    expect(await project.run(project.bin('tsc'), ...flags, 'wrapped.ts')).toBe('');
  });
});
