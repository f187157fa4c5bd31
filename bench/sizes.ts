import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import type { Row } from './rows.ts';

const PROGRAMS = {
  '`parse` with `stringify`': "export { parse, stringify } from '@jsonum/core'",
  '`jsonumAxios` alone': "export { jsonumAxios } from '@jsonum/axios'",
};

export function sizeRows(): Row[] {
  return Object.entries(PROGRAMS).map(([name, program]) => ({
    table: 'Minified by esbuild and gzipped',
    name,
    measure: () => ({ Size: `${(bundledBytes(program) / 1000).toFixed(1)} kB` }),
  }));
}

function bundledBytes(contents: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['axios'],
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
}
