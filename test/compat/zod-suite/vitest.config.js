// Runs zod's tests where npm installed them, on its built files, so that the adapter and the tests
// share one zod.

import { dirname, join } from 'node:path';

const ZOD = join(import.meta.dirname, 'node_modules/zod');

const builtFiles = {
  name: 'built-files',
  enforce: 'pre',
  resolveId(id, importer) {
    if (!id.startsWith('.') || !importer?.startsWith(join(ZOD, 'src'))) return null;
    const file = join(dirname(importer), id);
    return file.includes('/tests/') ? null : file.replace(join(ZOD, 'src'), ZOD);
  },
};

export default {
  plugins: [builtFiles],
  test: {
    include: ['node_modules/zod/src/**/*.test.ts'],
    exclude: [],
    setupFiles: ['./setup.js'],
    server: { deps: { inline: [/zod\/src\//] } },
    pool: 'threads',
    testTimeout: 60_000,
  },
};
