// Hosts that load modules in a way of their own, each with the remedy that the manual gives.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ID, KINDS } from '../../packages/modules/test/fixture.ts';
import { CALLS, createApp, EXACT } from './modules-app.ts';
import { program } from './programs.ts';

const REFUSAL = 'Object.assign(JSON, createDropIn())';
const ALL_EXACT = 'cjs:bigint bystander:bigint';
const USE = `${KINDS} const result = kinds({ cjs: require('cjs').read, bystander: require('bystander').read });`;

const bundling = (entry, options) => `
  import { build } from 'esbuild';
  import { jsonumIn } from 'jsonum/esbuild';
  await build({ entryPoints: ['${entry}'], bundle: true, platform: 'node', ${options} });`;

let app;

beforeAll(async () => {
  app = await createApp('modules-hosts', [
    'bun@1',
    'esbuild@0.28',
    'jest@30',
    'next@16',
    'react@19',
    'react-dom@19',
  ]);
  app.add({
    'exact.cjs': "require('jsonum/node').jsonumIn(['cjs']);",
    'global.cjs': "Object.assign(JSON, require('jsonum').createDropIn());",
    'use.cjs': `${USE} console.log(result);`,
  });
});

describe.each([
  ['bun', 'run --no-install'],
  ['deno', 'run --no-remote --no-lock --allow-read --allow-env --allow-sys'],
])('%s', (runtime, command) => {
  function run(...args) {
    const path = runtime === 'bun' ? app.bin('bun') : program('deno');
    return app.run('env', 'DENO_NO_UPDATE_CHECK=1', path, ...command.split(' '), ...args);
  }

  test('jsonum/node is an error that names the remedies', async () => {
    await expect(run('--preload', './exact.cjs', 'use.cjs')).rejects.toThrow(REFUSAL);
  });

  test('a bundle is exact in the named modules', async () => {
    app.write(
      'build.js',
      bundling('print.js', `format: 'esm', outfile: 'out/main.js', plugins: [${CALLS}]`),
    );
    await app.node('build.js');
    expect(await run('out/main.js')).toBe(`${EXACT}\n`);
  });

  test('the replaced global is exact everywhere', async () => {
    expect(await run('--preload', './global.cjs', 'use.cjs')).toBe(`${ALL_EXACT}\n`);
  });
});

describe('Jest', () => {
  function jest(setUp) {
    app.write('use.test.cjs', `${USE} test('exact', () => expect(result).toBe('${ALL_EXACT}'));`);
    return app.run(app.bin('jest'), 'use.test', '--no-watchman', '--json', '--setupFiles', setUp);
  }

  test('jsonum/node is an error that names the remedies', async () => {
    await expect(jest('./exact.cjs')).rejects.toThrow(REFUSAL);
  });

  test('the replaced global is exact everywhere', async () => {
    expect(JSON.parse(await jest('./global.cjs'))).toMatchObject({ numPassedTests: 1 });
  });
});

describe('a bundled server', () => {
  async function bundleAndRun(options) {
    app.write('server.cjs', "require('./exact.cjs'); require('./use.cjs');");
    app.write('build.js', bundling('server.cjs', `outfile: 'out/server.cjs', ${options}`));
    await app.node('build.js');
    return app.node('out/server.cjs');
  }

  test('jsonum/node inside the bundle is an error', async () => {
    await expect(bundleAndRun('')).rejects.toThrow('cannot run from inside a bundle');
  });

  test('the plug-in serves what is bundled, and jsonum/node what is external', async () => {
    const plugins = "plugins: [jsonumIn(['bystander'], { ids: true })]";
    expect(await bundleAndRun(`external: ['jsonum/node', 'cjs'], ${plugins}`)).toBe(
      'cjs:bigint bystander:string\n',
    );
  });
});

describe('Next.js', () => {
  /** Builds a page, and gives what its server component and its client component rendered. */
  async function build(config, nodeOptions, ...flags) {
    app.add({
      'next.config.js': config,
      'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
      'app/client.js': `'use client'; import { read } from '@acme/esm';
        export default function Client() { return <p>{'client:' + typeof read('${ID}')}</p>; }`,
      'app/page.js': `import { read } from 'cjs'; import Client from './client.js';
        export default function Page() { return <><p>{'server:' + typeof read('${ID}')}</p><Client /></>; }`,
    });
    const environment = ['NEXT_TELEMETRY_DISABLED=1', `NODE_OPTIONS=${nodeOptions}`];
    await app.run('env', ...environment, app.bin('next'), 'build', ...flags);
    const html = readFileSync(join(app.folder, '.next/server/app/index.html'), 'utf8');
    return html.match(/(?<=<p>)[^<]+/g);
  }

  test('with webpack, the plug-in serves both sides', async () => {
    const config = `import { jsonumIn } from 'jsonum/webpack';
      export default {
        webpack(config) { config.plugins.push(jsonumIn(['cjs', '@acme/*'])); return config; },
      };`;
    expect(await build(config, '', '--webpack')).toEqual(['server:bigint', 'client:bigint']);
  });

  test("with Turbopack, jsonum/node serves the server's external packages", async () => {
    const config = "export default { serverExternalPackages: ['cjs'] };";
    expect(await build(config, '--import ./exact.cjs')).toEqual(['server:bigint', 'client:number']);
  });
});
