// What keeps the zod adapter safe from costly input, and from a release of zod that has moved on.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { createProject, installed, TARBALLS } from './project.ts';

const COSTLY = `
import { parse } from '@jsonum/core';
const { z } = await import(process.argv[2]);
const megabyteOf = (item) => '[' + Array(Math.floor(2 ** 20 / (item.length + 1))).fill(item) + ']';
const [bare, quoted] = [megabyteOf('1e9990'), megabyteOf('"1e9990"')];
const integers = z.array(z.jsonumInteger());
for (const [schema, input] of [
  [z.jsonum(z.array(z.bigint())), parse(bare)],
  [z.jsonumJson(z.array(z.bigint())), bare],
  [z.jsonumJson(integers), quoted],
  [integers, parse(bare)],
  [integers, parse(quoted)],
]) console.log(schema.safeParse(input).error.issues[0].params.code);
`;

let project;

beforeAll(async () => {
  project = await createProject('zod-guards', [TARBALLS.core, TARBALLS.zod, installed('zod')]);
  project.write('costly.js', COSTLY);
});

test.each(['@jsonum/zod', '@jsonum/zod/mini', '@jsonum/zod/v3'])(
  '%s refuses a megabyte of large exponents in a 256 MB heap',
  async (entry) => {
    const codes = await project.run(
      process.execPath,
      '--max-old-space-size=256',
      'costly.js',
      entry,
    );
    expect(codes).toBe('number_too_long\n'.repeat(5));
  },
);

test.each(['propValues', 'onattach', 'bag'])(
  'a zod 4 that has renamed %s is refused at load, by its version',
  async (name) => {
    const folder = join(project.folder, 'node_modules/zod/v4/core');
    for (const file of readdirSync(folder).filter((file) => file.endsWith('.js'))) {
      const source = readFileSync(join(folder, file), 'utf8');
      onTestFinished(() => writeFileSync(join(folder, file), source));
      writeFileSync(
        join(folder, file),
        source.replaceAll(new RegExp(`\\b${name}\\b`, 'g'), 'renamed'),
      );
    }
    const version = installed('zod').split('@')[1];
    project.write('load.js', "import '@jsonum/zod/mini';");
    await expect(project.run(process.execPath, 'load.js')).rejects.toThrow(
      `"${name}", which the zod with core version ${version} lacks`,
    );
  },
);
