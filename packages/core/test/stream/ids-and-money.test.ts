import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { int64 } from '../../src/index.ts';
import { parseEvents, parseStream, stringifyStream } from '../../src/stream/index.ts';

const ID = '1874523698741256201';
const OPTIONS = { ids: true, money: ['amount'] };
const TEXT = `{"orderId":${ID},"parentId":0,"roleIds":[1,${ID}],"amount":10.50,"rate":0.5}`;
const ORDER = { orderId: ID, parentId: 0, roleIds: [1, ID], amount: '10.50', rate: 0.5 };

const all = (values) => Readable.from(values).toArray();
const written = async (values, options) => (await all(stringifyStream(values, options))).join('');

describe.each([
  ['whole', (text) => [text]],
  ['a character at a time', (text) => [...text]],
])('text that arrives %s', (_name, chunksOf) => {
  const read = (text, options) => all(parseStream(chunksOf(text), options));

  test('is read as lines, and written back the same', async () => {
    const text = `${TEXT}\n`.repeat(3);
    const orders = await read(text, OPTIONS);
    expect(orders).toEqual([ORDER, ORDER, ORDER]);
    expect(await written(orders, OPTIONS)).toBe(text);
  });

  test('is read under ids alone', async () => {
    const orders = await read(`${TEXT}\n${ID}\n${TEXT}\n`, { ids: true });
    expect(orders).toEqual([{ ...ORDER, amount: 10.5 }, ID, { ...ORDER, amount: 10.5 }]);
  });

  test("gives each line the root's name", async () => {
    expect(await read('1.50\n[2.0]\n3\n', { money: [''] })).toEqual(['1.50', ['2.0'], '3']);
  });

  test.each([
    ['orders.*', [{ amount: '1.50', rate: 1.5 }]],
    ['orders.*.*', ['1.50', 1.5]],
    ['amount', [['2.0', ['3.0'], { n: 4 }]]],
    ['amount.*', ['2.0', ['3.0'], { n: 4 }]],
    ['**.n', [4]],
  ])('names a match of %s by the last key of its path', async (select, expected) => {
    const text = '{"orders":[{"amount":1.50,"rate":1.50}],"amount":[2.0,[3.0],{"n":4.0}]}';
    expect(await read(text, { ...OPTIONS, select })).toEqual(expected);
  });

  test('starts fields at the match, where they and their null win', async () => {
    const text = '{"amount":[1.0,{"amount":2.50}]}';
    const fields = { '': null, amount: null };
    expect(await read(text, { ...OPTIONS, select: 'amount.*', fields })).toEqual([
      1,
      { amount: 2.5 },
    ]);
    const typed = { ...OPTIONS, select: 'amount', fields: { 0: int64() } };
    expect(await read(text, typed)).toEqual([[1n, { amount: '2.50' }]]);
  });

  test('is read as events', async () => {
    const events = await all(parseEvents(chunksOf(`data: ${TEXT}\n\ndata: ${ID}\n\n`), OPTIONS));
    expect(events.map(({ data }) => data)).toEqual([ORDER, ID]);
  });
});

test("stringifyStream writes an array, whose items have the root's name", async () => {
  expect(await written([ORDER], { ...OPTIONS, format: 'array' })).toBe(`[${TEXT}]`);
  expect(await written([ID], { ids: true, format: 'array' })).toBe(`["${ID}"]`);
  expect(await written([ID], { ids: { also: [''] }, format: 'array' })).toBe(`[${ID}]`);
});

test('stringifyStream refuses an id that was rounded, and says which', async () => {
  await expect(written([ORDER, { id: Number(ID) }], OPTIONS)).rejects.toMatchObject({
    code: 'already_rounded',
    path: [1, 'id'],
  });
});

test.each([{ ids: 'yes' }, { ids: { aslo: [] } }, { money: 'amount' }])(
  '%j is refused at set-up',
  (options) => {
    for (const open of [parseStream, parseEvents, stringifyStream])
      expect(() => open([], options)).toThrow(TypeError);
  },
);
