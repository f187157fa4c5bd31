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

test("the plug-ins fit their bundlers' types", async () => {
  const program = `
    import { jsonumIn as node } from 'jsonum/node';
    import { jsonumIn as vite } from 'jsonum/vite';
    import { jsonumIn as esbuild } from 'jsonum/esbuild';
    import { jsonumIn as webpack } from 'jsonum/webpack';
    node(['a'], { ids: true });
    // @ts-expect-error
    node(['a'], './options.js');
    // @ts-expect-error
    vite(['a'], { ids: 1 });
    const a: import('rollup').RollupOptions = { plugins: [vite(['a'], { ids: true })] };
    const b: import('rolldown').RolldownOptions = { plugins: [vite(['a'])] };
    const c: import('esbuild').BuildOptions = { plugins: [esbuild(['a'], './options.js')] };
    const d: import('webpack').Configuration = { plugins: [webpack(['a'])] };
    const e: import('@rspack/core').Configuration = { plugins: [webpack(['a'])] };`;
  expect(await app.typeCheck(program)).toBe('');
});

test('each entry can be required, from both packages', async () => {
  const program = `for (const from of ['jsonum', '@jsonum/modules'])
    for (const entry of ['node', 'vite', 'esbuild', 'webpack']) require(from + '/' + entry).jsonumIn([]);
    console.log('done');`;
  expect(await app.node('--input-type=commonjs', '-e', program)).toBe('done\n');
});

test.each([
  ["jsonumIn(['cjs'])", 'bundle: false', 'needs `bundle: true`'],
  ["jsonumIn(['cjs'], './none.js')", 'bundle: true', 'none.js, does not exist'],
])('esbuild refuses %s with %s', async (call, option, message) => {
  const options = `{ entryPoints: ['print.js'], write: false, ${option}, plugins: [${call}] }`;
  app.write('build.js', `${BUNDLERS.esbuild} await build(${options});`);
  await expect(app.node('build.js')).rejects.toThrow(message);
});

describe.each(Object.entries(BUNDLERS))('%s', (name, definition) => {
  async function bundle(calls, entry = './print.js', from = 'jsonum') {
    const start = definition.replace("'jsonum/", `'${from}/`);
    app.write(
      'build.js',
      `${start} console.log(JSON.stringify(await bundle('${entry}', [${calls}])));`,
    );
    const warnings = JSON.parse(await app.node('build.js'));
    return { warnings, printed: (await app.node('out/main.cjs')).trim() };
  }

  test('only the named modules are exact, each with the options of its call', async () => {
    expect(await bundle(CALLS)).toEqual({ warnings: [], printed: EXACT });
  });

  test('so they are with @jsonum/modules', async () => {
    const result = await bundle(CALLS, './print.js', '@jsonum/modules');
    expect(result).toEqual({ warnings: [], printed: EXACT });
  });

  test('the next build follows other options, and warns of a name that matches nothing', async () => {
    expect(await bundle("jsonumIn(['cjs', 'bulmq'], { ids: true })")).toEqual({
      warnings: [expect.stringContaining("'bulmq' matches nothing")],
      printed: expect.stringMatching(/^cjs:string umd:number esm:number/),
    });
  });

  test('a script with a require of its own is a warning, unless it is made an ES module', async () => {
    const warning = expect.stringContaining('so it keeps the native JSON');
    expect(await bundle("jsonumIn(['own-require'])", './own-require.js')).toEqual(
      name === 'Rollup'
        ? { warnings: [], printed: 'lib:bigint' }
        : { warnings: [warning], printed: 'lib:number' },
    );
  });

  test('a file that two calls name is an error', async () => {
    await expect(bundle("jsonumIn(['cjs']), jsonumIn(['cj*'])")).rejects.toThrow('two calls name');
  });
});
