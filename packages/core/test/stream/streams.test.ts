import { Readable } from 'node:stream';
import { decimal, int64, integer, JsonNumber, parse, stringify } from '@jsonum/core';
import { parseStream, stringifyStream } from '@jsonum/core/stream';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { describeValue, documents, nested, SEED } from '../support/helpers.ts';
import { runs } from '../support/runs.ts';

async function drain(iterable) {
  const values = [];
  try {
    for await (const value of iterable) values.push(value);
    return { values };
  } catch (error) {
    const { code, path, line, column, position, message } = error;
    return { values, error: { code, path, line, column, position, message } };
  }
}

function* chunks(input, size) {
  for (let at = 0; at < input.length; at += size) yield input.slice(at, at + size);
}

/** The outcome, after checking that it is the same for every way of cutting the input. */
async function read(input, options) {
  const whole = await drain(parseStream(input, options));
  for (const form of typeof input === 'string' ? [input, Buffer.from(input)] : [input]) {
    expect(await drain(parseStream(chunks(form, 1), options))).toEqual(whole);
    for (let at = 0; at <= Math.min(form.length, 100); at++) {
      expect(await drain(parseStream([form.slice(0, at), form.slice(at)], options))).toEqual(whole);
    }
  }
  return whole;
}

const BIG = 1262812349394000001n;
const RS = '\x1e';
const saying = (text) => expect.stringContaining(text);

describe('parseStream', () => {
  test.each([
    [`\uFEFF{"t":${BIG}}\r\n\r\n["é😀\\u00e9\\\\"]\n`, {}, [{ t: BIG }, ['é😀é\\']]],
    ['1 -2.5e3 true "a" null\t{\n"a":\n[]\n}\n12', {}, [1, -2500, true, 'a', null, { a: [] }, 12]],
    [' \n', {}, []],
    ['1,2 , {"a":1},\n[3]', { commas: true }, [1, 2, { a: 1 }, [3]]],
    ['NaN -Infinity', { allowNonFinite: true }, [NaN, -Infinity]],
    [
      '{"a":"x\\"","r\\u0065sults":[{"t":1},"é\\n",2,[]],"b":[0]}',
      { select: 'results.*' },
      [{ t: 1 }, 'é\n', 2, []],
    ],
    ['[{"t":1},{"t":"2"}]', { select: '*', fields: { t: int64() } }, [{ t: 1n }, { t: 2n }]],
    ['{"id":{"id":1},"x":[{"id":2}]}', { select: '**.id' }, [{ id: 1 }, 2]],
    ['12', { select: '' }, [12]],
    [`{"a":1}{"a":${BIG}}`, {}, [{ a: 1 }, { a: BIG }]],
    [
      '[1][]"a""b"1"c"-2[3]true{}null[]4',
      {},
      [[1], [], 'a', 'b', 1, 'c', -2, [3], true, {}, null, [], 4],
    ],
    ['{}{},1[2]', { commas: true }, [{}, {}, 1, [2]]],
    [`${RS}{"t":${BIG}}\n${RS}12\n${RS}true\n${RS}"a"\n`, {}, [{ t: BIG }, 12, true, 'a']],
    [`${RS}${RS}\n${RS} {\n"a":1\n}\r\n${RS}"b"${RS}null ${RS}[]`, {}, [{ a: 1 }, 'b', null, []]],
    [`{"type":1}${RS}{"type":6}${RS}`, {}, [{ type: 1 }, { type: 6 }]],
    [RS, {}, []],
    ['{"a":[1,2]}\n{"b":[3]}\n7\n"a"\n{"a":[4]}{"a":[5]}\n', { select: 'a.*' }, [1, 2, 4, 5]],
    ['[1,2],[3] , 4,\n[5]', { select: '*', commas: true }, [1, 2, 3, 5]],
    [`${RS}{"t":1}\n${RS}null\n${RS}{"t":2}\n`, { select: 't', fields: { '': int64() } }, [1n, 2n]],
    ['{"a":1}\n{"a":2}', { select: 'a', duplicateKeys: 'error' }, [1, 2]],
    ['1\n2\n[3]', { select: '' }, [1, 2, [3]]],
    [`["${'skipped'.repeat(9)}",[1234]]`, { select: '1', maxValueLength: 6 }, [[1234]]],
  ])('reads %j with %o', async (text, options, values) => {
    expect(await read(text, options)).toEqual({ values });
  });

  test.each(['\uFEFF', ''])('reads UTF-16 in both byte orders (%#)', async (mark) => {
    const bytes = Buffer.from(`${mark}"😀é"\r\n${BIG}`, 'utf16le');
    expect(await read(bytes)).toEqual({ values: ['😀é', BIG] });
    expect(await read(bytes.swap16())).toEqual({ values: ['😀é', BIG] });
  });

  test.each([
    ['1\n{"a":[1,', {}, [1], { code: 'syntax', line: 2, path: ['a', 1] }],
    [
      '1\n2\n{"a":oops}\n3\n',
      {},
      [1, 2],
      { code: 'syntax', line: 3, column: 6, position: 9, path: ['a'] },
    ],
    ['"a" "b', {}, ['a'], { code: 'syntax' }],
    ['1 "\\u12x"', {}, [1], { code: 'syntax', column: 8 }],
    ['[1\n2]\n3,4,5,6,7\n', {}, [], { code: 'syntax' }],
    ['[1\n2]\n3,"\x7f",4\n', {}, [], { code: 'syntax' }],
    ['[1\n2]\n3,"\\u007F",4\n', {}, [], { code: 'syntax' }],
    ['1 tru', {}, [1], { code: 'syntax' }],
    ['1 01', {}, [1], { code: 'syntax' }],
    ['1 2x', {}, [1], { code: 'syntax' }],
    ['1 😀', {}, [1], { code: 'syntax' }],
    ['12,50', {}, [], { message: saying('decimal comma') }],
    ['{},{}', {}, [{}], { message: saying('commas: true'), column: 3 }],
    ['12\n,50', {}, [12], { message: saying('commas: true'), line: 2 }],
    ['{}1-2', {}, [{}], { message: saying('white space between values'), column: 4 }],
    ['1true', {}, [], { message: saying('white space between values') }],
    ['truefalse', {}, [true], { message: saying('white space between values') }],
    ['{}}', {}, [{}], { code: 'syntax', column: 3 }],
    ['{"a":1}{"a":{"a":3}', {}, [{ a: 1 }], { code: 'syntax', column: 20, path: [] }],
    [`${RS}1\n${RS}12${RS}3\n`, {}, [1], { message: saying('may be cut off'), line: 2, column: 4 }],
    [`${RS}1\n${RS}12`, {}, [1], { message: saying('may be cut off') }],
    [`${RS}true${RS}1\n`, {}, [], { message: saying('may be cut off') }],
    [`${RS}null`, { select: 'a' }, [], { message: saying('may be cut off') }],
    [`12${RS}3\n`, {}, [], { message: saying('may be cut off') }],
    [`${RS}12[]\n`, {}, [], { code: 'syntax' }],
    [`${RS}truefalse\n`, {}, [], { code: 'syntax' }],
    [`${RS}"a"\n456\n${RS}7\n`, {}, ['a'], { message: saying('U+001E'), line: 2 }],
    [`${RS}1\n,2\n`, { commas: true }, [1], { message: saying('U+001E') }],
    [
      `${RS}[]\n${RS}{"a":"b${RS}{}\n`,
      {},
      [[]],
      { message: saying('record is cut off'), line: 2, path: ['a'] },
    ],
    [`${RS}[1,23${RS}[4]\n`, { select: '*' }, [1], { message: saying('record is cut off') }],
    [`1,${RS}2\n`, { commas: true }, [1], { code: 'syntax' }],
    ['1,,2', { commas: true }, [1], { code: 'syntax' }],
    ['1,', { commas: true }, [1], { code: 'syntax' }],
    ['[1,23', { select: '*' }, [1], { code: 'syntax' }],
    ['[1,02]', { select: '*' }, [1], { code: 'syntax' }],
    ['{"a":[1],"b":[1,]}', { select: 'a.*' }, [1], { code: 'syntax', path: ['b', 1] }],
    ['[1,2,3,?]', { maxValueLength: 4 }, [], { code: 'value_too_long' }],
    ['"abcdef\n', { maxValueLength: 4 }, [], { code: 'value_too_long' }],
    ['[1],[2]', { select: '*' }, [1], { message: saying('commas: true') }],
    ['[1],', { select: '*', commas: true }, [1], { code: 'syntax' }],
    ['[1]\n01\n[2]', { select: '*' }, [1], { message: saying('leading zeros'), line: 2 }],
    ['{"a":1}\n{"b":[0,?]}', { select: 'a' }, [1], { path: ['b', 1], line: 2, column: 9 }],
    [
      '{"r":[1]}\n{"r":[2,2.5]}',
      { select: 'r.*', fields: { '': int64() } },
      [1n, 2n],
      { code: 'not_an_integer', path: ['r', 1], line: 2, column: 9, position: 18 },
    ],
    ['', { select: '*' }, [], { code: 'syntax' }],
    [
      '{"r":[\n{"t":1}, {"t":1.5}]}',
      { select: 'r.*', fields: { t: int64() } },
      [{ t: 1n }],
      { code: 'not_an_integer', path: ['r', 1, 't'], line: 2, column: 15 },
    ],
    [
      '{"key":1}\n{"key":1,"key":2}',
      { duplicateKeys: 'error' },
      [{ key: 1 }],
      { code: 'duplicate_key', path: ['key'], line: 2, column: 10 },
    ],
    ['[[1],[[2]]]', { select: '*', maxDepth: 2 }, [[1]], { code: 'too_deep', path: [1, 0] }],
    [`1\n${nested(1001)}\n`, {}, [1], { code: 'too_deep', line: 2 }],
    [`1\n${'1'.repeat(99)}\n`, { maxNumberLength: 50 }, [1], { code: 'number_too_long', line: 2 }],
    ['[1234]\n[12345]\n', { maxValueLength: 6 }, [[1234]], { code: 'value_too_long', line: 2 }],
    [
      '["1234","12345"]',
      { select: '*', maxValueLength: 6 },
      ['1234'],
      { code: 'value_too_long', path: [1] },
    ],
    [
      Buffer.from('1\n{"a":"café"}\n2', 'latin1'),
      {},
      [1],
      { code: 'encoding', line: 2, column: 10, path: ['a'] },
    ],
    [Buffer.from('1\n"é').subarray(0, -1), {}, [1], { code: 'encoding', line: 2 }],
  ])('yields the good values of %j with %o, then throws', async (input, options, values, error) => {
    expect(await read(input, options)).toMatchObject({ values, error });
  });

  test('gives what parse gives, for any documents and any chunks', async () => {
    const property = fc.asyncProperty(
      fc.array(documents, { maxLength: 4 }),
      fc.integer({ min: 1, max: 40 }),
      async (texts, size) => {
        const expected = describeValue({ values: texts.map(parse) });
        expect(
          describeValue(await drain(parseStream(chunks(Buffer.from(texts.join('\n')), size)))),
        ).toBe(expected);
        expect(
          describeValue(await drain(parseStream(chunks(`[${texts}]`, size), { select: '*' }))),
        ).toBe(expected);
      },
    );
    await fc.assert(property, SEED);
  });

  test.each([
    ['nothing', (text) => text.trim(), ''],
    ['commas', (text) => text, ',', { commas: true }],
    ['record separators', (text) => `${RS}${text}\n`, ''],
  ])('reads any documents that %s separate', async (_name, frame, joint, options) => {
    const property = fc.asyncProperty(
      fc.array(documents, { minLength: 1, maxLength: 4 }),
      fc.integer({ min: 1, max: 200 }),
      async (texts, size) => {
        const wrapped = texts.map((text) => `{"a":${text}}`);
        const input = wrapped.map(frame).join(joint);
        for (const [select, values] of [
          [undefined, wrapped.map(parse)],
          ['a', texts.map(parse)],
        ]) {
          const outcome = await drain(parseStream(chunks(input, size), { ...options, select }));
          expect(describeValue(outcome)).toBe(describeValue({ values }));
        }
      },
    );
    await fc.assert(property, { ...SEED, numRuns: runs(100) });
  });

  test('gives the same values and errors for any jumble, wherever the chunks break', async () => {
    const pieces = [
      RS,
      RS,
      '\n',
      '\n',
      ' ',
      ',',
      '1',
      '0',
      '-',
      'true',
      '"a"',
      '"',
      '[2]',
      '[',
      ']',
    ];
    const property = fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 }),
      fc.record({
        select: fc.constantFrom(undefined, '', '*'),
        commas: fc.boolean(),
        maxValueLength: fc.constantFrom(undefined, 3),
      }),
      async (text, options) => {
        await read(text, options);
      },
    );
    await fc.assert(property, SEED);
  });

  test('reads one large value in tiny chunks', async () => {
    const long = 'a"\\'.repeat(40_000);
    const value = { [long]: [long, 10n ** 50_000n] };
    const options = { maxNumberLength: Infinity };
    expect(await drain(parseStream(chunks(stringify(value), 3), options))).toEqual({
      values: [value],
    });
  });

  test.each(['"', '{"', '['])('refuses an endless value that starts %s', async (start) => {
    function* endless() {
      yield start;
      for (;;) yield '1, '.repeat(100);
    }
    for (const select of [undefined, '']) {
      expect(
        (await drain(parseStream(endless(), { select, maxValueLength: 1000 }))).error.code,
      ).toBe('value_too_long');
    }
  });

  test.each([
    ['lines', '1e401\n'.repeat(101), {}, { path: [], line: 101 }],
    ['quoted lines', '"1e401"\n'.repeat(101), {}, { path: [], line: 101 }],
    ['items', `[${Array(101).fill('1e401')}]`, { select: '*' }, { path: [100], column: 602 }],
  ])('short %s share a budget for large exponents', async (_name, text, options, place) => {
    for (const size of [1, 50, text.length]) {
      const fields = { '': integer() };
      const { values, error } = await drain(
        parseStream(chunks(text, size), { ...options, fields }),
      );
      expect(values).toEqual(Array(100).fill(10n ** 401n));
      expect(error).toMatchObject({ code: 'number_too_long', ...place });
    }
  });

  test('a long feed never runs out of that budget', async () => {
    const text = `${'1e401'.padEnd(700)}\n`.repeat(300);
    expect(await drain(parseStream(chunks(text, 999), { fields: { '': integer() } }))).toEqual({
      values: Array(300).fill(10n ** 401n),
    });
  });

  test('lines that are parsed together keep the spelling of decimals', async () => {
    const net = (text) => ({ net: new JsonNumber(text) });
    expect(await read('{"net":10.50}\n{"net":1E3}\n', { fields: { net: decimal() } })).toEqual({
      values: [net('10.50'), net('1E3')],
    });
  });

  test('refuses jsonc, which it cannot honour', async () => {
    expect(() => parseStream('[1]', { jsonc: true })).toThrow(/cannot read comments.*parse/);
    expect(await read('[1]', { jsonc: false })).toEqual({ values: [[1]] });
  });

  test('checks its arguments at once', async () => {
    expect(() => parseStream([], { selct: '*' })).toThrow(/selct/);
    expect(() => parseStream(null)).toThrow(/Expected a stream.*found null/);
    await expect(parseStream([{}]).next()).rejects.toThrow(/chunk of text or bytes/);
  });
});

describe('stringifyStream', () => {
  const write = async (values, options) =>
    (await drain(stringifyStream(values, options))).values.join('');

  test('writes a line for each value, whatever the space', async () => {
    expect(await write([{ t: BIG }, undefined, Promise.resolve('\n')], { space: 2 })).toBe(
      `{"t":${BIG}}\nnull\n"\\n"\n`,
    );
  });

  test.each([[[]], [[BIG]], [[{ a: [BIG] }, undefined, []]]])(
    'writes the array %o as stringify does',
    async (values) => {
      for (const space of [0, 2]) {
        expect(
          await write(Readable.from(values.map((value) => value ?? (() => {}))), {
            format: 'array',
            space,
          }),
        ).toBe(stringify(values, { space }));
      }
    },
  );

  test('names the value that fails, and does not close the array', async () => {
    const outcome = await drain(
      stringifyStream([{ t: 1 }, { t: 1.5 }], { format: 'array', fields: { t: int64() } }),
    );
    expect(outcome).toMatchObject({
      values: ['[{"t":1}'],
      error: { code: 'not_an_integer', path: [1, 't'] },
    });
  });
});

describe.each([parseStream, stringifyStream])('the source of $name', (stream) => {
  /** Each gives one line, then stalls, and can say whether it was released. */
  const sources = {
    'a Node stream'() {
      const source = new Readable({ objectMode: true, read() {} });
      source.push('1\n');
      return [source, () => source.destroyed];
    },
    'a web stream'() {
      const cancel = vi.fn();
      const source = new ReadableStream({
        start: (controller) => controller.enqueue('1\n'),
        cancel,
      });
      return [source, () => cancel.mock.calls.length === 1 && !source.locked];
    },
    'an async iterator'() {
      const next = vi.fn(() => new Promise(() => {})).mockResolvedValueOnce({ value: '1\n' });
      const iterator = { next, return: vi.fn() };
      return [
        { [Symbol.asyncIterator]: () => iterator },
        () => iterator.return.mock.calls.length === 1,
      ];
    },
  };

  describe.each(Object.entries(sources))('%s', (_name, open) => {
    test.each([0, 1])('is released on leaving after %i values', async (count) => {
      const [source, isReleased] = open();
      const iterator = stream(source);
      if (count) await iterator.next();
      await iterator.return();
      expect(isReleased()).toBe(true);
      expect((await iterator.next()).done).toBe(true);
    });

    test.each(['before', 'between reads', 'during a read'])(
      'is released by an abort %s',
      async (when) => {
        const [source, isReleased] = open();
        const controller = new AbortController();
        const reason = new Error('stop');
        if (when === 'before') controller.abort(reason);
        const iterator = stream(source, { signal: controller.signal });
        if (when !== 'before') await iterator.next();
        const waiting = when === 'during a read' ? iterator.next() : undefined;
        controller.abort(reason);
        expect(isReleased()).toBe(true);
        await expect(waiting ?? iterator.next()).rejects.toBe(reason);
      },
    );
  });

  test('is pulled only on demand, in order even for overlapping calls', async () => {
    let pulled = 0;
    function* source() {
      for (;;) yield `${++pulled}\n`;
    }
    const iterator = stream(source());
    const results = await Promise.all([iterator.next(), iterator.next(), iterator.next()]);
    expect(results.map(({ value }) => /\d/.exec(value)[0])).toEqual(['1', '2', '3']);
    expect(pulled).toBe(3);
  });

  test('passes its own failure on', async () => {
    async function* source() {
      yield '1\n';
      throw new Error('broken');
    }
    const { values, error } = await drain(stream(source()));
    expect([values.length, error.message]).toEqual([1, 'broken']);
  });
});

test('invalid input releases the source', async () => {
  const source = Readable.from(['1 ? ', '2']);
  expect((await drain(parseStream(source))).error.code).toBe('syntax');
  expect(source.destroyed).toBe(true);
});
