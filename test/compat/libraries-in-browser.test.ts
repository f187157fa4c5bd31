// `jsonumIn` on jQuery and Element Plus's upload, under Vite in Chromium.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from './chromium.ts';
import { MODES, ROUNDED, TEXT } from './libraries-in/orders.ts';
import { createProject, packRoot } from './project.ts';

const PACKAGES = ['element-plus@2.14.9', 'jose@6.3.1', 'jquery@4.1.0', 'vite@8.4.5', 'vue@3.5.48'];

const api = createServer(async (request, response) => {
  const body = await text(request);
  if (request.url === '/api/echo')
    response.setHeader('Content-Type', 'text/plain').end(`got ${body}`);
  else response.setHeader('Content-Type', 'application/json').end(TEXT);
});

let cwd;
let browser;

beforeAll(async () => {
  const { folder } = await createProject('libraries-in-browser', [await packRoot(), ...PACKAGES]);
  cpSync(join(import.meta.dirname, 'libraries-in'), folder, { recursive: true });
  cwd = join(folder, 'browser');
  await once(api.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  api.closeAllConnections();
  api.close();
});

const setUps = ['serve', 'build'].flatMap((command) => MODES.map((mode) => ({ command, ...mode })));

describe.each(setUps)('vite $command, $mode', ({ command, options, held }) => {
  let vite;
  let page;

  beforeAll(async () => {
    const args = [command, `http://127.0.0.1:${api.address().port}`, JSON.stringify(options)];
    vite = spawn(process.execPath, ['serve.js', ...args], {
      cwd,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const { value: url } = await createInterface(vite.stdout)[Symbol.asyncIterator]().next();
    page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(url);
  });

  afterAll(async () => {
    vite?.kill();
    await page?.close();
  });

  test("jQuery reads, and the user's file writes", async () => {
    expect(await page.evaluate('useJQuery()')).toEqual({ read: held, wrote: `got ${TEXT}` });
  });

  test("Element Plus's upload reads its reply, and sends it as fields", async () => {
    const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') };
    for (const count of [1, 2]) {
      await page.setInputFiles('input[type=file]', file);
      await page.waitForFunction(`uploads.length === ${count}`);
    }
    const [read, wrote] = await page.evaluate('uploads');
    expect(read).toEqual(held);
    expect(wrote).toContain('name="amount"\r\n\r\n12345678901234567890.5\r\n');
    expect(wrote).toContain('name="orderId"\r\n\r\n1874523698741256201\r\n');
  });

  test('the page and jose stay native', async () => {
    expect(await page.evaluate(`useBystanders('${TEXT}')`)).toEqual([ROUNDED, ROUNDED]);
  });
});
