import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/run.ts';

const folders = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/dist`);

test.each(['dist', ...folders])('the code in %s is ASCII only', (folder) => {
  const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((file) =>
    /\.[cm]?js$/.test(file),
  );
  expect(files).not.toEqual([]);
  const isAscii = (file) => readFileSync(join(ROOT, folder, file)).every((byte) => byte < 0x80);
  expect(files.filter((file) => !isAscii(file))).toEqual([]);
});
