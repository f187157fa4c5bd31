import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from './chromium.ts';
import { CALLS, createApp, EXACT } from './modules-app.ts';

const FILES = {
  'index.html': '<!doctype html><script type="module" src="/page.js"></script>',
  // Vite would find the options module's import of jsonum late, and reload the page.
  'page.js': `import 'jsonum'; import { result } from './app.js';
    const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => { globalThis.results = { page: result, worker: data }; };`,
  'worker.js': "import { result } from './app.js'; postMessage(result);",
  'serve.js': `import * as vite from 'vite';
    const address = { host: '127.0.0.1', port: 0 };
    const config = { logLevel: 'warn', server: address, preview: address };
    const server = process.argv[2] === 'preview'
      ? await vite.build(config).then(() => vite.preview(config))
      : await (await vite.createServer(config)).listen();
    console.log(server.resolvedUrls.local[0]);`,
  'render.js': `import { createServer } from 'vite';
    const server = await createServer({ logLevel: 'warn', server: { middlewareMode: true, ws: false } });
    console.log((await server.ssrLoadModule('/app.js')).result);
    await server.close();`,
  'app.test.js': `import { expect, test } from 'vitest'; import { result } from './app.js';
    test('exact', () => expect(result).toBe('${EXACT}'));`,
};

let browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser.close());

// Vite 8 is built on Rolldown, and the earlier ones on esbuild and Rollup.
describe.each([
  ['vite@8', 'vitest@4'],
  ['vite@6', 'vitest@3'],
])('%s with %s', (vite, vitest) => {
  let app;

  const configure = (calls) =>
    app.write(
      'vite.config.js',
      `import { jsonumIn } from 'jsonum/vite'; export default { plugins: [${calls}] };`,
    );

  /** Opens the page, and gives what it and its worker found, and what Vite warned of. */
  async function visit(mode) {
    const server = spawn(process.execPath, ['serve.js', mode], { cwd: app.folder });
    const closed = once(server, 'close');
    let warnings = '';
    server.stderr.on('data', (text) => {
      warnings += text;
    });
    try {
      const [url] = await Promise.race([
        once(createInterface(server.stdout), 'line'),
        closed.then(() => Promise.reject(new Error(warnings))),
      ]);
      const page = await browser.newPage();
      onTestFinished(() => page.close());
      const failed = new Promise((_, reject) => page.on('pageerror', reject));
      const found = page.goto(url).then(() => page.waitForFunction('globalThis.results'));
      const results = await Promise.race([found, failed]);
      return { ...(await results.jsonValue()), warnings };
    } finally {
      server.kill();
      await closed;
    }
  }

  beforeAll(async () => {
    app = await createApp(`modules-${vite}`, [vite, vitest, 'happy-dom@20']);
    app.add(FILES);
  });

  test.each(['development', 'preview'])('a page and its worker are exact in %s', async (mode) => {
    configure(CALLS);
    expect(await visit(mode)).toEqual({ page: EXACT, worker: EXACT, warnings: '' });
  });

  test.each(['development', 'preview'])(
    'in %s other options are followed, and a name that matches nothing is a warning',
    async (mode) => {
      configure("jsonumIn(['cjs', 'bulmq'], { ids: true })");
      expect(await visit(mode)).toMatchObject({
        page: expect.stringMatching(/^cjs:string umd:number esm:number/),
        warnings: expect.stringContaining("'bulmq' matches nothing"),
      });
    },
  );

  test("the plug-in fits Vite's types", async () => {
    const program = `import { jsonumIn } from 'jsonum/vite';
      import type { UserConfig } from 'vite' with { 'resolution-mode': 'import' };
      const config: UserConfig = { plugins: [jsonumIn(['a'], { ids: true })] };`;
    expect(await app.typeCheck(program)).toBe('');
  });

  test('* names every package', async () => {
    configure("jsonumIn(['*'])");
    expect((await visit('development')).page).toMatch(
      /own:number .* inner:bigint bystander:bigint global:number$/,
    );
  });

  test('server rendering is exact in development', async () => {
    configure(CALLS);
    expect(await app.node('render.js')).toBe(`${EXACT}\n`);
  });

  test('a built server is exact', async () => {
    configure(CALLS);
    await app.run(app.bin('vite'), 'build', '--ssr', 'print.js', '--outDir', 'server');
    expect(await app.node(join('server', 'print.js'))).toBe(`${EXACT}\n`);
  });

  test.each(['node', 'happy-dom'])('Vitest is exact in the environment %s', async (environment) => {
    configure(CALLS);
    const output = await app.run(app.bin('vitest'), 'run', `--environment=${environment}`);
    expect(output).toMatch(/Tests +1 passed/);
  });
});
