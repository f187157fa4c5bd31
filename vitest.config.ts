import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.base.json' with { type: 'json' };

// Tests run against the source, so they need no build between edits.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: resolve(import.meta.dirname, file!),
}));

// Starting a process and loading the source costs more than most files' tests do, so these share
// both. Left out are those that reload modules, hook Node's loader or depend on a host's globals.
const SHARING = [
  'packages/{cli,express}/test/**/*.test.ts',
  'packages/core/test/**/!(engine|json-number).test.ts',
  'packages/fastify/test/!(releases).test.ts',
  'packages/nestjs/test/!(private-names).test.ts',
  'packages/zod/test/!(mini|numbers).test.ts',
  'test/{exports,nestjs-decorators,nestjs-example,server-adapters,streams-over-io}.test.ts',
];

const ALL = ['packages/*/test/**/*.test.ts', 'test/*.test.ts'];

export default defineConfig({
  resolve: { alias },
  test: {
    projects: [
      { extends: true, test: { name: 'shared', include: SHARING, isolate: false } },
      { extends: true, test: { name: 'isolated', include: ALL, exclude: SHARING } },
    ],
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
