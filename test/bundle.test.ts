import { runInThisContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';

/** Bytes, minified and gzipped. They guard against accidents, and are no target. */
const BUDGETS = { core: 17_500, axios: 15_500 };

/** Bundles the built packages for a browser, which also shows that they need nothing of Node's. */
async function bundle(contents, options) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    tsconfigRaw: {},
    logLevel: 'error',
    ...options,
  });
  return outputFiles[0].text;
}

describe.each(['@jsonum/core', 'jsonum'])('parse and stringify from %s', async (name) => {
  const code = await bundle(`export { parse, stringify } from '${name}'`);

  test('stay within the budget', () => {
    expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(BUDGETS.core);
  });

  test.each([
    ['/text', 'objectEnd'],
    ['/schema', 'patternProperties'],
    ['/stream', 'maxValueLength'],
    ['', 'without quotes'],
  ])('bring nothing else along (%s, %s)', async (entry, sign) => {
    expect(await bundle(`export * from '${name}${entry}'`)).toContain(sign);
    expect(code).not.toContain(sign);
  });
});

describe.each(['@jsonum/axios', 'jsonum/axios'])('jsonumAxios from %s', async (name) => {
  const from = (exported) =>
    bundle(`export { ${exported} } from '${name}'`, { external: ['axios'] });
  const code = await from('jsonumAxios');

  test('stays within the budget', () => {
    expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(BUDGETS.axios);
  });

  test('brings no stringify along', async () => {
    expect(await from('installJsonum')).toContain('circular structure to JSON');
    expect(code).not.toContain('circular structure to JSON');
  });
});

test.each([
  ['@jsonum/core', '@jsonum/class-transformer'],
  ['jsonum', 'jsonum/class-transformer'],
])('a bundler keeps the set-up of a bare import (%s)', async (core, adapter) => {
  const program = `import '${adapter}';
    import { instanceToPlain } from 'class-transformer';
    import { parse, stringify } from '${core}';
    export const text = stringify(instanceToPlain(parse('{"a":1e400}')));`;
  const code = await bundle(program, { format: 'iife', globalName: 'bundled' });
  expect(runInThisContext(`(() => { ${code}; return bundled.text; })()`)).toBe('{"a":1e400}');
});
