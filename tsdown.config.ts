import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';

// The `paths` of the base tsconfig are the one list of entry points: `@jsonum/zod/mini` is built
// as `mini` in its own package, and as `zod/mini` in the all-in-one package at the root.
const root = import.meta.dirname;
const tsconfig = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8'));
const entries = Object.entries<[string]>(tsconfig.compilerOptions.paths).map(([name, [file]]) => {
  const [, folder, subpath] = name.split('/') as [string, string, string?];
  return { folder, subpath, file: resolve(root, file) };
});

const shared: UserConfig = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  dts: true,
  tsconfig: join(root, 'tsconfig.build.json'),
};

const packages = [...new Set(entries.map(({ folder }) => folder))].map(
  (name): UserConfig => ({
    ...shared,
    name: `@jsonum/${name}`,
    cwd: join(root, 'packages', name),
    entry: Object.fromEntries(
      entries
        .filter(({ folder }) => folder === name)
        .map(({ subpath, file }) => [subpath ?? 'index', file]),
    ),
  }),
);

const allInOne: UserConfig = {
  ...shared,
  name: 'jsonum',
  entry: Object.fromEntries(
    entries.map(({ folder, subpath, file }) => [
      folder === 'core' ? (subpath ?? 'index') : subpath ? `${folder}/${subpath}` : folder,
      file,
    ]),
  ),
};

export default defineConfig([...packages, allInOne]);
