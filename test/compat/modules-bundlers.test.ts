import { beforeAll, describe, expect, test } from 'vitest';
import { KINDS, library, READERS } from '../../packages/modules/test/fixture.ts';
import { CALLS, createApp, EXACT } from './modules-app.ts';

const rollupLike = (name, others = '') => `
  import { ${name} as bundler } from '${name}';
  import commonjs from '@rollup/plugin-commonjs';
  import { nodeResolve } from '@rollup/plugin-node-resolve';
  import { jsonumIn } from 'jsonum/vite';
  async function bundle(input, plugins) {
    const warnings = [];
    const onwarn = ({ message }) => warnings.push(message);
    const built = await bundler({ input, plugins: [...plugins, ${others}], onwarn });
    await built.write({ file: 'out/main.cjs', format: 'cjs' });
    return warnings;
  }`;

const webpackLike = (name) => `
  import { promisify } from 'node:util';
  import bundler from '${name}';
  import { jsonumIn } from 'jsonum/webpack';
  async function bundle(entry, plugins) {
    const compiler = bundler({
      mode: 'production',
      optimization: { minimize: false },
      entry,
      plugins,
      output: { path: process.cwd() + '/out', filename: 'main.cjs' },
      performance: false,
      ${name === 'webpack' ? "cache: { type: 'filesystem' }," : ''}
    });
    const { errors, warnings } = (await promisify(compiler.run).call(compiler)).toJson();
    await promisify(compiler.close).call(compiler);
    if (errors.length > 0) throw new Error(errors[0].message);
    return warnings.map(({ message }) => message);
  }`;

/** Each defines `bundle`, which writes out/main.cjs and gives the warnings. */
const BUNDLERS = {
  esbuild: `
    import { build } from 'esbuild';
    import { jsonumIn } from 'jsonum/esbuild';
    async function bundle(entry, plugins) {
      const options = { entryPoints: [entry], plugins, bundle: true, outfile: 'out/main.cjs' };
      return (await build(options)).warnings.map(({ text }) => text);
    }`,
  Rollup: rollupLike('rollup', 'nodeResolve(), commonjs()'),
  Rolldown: rollupLike('rolldown'),
  webpack: webpackLike('webpack'),
  Rspack: webpackLike('@rspack/core'),
};

let app;

beforeAll(async () => {
  app = await createApp('modules-bundlers', [
    'esbuild@0.28',
    'rollup@4',
    '@rollup/plugin-commonjs@29',
    '@rollup/plugin-node-resolve@16',
    'rolldown@1',
    'webpack@5',
    '@rspack/core@1',
  ]);
  app.add({
    ...library('own-require', 'commonjs', `function require() {} ${READERS.commonjs}`),
    'own-require.js': `${KINDS} import lib from 'own-require'; console.log(kinds({ lib: lib.read }));`,
  });
});

describe.each(Object.entries(BUNDLERS))('%s', (_, definition) => {
  async function bundle(calls, entry = './print.js') {
    app.write(
      'build.js',
      `${definition} console.log(JSON.stringify(await bundle('${entry}', [${calls}])));`,
    );
    const warnings = JSON.parse(await app.node('build.js'));
    return { warnings, printed: (await app.node('out/main.cjs')).trim() };
  }

  test('only the named modules are exact, each with the options of its call', async () => {
    expect(await bundle(CALLS)).toEqual({ warnings: [], printed: EXACT });
  });

  test('the next build follows other options, and warns of a name that matches nothing', async () => {
    expect(await bundle("jsonumIn(['cjs', 'bulmq'], { ids: true })")).toEqual({
      warnings: [expect.stringContaining("'bulmq' matches nothing")],
      printed: expect.stringMatching(/^cjs:string umd:number esm:number/),
    });
  });

  test('a file that cannot be changed is a warning', async () => {
    expect(await bundle("jsonumIn(['own-require'])", './own-require.js')).toEqual({
      warnings: [expect.stringContaining('so it keeps the native JSON')],
      printed: 'lib:number',
    });
  });

  test('a file that two calls name is an error', async () => {
    await expect(bundle("jsonumIn(['cjs']), jsonumIn(['cj*'])")).rejects.toThrow('two calls name');
  });
});
