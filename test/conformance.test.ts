// JSONTestSuite (Nicolas Seriot) and nativejson-benchmark (Milo Yip), both MIT. They are not part
// of the repository, and are looked for beside it.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JsonLimitError, JsonSyntaxError, parse, stringify } from '@jsonum/core';
import { parseStream } from '@jsonum/core/stream';
import { audit, minify, tokens, validate } from '@jsonum/core/text';
import { describe, expect, test } from 'vitest';
import { collect, ROOT } from './support/run.ts';

/** These change no result, but keep `parse` and `stringify` off their fast paths. */
const GENERAL = { integers: BigInt, numberClasses: [] };
const AS_NATIVE = { integers: 'number', decimals: 'number' };

function suite(name, define) {
  const folder = join(ROOT, '../shared/data', name);
  if (!existsSync(folder)) {
    console.warn(`Skipped the ${name} files: they are absent.`);
    test.skip(`the ${name} files`);
    return;
  }
  const files = (prefix) =>
    readdirSync(folder)
      .filter((file) => file.startsWith(prefix) && file.endsWith('.json'))
      .map((file) => [file, readFileSync(join(folder, file))]);
  describe(`the ${name} files`, () => define(files));
}

/** A stream may hold several documents, which is more than these files may. */
async function onlyOne(values) {
  if ((await collect(values)).length > 1) throw new JsonSyntaxError('syntax', 'Several documents');
}

const readers = [
  (bytes) => parse(bytes),
  (bytes) => parse(bytes, { keep: 'all' }),
  (bytes) => [...tokens(bytes)],
  (bytes) => onlyOne(parseStream([bytes], { select: '' })),
  (bytes) =>
    onlyOne(
      parseStream(
        Array.from(bytes, (byte) => Uint8Array.of(byte)),
        { select: '' },
      ),
    ),
  (bytes) => {
    const error = validate(bytes);
    if (error) throw error;
  },
];

/** What the readers made of the bytes: one verdict, if they agree. */
async function verdicts(bytes) {
  const results = await Promise.allSettled(readers.map(async (read) => read(bytes)));
  const isRefusal = (error) => error instanceof JsonSyntaxError || error instanceof JsonLimitError;
  return [
    ...new Set(
      results.map(({ reason }) =>
        reason === undefined ? 'read' : isRefusal(reason) ? 'refused' : reason,
      ),
    ),
  ];
}

suite('conformance', (files) => {
  test.each(files('y_'))('%s is read', async (_name, bytes) => {
    expect(await verdicts(bytes)).toEqual(['read']);
    const native = JSON.parse(bytes.toString());
    expect(parse(bytes, AS_NATIVE)).toStrictEqual(native);
    expect(await collect(parseStream([bytes], AS_NATIVE))).toStrictEqual([native]);
  });

  test.each(files('n_'))('%s is refused', async (_name, bytes) => {
    expect(await verdicts(bytes)).toEqual(['refused']);
  });

  test.each(files('i_'))('%s is read or refused, by every reader alike', async (_name, bytes) => {
    expect([['read'], ['refused']]).toContainEqual(await verdicts(bytes));
  });
});

suite('roundtrip', (files) => {
  test.each(files(''))('%s returns byte for byte', (_name, bytes) => {
    expect(stringify(parse(bytes, { keep: 'spelling' }))).toBe(bytes.toString());
  });
});

suite('corpus', (files) => {
  test.each(files(''))('%s is the same on both paths, and keeps its numbers', (_name, bytes) => {
    const text = stringify(parse(bytes));
    expect(stringify(parse(bytes, GENERAL), GENERAL) === text).toBe(true);
    expect(JSON.stringify(JSON.parse(text)) === JSON.stringify(JSON.parse(bytes.toString()))).toBe(
      true,
    );
    expect(
      audit(text)
        .map((found) => found.text)
        .join() ===
        audit(minify(bytes))
          .map((found) => found.text)
          .join(),
    ).toBe(true);
  });
});
