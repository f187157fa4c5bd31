import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';
import { ENTRIES, FOLDERS, ROOT } from './scripts/entries.ts';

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
    plugins: [importNamespaces, options.plugins],
    // V8 folds a module's own constants, but not those that it imports from another chunk.
    optimization: { inlineConst: { mode: 'all', pass: 2 } },
    // Otherwise CommonJS helpers may go into one entry, and the others load it and its host too.
    experimental: { ...options.experimental, chunkOptimization: false },
  }),
  outputOptions: sharedOutput,
  tsconfig: join(ROOT, 'tsconfig.build.json'),
};

const packages = FOLDERS.map(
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
  entry: withNamespaces(ENTRIES.map(({ rootName, source }) => [rootName, source])),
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
  outputOptions: { chunkFileNames: 'cli/[name]-[hash].mjs' },
  tsconfig: join(ROOT, 'tsconfig.build.json'),
};

// It reaches the core through the package's own name, so the tarball has no second copy of that.
const commandOfAllInOne: UserConfig = {
  ...command,
  name: 'jsonum',
  cwd: ROOT,
  outputOptions: {
    ...command.outputOptions,
    paths: (specifier) => specifier.replace(/^@jsonum\/core/, 'jsonum'),
  },
};

export default defineConfig([...packages, command, allInOne, commandOfAllInOne]);
