import { Readable } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { int64, integer, JsonNumber, parse } from '../../src/index.ts';
import { parseEvents } from '../../src/stream/index.ts';
import { nested, SEED, thrown } from '../support/helpers.ts';

const id = 512281913614499841n;

/** The events, followed by the error that ended them, if any. */
async function read(source, options) {
  const results = [];
  try {
    for await (const event of parseEvents(source, options)) results.push(event);
  } catch (error) {
    results.push(error);
  }
  return results;
}

const summary = async (source, options) =>
  (await read(source, options)).map((item) => item.code ?? `${item.event}|${item.id}|${item.text}`);

test('gives exact data, and the text of what is not JSON', async () => {
  const text = `{"id":${id},\n"total":0.10000000000000001}`;
  const stream = `event: order\nid: 7\ndata: ${text.replace('\n', '\ndata: ')}\n\ndata: [DONE]\n\n`;
  expect(await read(stream)).toStrictEqual([
    { event: 'order', id: '7', data: { id, total: new JsonNumber('0.10000000000000001') }, text },
    { event: 'message', id: '7', data: undefined, text: '[DONE]' },
  ]);
});

test.each([
  ['one space is dropped', 'data:a\n\ndata:  b: c \n\n', ['message||a', 'message|| b: c ']],
  [
    'any line end will do',
    'data:a\rdata:b\r\ndata:c\n\rdata:d\r\r',
    ['message||a\nb\nc', 'message||d'],
  ],
  ['data may be empty', 'data\n\ndata\ndata:\n\n', ['message||', 'message||\n']],
  [
    'other lines are ignored',
    ': a\nretry: 5\nData: b\ndata :c\n data:d\ndata:e\n\n',
    ['message||e'],
  ],
  ['an event needs data', 'event:a\nid:1\n\n\ndata:b\n\n', ['message|1|b']],
  ['the last type wins', 'event:a\ndata:1\nevent:b\n\nevent\ndata:2\n\n', ['b||1', 'message||2']],
  ['an id can be cleared', 'id:1\ndata:a\n\nid\ndata:b\n\n', ['message|1|a', 'message||b']],
  ['an id with NUL is ignored', 'id:1\nid:2\0\ndata:a\n\n', ['message|1|a']],
  ['an unfinished event is dropped', 'data:a\n\ndata:b\n', ['message||a']],
  ['one byte-order mark is dropped', '\uFEFFdata:a\n\n\uFEFFdata:b\n\n', ['message||a']],
  ['a second mark is not', '\uFEFF\uFEFFdata:a\n\n', []],
])('by the standard, %s', async (_rule, stream, expected) => {
  expect(await summary(stream)).toEqual(expected);
  expect(await summary(Buffer.from(stream))).toEqual(expected);
});

test('reads bytes as UTF-8 whatever they are', async () => {
  expect(await summary(Buffer.from('data:caf\xe9\n\n', 'latin1'))).toEqual(['message||caf\uFFFD']);
  expect(await summary(Buffer.from('\uFEFFdata:a\n\n', 'utf16le'))).toEqual([]);
});

test('gives the same wherever the chunks break', async () => {
  const parts = [
    ...['\n', '\n\n', '\r', '\r\n', '\r\n\r\n', '\ndata:', '\ndata: ', '\nid:', '\nevent: ', ':'],
    ...[`${id}`, '[1.0]', 'é', '😀', '\uFEFF', '\0', ' '],
    ...[[0xf0, 0x9f], [0xff], [0x80]],
  ].map((part) => Buffer.from(part));
  const streams = fc.array(fc.constantFrom(...parts), { size: 'medium' }).map(Buffer.concat);
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  let events = 0;
  await fc.assert(
    fc.asyncProperty(streams, sizes, fc.constantFrom(20, 1000), async (bytes, sizes, limit) => {
      const chunks = [];
      for (let at = 0; at < bytes.length; at += chunks.at(-2).length)
        chunks.push(
          bytes.subarray(at, at + sizes[(chunks.length / 2) % sizes.length]),
          Buffer.of(),
        );
      const options = { maxValueLength: limit };
      const whole = await read(bytes.toString(), options);
      expect(await read(chunks, options)).toStrictEqual(whole);
      expect(await read(bytes.toString().split(''), options)).toStrictEqual(whole);
      events += whole.length;
    }),
    SEED,
  );
  expect(events).toBeGreaterThan(SEED.numRuns);
});

describe('the options of parse', () => {
  test("apply to each event's data", async () => {
    const options = { fields: { n: int64() }, jsonc: true };
    const [first, second, error] = await read(
      'data:{"n":1,} // one\n\ndata:{"n":1.5} and so on\n\ndata:{"n":1.5,}\n\n',
      options,
    );
    expect([first.data, second.data]).toStrictEqual([{ n: 1n }, undefined]);
    expect(error).toMatchObject({ code: 'not_an_integer', path: ['n'] });
  });

  test.each([
    ['too_deep', nested(1001), {}],
    ['number_too_long', '1234', { maxNumberLength: 3 }],
    ['duplicate_key', '{"a":1,"a":2}', { duplicateKeys: 'error' }],
    ['syntax', '1', { reviver: () => parse('{') }],
  ])('give the error %s only where the text is JSON', async (code, text, options) => {
    expect(await summary(`data:${text}!\n\ndata:${text}\n\n`, options)).toEqual([
      `message||${text}!`,
      code,
    ]);
  });

  test('decide what is JSON', async () => {
    const texts = [' true', 'false', 'null', '-1', '"a"', 'NaN', 'Infinity', '/**/1', 'truly', ''];
    const stream = texts.map((text) => `data: ${text}\n\n`).join('');
    const dataOf = async (options) => (await read(stream, options)).map(({ data }) => data);
    const standard = [true, false, null, -1, 'a'];
    expect(await dataOf()).toEqual([...standard, ...Array(5)]);
    const lenient = await dataOf({ allowNonFinite: true, jsonc: true });
    expect(lenient).toEqual([...standard, NaN, Infinity, 1, undefined, undefined]);
  });

  test.each(['1e999', '"1e999"'])('count %s across the events of one stretch', async (literal) => {
    const burst = `data:[${literal}]\n\n`.repeat(100);
    const stream = `${burst}data:${'x'.repeat(65_536)}\n\n${burst}${burst}`;
    const results = await read(stream, { fields: { 0: integer() } });
    expect(results).toHaveLength(202);
    expect(results.at(-1).code).toBe('number_too_long');
  });

  test('are checked at once, as is the source', () => {
    expect(thrown(() => parseEvents('', { select: 'a' })).message).toMatch(
      'Unknown option "select"',
    );
    expect(thrown(() => parseEvents(null)).message).toMatch('Expected a stream');
  });
});

describe('maxValueLength', () => {
  const options = { maxValueLength: 5 };

  test('counts the text of one event, and no comment', async () => {
    const stream = `:${'x'.repeat(50)}data:x\ndata: ab\ndata: cd\n\ndata: ab\ndata: cde\n\n`;
    expect(await summary([...stream], options)).toEqual(['message||ab\ncd', 'value_too_long']);
  });

  test.each([
    ['data:', 'x'],
    ['id:', 'x'],
    ['event:', 'x'],
    ['', 'data\n'],
  ])('ends %j followed by %j without end', async (first, more) => {
    function* endless() {
      yield first;
      for (;;) yield more;
    }
    expect(await summary(endless(), options)).toEqual(['value_too_long']);
  });
});

describe('the source', () => {
  function openStream() {
    const cancel = vi.fn();
    const start = (controller) => controller.enqueue('data:1\r\r');
    return { cancel, stream: new ReadableStream({ start, cancel }) };
  }

  test('need not end for an event to come, and is released with the loop', async () => {
    const { stream, cancel } = openStream();
    const events = parseEvents(stream);
    expect((await events.next()).value.data).toBe(1);
    await events.return();
    expect(cancel).toHaveBeenCalledOnce();
  });

  test('is released by an abort', async () => {
    const { stream, cancel } = openStream();
    const controller = new AbortController();
    const events = parseEvents(stream, { signal: controller.signal });
    await events.next();
    const waiting = events.next();
    controller.abort(new Error('Enough'));
    await expect(waiting).rejects.toThrow('Enough');
    expect(cancel).toHaveBeenCalledOnce();
  });

  test('may be a Node stream', async () => {
    expect(await summary(Readable.from(['data:', 'a\n\n']))).toEqual(['message||a']);
  });
});
