// Files as editors, Windows and spreadsheets save them.

import { parse } from '@jsonum/core';
import { parseStream } from '@jsonum/core/stream';
import { get, validate } from '@jsonum/core/text';
import { describe, expect, test } from 'vitest';
import { collect } from './support/run.ts';

const RECORD = { id: 512281913614499841n, name: 'Zoë 東京 مرحبا 😀', price: 12.5 };
const LINE = '{"id": 512281913614499841, "name": "Zoë 東京 مرحبا 😀", "price": 12.50}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['text with a mark', (text) => `\uFEFF${text}`],
  ['UTF-16LE with a mark', (text) => utf16(`\uFEFF${text}`)],
  ['UTF-16BE with a mark', (text) => utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16LE without one', utf16],
])('%s reads as the clean file does, with any line ends', async (_name, save) => {
  for (const end of ['\n', '\r\n', '\r', '\r\n\r\n', ' \n\t\n']) {
    const document = save(`${end}${LINE.replaceAll(', ', `,${end}`)}${end}`);
    expect(parse(document)).toEqual(RECORD);
    expect(get(document, 'name')).toBe(RECORD.name);
    for (const last of ['', end]) {
      expect(await collect(parseStream([save(`${LINE}${end}${LINE}${last}`)]))).toEqual([
        RECORD,
        RECORD,
      ]);
    }
  }
});

describe.each([
  ['Windows-1252', Buffer.from('\n{"name": "Zo\xeb \x80"}', 'latin1')],
  ['comments', '\n{"a": 1 // one\n}'],
  ['comments', '\n# export\n{}'],
  ['trailing comma', '\n{"a": [1, 2,]}'],
  ['decimal comma', '\n{"price": 12,50}'],
  ['decimal comma', '\n{"price": 1.234,50}'],
  ['curly quotes', '\n{“a”: 1}'],
  ['single quotes', "\n{'a': 1}"],
])('%s', (cause, content) => {
  const named = { line: 2, message: expect.stringContaining(cause) };

  test('is named by parse, validate and the stream', async () => {
    expect(() => parse(content)).toThrow(cause);
    expect(validate(content)).toMatchObject(named);
    await expect(collect(parseStream([content]))).rejects.toMatchObject(named);
  });
});
