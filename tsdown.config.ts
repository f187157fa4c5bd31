import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';
import { asciiOnly } from './scripts/ascii-only.ts';
import { ENTRIES, FOLDERS, NODE_ONLY, ROOT } from './scripts/entries.ts';

// An entry's sibling `*.z.ts` becomes the namespace `z`. Inlined, it would lose zod's types and
// defeat tree-shaking, so it is built as a file of its own and imported from there.
function withNamespaces(named: [name: string, file: string][]): Record<string, string> {
  const siblings = named.map(([name, file]) => [`${name}.z`, file.replace(/ts$/, 'z.ts')] as const);
  return Object.fromEntries([...named, ...siblings.filter(([, file]) => existsSync(file))]);
}

const importNamespaces: Rolldown.Plugin = {
  name: 'import-namespaces',
  resolveId: {
    order: 'pre',
    filter: { id: /^\..*\.z\.ts$/ },
    handler: (_, importer) => (importer ? { id: 'jsonum:z', external: true } : null),
  },
  renderChunk: (code, { fileName }) =>
    code.replaceAll('jsonum:z', `./${basename(fileName).replace(/(\.d)?\.(.).s$/, '.z.$2js')}`),
};

// CommonJS code that loads one of our packages late must get that package's CommonJS build.
const sharedOutput: Rolldown.OutputOptions = { dynamicImportInCjs: false };

const shared: UserConfig = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  // In CommonJS a default export is the member `default`, beside the named ones, as in zod.
  cjsDefault: false,
  dts: true,
  deps: { neverBundle: [/^node:/] },
  // Folds named constants, which a user's bundler would turn into variables. Names and lines stay.
  minify: {
    mangle: false,
    compress: { keepNames: { function: true, class: true }, joinVars: false, sequences: false },
    codegen: { removeWhitespace: false },
  },
  checks: { pluginTimings: false },
  // The `plugins` option would miss the pass that writes the CommonJS types.
  inputOptions: (options) => ({
    ...options,
    plugins: [importNamespaces, asciiOnly, options.plugins],
    // V8 folds a module's own constants, but not those that it imports from another chunk.
    optimization: { inlineConst: { mode: 'all', pass: 2 } },
    // Otherwise CommonJS helpers may go into one entry, and the others load it and its host too.
    experimental: { ...options.experimental, chunkOptimization: false },
  }),
  outputOptions: sharedOutput,
  tsconfig: join(ROOT, 'tsconfig.build.json'),
};

const packages = FOLDERS.filter((name) => name !== NODE_ONLY).map(
  (name): UserConfig => ({
    ...shared,
    name: `@jsonum/${name}`,
    cwd: join(ROOT, 'packages', name),
    entry: withNamespaces(
      ENTRIES.filter(({ folder }) => folder === name).map((entry) => [entry.name, entry.source]),
    ),
  }),
);

const allInOne: UserConfig = {
  ...shared,
  name: 'jsonum',
  // Whatever is neither a file nor one of our packages is a host.
  deps: { neverBundle: [/^node:/, /^(?!@jsonum\/)[@a-z][^:]*$/] },
  // That adapter sets itself up on import, and `sideEffects` in package.json names its folder.
  outputOptions: (options, format) => ({
    ...options,
    ...sharedOutput,
    chunkFileNames: ({ moduleIds }) => {
      const setsUp = moduleIds.some((id) => /class-transformer.src.copy\.ts$/.test(id));
      return `${setsUp ? 'class-transformer/' : ''}[name]-[hash].${format === 'cjs' ? 'cjs' : 'mjs'}`;
    },
  }),
  entry: withNamespaces(
    ENTRIES.filter(({ folder }) => folder !== NODE_ONLY).map((entry) => [
      entry.rootName,
      entry.source,
    ]),
  ),
};

const scriptTag: UserConfig = {
  name: 'jsonum',
  entry: join(ROOT, 'scripts/script-tag.ts'),
  format: 'iife',
  globalName: 'jsonum',
  platform: 'browser',
  target: 'es2022',
  dts: false,
  deps: { neverBundle: ['axios'] },
  minify: true,
  checks: { pluginTimings: false },
  plugins: [asciiOnly],
  outputOptions: { entryFileNames: 'jsonum.min.js', globals: { axios: 'globalThis.axios' } },
};

const command: UserConfig = {
  name: '@jsonum/cli',
  cwd: join(ROOT, 'packages/cli'),
  entry: { bin: join(ROOT, 'packages/cli/src/bin.ts') },
  format: 'esm',
  platform: 'node',
  target: 'node20',
  fixedExtension: true,
  dts: false,
  checks: { pluginTimings: false },
  deps: { neverBundle: [/^@jsonum\//] },
  plugins: [asciiOnly],
  outputOptions: { chunkFileNames: 'cli/[name]-[hash].mjs' },
  tsconfig: join(ROOT, 'tsconfig.build.json'),
};

// What is built apart reaches the core through the package's own name, so the tarball has one copy.
const throughOwnName = (specifier: string) => specifier.replace(/^@jsonum\/core/, 'jsonum');

const commandOfAllInOne: UserConfig = {
  ...command,
  name: 'jsonum',
  cwd: ROOT,
  outputOptions: {
    ...command.outputOptions,
    paths: throughOwnName,
  },
};

/** The parser is bundled, so its licence goes at the top of its file. */
function parserLicence({ moduleIds }: Rolldown.RenderedChunk): string {
  const parser = moduleIds.find((id) => /@babel.parser.lib/.test(id));
  if (!parser) return '';
  return `/*! Includes @babel/parser.\n\n${readFileSync(join(dirname(parser), '../LICENSE'))}*/`;
}

/** The entries of `jsonumIn`, and the files that they load by path, as in its own-files.ts. */
function modules(name: string, cwd: string, paths?: typeof throughOwnName): UserConfig[] {
  const source = (file: string) => join(ROOT, 'packages', NODE_ONLY, 'src', file);
  const entries = ENTRIES.filter(({ folder }) => folder === NODE_ONLY);
  const config: UserConfig = {
    ...command,
    name,
    cwd,
    cjsDefault: false,
    deps: { neverBundle: [/^@jsonum\//], onlyBundle: ['@babel/parser'] },
    outputOptions: (options, format) => ({
      ...options,
      paths,
      postBanner: parserLicence,
      chunkFileNames: `modules-[name]-[hash].${format === 'cjs' ? 'cjs' : 'mjs'}`,
    }),
  };
  return [
    {
      ...config,
      format: ['esm', 'cjs'],
      dts: true,
      entry: Object.fromEntries(entries.map((entry) => [entry.name, entry.source])),
    },
    {
      ...config,
      format: 'cjs',
      entry: {
        'modules-transform': source('transform.ts'),
        'modules-registry': source('node/registry.ts'),
        'modules-loader': source('bundlers/loader.ts'),
      },
    },
    {
      ...config,
      entry: {
        'modules-thread': source('node/thread.ts'),
        'modules-runtime': source('bundlers/runtime.ts'),
      },
    },
  ];
}

export default defineConfig([
  ...packages,
  command,
  ...modules('@jsonum/modules', join(ROOT, 'packages', NODE_ONLY)),
  allInOne,
  scriptTag,
  commandOfAllInOne,
  ...modules('jsonum', ROOT, throughOwnName),
]);
