import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';

// The `paths` of the base tsconfig are the one list of entry points: `@jsonum/zod/mini` is built
// as `mini` in its own package, and as `zod/mini` in the all-in-one package at the root.
const root = import.meta.dirname;
const tsconfig = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8'));
const entries = Object.entries<[string]>(tsconfig.compilerOptions.paths).map(([name, [file]]) => {
  const [, folder, subpath] = name.split('/') as [string, string, string?];
  return { folder, subpath, file: resolve(root, file) };
});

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

const shared: UserConfig = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  dts: true,
  checks: { pluginTimings: false },
  // The `plugins` option would miss the pass that writes the CommonJS types.
  inputOptions: (options) => ({ ...options, plugins: [importNamespaces, options.plugins] }),
  tsconfig: join(root, 'tsconfig.build.json'),
};

const packages = [...new Set(entries.map(({ folder }) => folder))].map(
  (name): UserConfig => ({
    ...shared,
    name: `@jsonum/${name}`,
    cwd: join(root, 'packages', name),
    entry: withNamespaces(
      entries
        .filter(({ folder }) => folder === name)
        .map(({ subpath, file }) => [subpath ?? 'index', file]),
    ),
  }),
);

const allInOne: UserConfig = {
  ...shared,
  name: 'jsonum',
  // That adapter sets itself up on import, and `sideEffects` in package.json names its folder.
  outputOptions: (options, format) => ({
    ...options,
    chunkFileNames: ({ moduleIds }) => {
      const setsUp = moduleIds.some((id) => /class-transformer.src.copy\.ts$/.test(id));
      return `${setsUp ? 'class-transformer/' : ''}[name]-[hash].${format === 'cjs' ? 'cjs' : 'mjs'}`;
    },
  }),
  entry: withNamespaces(
    entries.map(({ folder, subpath, file }) => [
      folder === 'core' ? (subpath ?? 'index') : subpath ? `${folder}/${subpath}` : folder,
      file,
    ]),
  ),
};

export default defineConfig([...packages, allInOne]);
