// Runs the built interceptor in a real application in Chromium, on each major version of Angular.

import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from './chromium.ts';
import { createProject, TARBALLS } from './project.ts';

const ID = '512281913614499841';

const server = createServer((request, response) => {
  const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
  if (pathname === '/echo') request.pipe(response);
  else if (pathname === '/reply') response.writeHead(+query.get('status')).end(query.get('body'));
  else response.setHeader('Content-Type', 'text/html').end('<!doctype html><title>jsonum</title>');
});
let browser;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.closeAllConnections();
  server.close();
});

describe.each(['18.0.0', '19', '20', '21', '22'])('Angular %s', (version) => {
  const major = Number.parseInt(version, 10);
  let bundle;

  beforeAll(async () => {
    const parts = ['common', 'compiler', 'core', 'platform-browser'];
    const project = await createProject(`angular-${version}`, [
      TARBALLS.core,
      TARBALLS.angular,
      ...parts.map((part) => `@angular/${part}@${version}`),
    ]);
    const entry = join(project.folder, 'app.js');
    cpSync(join(import.meta.dirname, 'angular-app.js'), entry);
    const options = { bundle: true, write: false, globalName: 'app', logLevel: 'error' };
    bundle = (await build({ entryPoints: [entry], ...options })).outputFiles[0].text;
  });

  async function inNewPage(call) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(`http://127.0.0.1:${server.address().port}`);
    await page.addScriptTag({ content: bundle });
    return page.evaluate(call);
  }

  // A resource looks in the transfer cache before any interceptor, under the type that it asked for.
  test.runIf(major >= 21).each([
    ['json', 'loading'],
    ['text', 'resolved'],
  ])('on hydration a resource of %s starts as %s, and makes no request', async (type, first) => {
    const seen = await inNewPage(`app.hydratedResource('${type}')`);
    expect(seen).toEqual({ first, value: [ID], requests: 0 });
  });

  describe.each([
    ['fetch', 'fetch'],
    ['xhr', 'xmlhttprequest'],
  ])('on the %s back end', (backEnd, transport) => {
    test('is exact', async () => {
      const resource = major >= 19 ? `,"resource":[${ID}]` : '';
      expect(await inNewPage(`app.exactCalls('${backEnd}')`)).toEqual({
        version: `${major}`,
        transport,
        results: `{"echoed":{"id":${ID}},"read":[12345678901234567890.5],"failed":{"id":${ID}}${resource}}`,
      });
    });

    test('changes nothing else', async () => {
      const stock = await inNewPage(`app.ordinaryCalls('${backEnd}', false)`);
      expect(stock.bodies).toEqual([{ a: 'é' }, [1], null, null, '[1]', 'blob', 'a=%C3%A9', true]);
      expect(await inNewPage(`app.ordinaryCalls('${backEnd}', true)`)).toEqual(stock);
    });
  });
});
