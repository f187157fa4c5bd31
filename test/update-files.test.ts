// The public data beside the repository; CONTRIBUTING.md credits it.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@jsonum/core';
import { set, update, validate } from '@jsonum/core/text';
import { expect, test } from 'vitest';
import { ROOT } from './support/run.ts';

const DATA = join(ROOT, '../shared/data');
const isPresent = existsSync(DATA);
if (!isPresent) console.warn('Skipped the files for update: they are absent.');

function decode(bytes) {
  const isBigEndian = bytes[0] === 0 || bytes[0] === 0xfe;
  const encoding = isBigEndian
    ? 'utf-16be'
    : bytes[1] === 0 || bytes[0] === 0xff
      ? 'utf-16le'
      : 'utf-8';
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}

test.skipIf(!isPresent).each(['conformance', 'roundtrip', 'corpus', 'openapi'])(
  'every valid file in %s comes back unchanged',
  (folder) => {
    const files = readdirSync(join(DATA, folder))
      .map((name) => ({ name, bytes: readFileSync(join(DATA, folder, name)) }))
      .filter(({ bytes }) => !validate(bytes));
    const changesOf = (bytes) => [() => {}, parse(bytes, { decimals: 'number' })];
    const changed = files.filter(({ bytes }) =>
      changesOf(bytes).some((change) => update(bytes, change) !== decode(bytes)),
    );
    expect(files.length).toBeGreaterThan(1);
    expect(changed.map(({ name }) => name)).toEqual([]);
  },
  60_000,
);

test.skipIf(!isPresent)('tweets read by JSON.parse keep their ids, edited and reversed', () => {
  const text = readFileSync(join(DATA, 'corpus/twitter.json'), 'utf8');
  const [native, exact] = [JSON.parse(text), parse(text)];
  native.statuses[5].user.name = 'x';
  expect(update(text, native) === set(text, 'statuses.5.user.name', 'x')).toBe(true);

  exact.statuses[5].user.name = 'x';
  for (const { statuses } of [native, exact])
    for (const status of statuses.reverse()) status.retweet_count++;
  const result = update(text, native);
  expect(parse(result)).toEqual(exact);
  expect(update(text, () => exact) === result).toBe(true);
});
