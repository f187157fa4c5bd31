import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quoterByExchange } from '../../src/adapter/quoting.ts';
import { decimal, float, int32, int64, integer, parse, uint64 } from '../../src/index.ts';
import { fromJsonSchema } from '../../src/schema/index.ts';
import { documents, nested, SEED, thrown } from '../support/helpers.ts';

const ID = '512281913614499841';
const LONG = '3.3333333333333333';
const [DOCUMENT, LINES, EVENTS] = ['application/json', 'application/x-ndjson', 'text/event-stream'];
const [RECORDS, UNKNOWN] = ['application/json-seq', '*/*'];
const RESPONSE = { method: 'GET', url: '/', status: 200 };
const REQUEST = { method: 'PUT', url: '/' };

const quote = (text, options, type = DOCUMENT) =>
  quoterByExchange(options)(RESPONSE, type).convertText(text);
const unquote = (text, fields, type = DOCUMENT) =>
  quoterByExchange({ fields })(REQUEST, type).convertText(text);

/** What comes out for these chunks, and the error that ends it, if any. */
async function streamed(chunks, type, options) {
  const pieces = [];
  try {
    for await (const piece of quoterByExchange(options)(RESPONSE, type).convertStream(chunks))
      pieces.push(piece);
    return { bytes: Buffer.concat(pieces) };
  } catch (error) {
    return { bytes: Buffer.concat(pieces), error: error.message };
  }
}

/** Fields that match nothing, and so only choose the general path. */
const GENERAL = { fields: { absent: int64() } };

describe('a response with no types', () => {
  test.each([
    [`{ "id" : ${ID},\n"n":9007199254740991 }`, `{ "id" : "${ID}",\n"n":9007199254740991 }`],
    [`[-${ID},${LONG},1e400,1E-400]`, `["-${ID}","${LONG}","1e400","1E-400"]`],
    [ID, `"${ID}"`],
    [`\uFEFF[${ID}]`, `\uFEFF["${ID}"]`],
    [`["\\\\",${ID},"\\"${ID}"]`, `["\\\\","${ID}","\\"${ID}"]`],
    [`["${'\\n'.repeat(20_000)}",${ID}]`, `["${'\\n'.repeat(20_000)}","${ID}"]`],
    [`[${'"",1,'.repeat(2000)}${ID}]`, `[${'"",1,'.repeat(2000)}"${ID}"]`],
    ['[10.50,1.0,-0,1e21,0.30000000000000004]', '[10.50,1.0,-0,1e21,0.30000000000000004]'],
  ])('quotes what parse keeps, in text %$', (text, expected) => {
    expect(quote(text)).toBe(expected);
    expect(quote(text, GENERAL)).toBe(expected);
  });

  test.each([{}, { decimals: 'number' }])(
    'gives what parse gives as strings, with %j',
    (options) => {
      fc.assert(
        fc.property(documents, (text) => {
          const quoted = quote(text, options);
          const expected = parse(text, { integers: 'string', decimals: 'string', ...options });
          expect(JSON.stringify(JSON.parse(quoted))).toBe(JSON.stringify(expected));
          expect(quoted.replaceAll('"', '')).toBe(text.replaceAll('"', ''));
          expect(quote(text, { ...options, ...GENERAL })).toBe(quoted);
        }),
        SEED,
      );
    },
  );
});

describe('text that is not JSON', () => {
  test.each([
    '',
    `{${ID}:1}`,
    `[0${ID}]`,
    `[${ID},]`,
    `[${ID}`,
    `${ID} ${ID}`,
    `[${ID},"\n"]`,
    `[${ID},"a`,
    `\uFEFF\uFEFF${ID}`,
    `${'1'.repeat(20_000)} and so on`,
    '['.repeat(2000),
    '{"id":1.5} and so on',
  ])('passes untouched: text %$', (text) => {
    expect(quote(text)).toBe(text);
    expect(quote(text, { fields: { id: int64() } })).toBe(text);
    expect(unquote(text, { '**': int64() })).toBe(text);
  });

  test('is told from JSON as the engine tells it, after any one change', () => {
    const changes = fc.constantFrom('', ...'"\\,:[]{}-.e0 \n');
    fc.assert(
      fc.property(documents, fc.nat(), changes, (valid, place, change) => {
        const at = place % valid.length;
        const text = valid.slice(0, at) + change + valid.slice(at + 1);
        expect(quote(text)).toBe(quote(text, GENERAL));
        try {
          JSON.parse(text);
        } catch {
          return quote(text) === text;
        }
      }),
      SEED,
    );
  });
});

describe('types', () => {
  const cents = { name: 'cents', decode: (input) => Number(input) / 100, encode: (n) => n * 100 };
  const time = { name: 'time', decode: (input) => new Date(Number(input)), encode: (d) => +d };

  test.each([
    ['int64', int64(), '3', '"3"', '3'],
    ['uint64', uint64(), '"3"', '"3"', '3'],
    ['integer', integer(), '1e3', '"1e3"', '1000'],
    ['decimal', decimal(), '10.50', '"10.50"', '10.50'],
    ['a quoted int64', int64({ quoted: true }), '3', '"3"', '"3"'],
    ['a bare int64', int64({ accept: 'bare' }), ID, `"${ID}"`, ID],
    ['int64 as a string', int64({ as: 'string' }), '3', '"3"', '3'],
    ['int64 as a number', int64({ as: 'number' }), '3', '3', '3'],
    ['int32', int32(), '"3"', '3', '3'],
    ['float', float(), '2', '2', '2.0'],
    ['a long float', float(), LONG, LONG, `${10 / 3}`],
    ['a quoted float', float({ quoted: true }), '"2.5"', '2.5', '"2.5"'],
    ['NaN', float(), '"NaN"', '"NaN"', '"NaN"'],
    ['null', int64(), 'null', 'null', 'null'],
    ['a custom type of numbers', cents, '250', '250', '250'],
    ['a custom type of objects', time, '1700000000000', '"1700000000000"', '1700000000000'],
  ])('%s goes to the client and back', (_name, type, received, held, sent) => {
    const fields = { 'a.*': type };
    expect(quote(`{"a": [${received}], "b":${ID}}`, { fields })).toBe(
      `{"a": [${held}], "b":"${ID}"}`,
    );
    expect(unquote(`{"a": [${held}], "b":["${ID}",${ID},1.0]}`, fields)).toBe(
      `{"a": [${sent}], "b":["${ID}",${ID},1.0]}`,
    );
  });

  test.each([
    ['1.5', int64(), 'not_an_integer'],
    ['"abc"', decimal(), 'not_a_number'],
    ['{}', decimal(), 'not_a_number'],
    ['"9223372036854775808"', int64(), 'out_of_range'],
    [ID, int64({ as: 'number' }), 'inexact'],
  ])('%s is an error that says where, in both directions', (value, type, code) => {
    const [text, fields] = [`{"a":\n[${value}]}`, { 'a.*': type }];
    const expected = { name: 'JsonNumberError', code, path: ['a', 0], line: 2, column: 2 };
    expect(thrown(() => quote(text, { fields }))).toMatchObject(expected);
    expect(thrown(() => unquote(text, fields))).toMatchObject(expected);
  });

  test("give way in an error's body, where a value does not fit", () => {
    const quoter = quoterByExchange({ fields: { '*': int64(), 'a.0': int32() } });
    const { convertText } = quoter({ ...RESPONSE, status: 400 }, DOCUMENT);
    expect(convertText(`{"a":[${ID}],"b":7,"c":"required","d":1.5}`)).toBe(
      `{"a":["${ID}"],"b":"7","c":"required","d":1.5}`,
    );
  });

  test('pass over what parse passes over', () => {
    const fields = fromJsonSchema({ items: { type: 'integer', format: 'int64' } });
    expect(quote(`[1,1.5,${LONG},"a"]`, { fields })).toBe(`["1",1.5,"${LONG}","a"]`);
    expect(unquote('{"id":{"id":"7"},"b":{"id":"a"}}', { '**.id': int64() })).toBe(
      '{"id":{"id":7},"b":{"id":"a"}}',
    );
  });

  test("win over decimals: 'number'", () => {
    const options = { decimals: 'number', fields: { 0: decimal() } };
    expect(quote(`[${LONG},${LONG},${ID}]`, options)).toBe(`["${LONG}",${LONG},"${ID}"]`);
  });
});

describe('limits', () => {
  test.each([
    [nested(1001), {}, 'too_deep'],
    ['["]",["]",[]]]', { maxDepth: 2 }, 'too_deep'],
    ['1'.repeat(10_001), {}, 'number_too_long'],
    ['[1234]', { maxNumberLength: 3 }, 'number_too_long'],
  ])('refuse text %$', (text, options, code) => {
    expect(thrown(() => quote(text, options))).toMatchObject({ name: 'JsonLimitError', code });
  });

  test('allow what is just within them', () => {
    expect(quote(nested(1000, `"[",${ID}`))).toBe(nested(1000, `"[","${ID}"`));
    expect(quote(`${ID}\n`, { maxValueLength: 18 }, LINES)).toBe(`"${ID}"\n`);
  });

  test.each([
    [DOCUMENT, `[${Array(101).fill('1e999')}]`],
    [LINES, '[1e999]\n'.repeat(101)],
    [EVENTS, 'data: [1e999]\n\n'.repeat(101)],
  ])('count large exponents across the pieces of %s', (type, text) => {
    const fields = { '*': integer() };
    expect(thrown(() => quote(text, { fields }, type)).code).toBe('number_too_long');
    expect(thrown(() => unquote(text, fields, type)).code).toBe('number_too_long');
  });

  test.each([
    [LINES, '1\n', 'x', 'A line'],
    [RECORDS, '\x1e1\n', '[\n', 'A record'],
    [EVENTS, ': hello\n', 'x', 'An event'],
    [EVENTS, ': hello\n', 'data\n', 'An event'],
  ])(
    'end a piece of %s that never ends, after what came before',
    async (type, first, more, what) => {
      function* endless() {
        yield first;
        for (;;) yield more;
      }
      expect(await streamed(endless(), type, { maxValueLength: 50 })).toEqual({
        bytes: Buffer.from(first),
        error: `${what} is longer than 50 characters; raise maxValueLength to allow it`,
      });
    },
  );
});

describe('bodies', () => {
  test.each([
    ['Application/JSON; charset=utf-8', true],
    ['application/json, application/json', true],
    ['application/problem+json', true],
    ['text/json', true],
    ['application/x-amz-json-1.1', true],
    ['application/geo+json-seq', false],
    ['application/jsonl', false],
    ['application/stream+json', false],
    ['text/event-stream;charset=UTF-8', false],
    ['text/plain; note=application/json', undefined],
    ['application/jsonp', undefined],
    ['', undefined],
  ])('of the type %j are one document: %s', (type, expected) => {
    expect(quoterByExchange()(RESPONSE, type)?.isOneDocument).toBe(expected);
  });

  // `<` and `>` stand where quotes are to go.
  const SAMPLES = [
    [DOCUMENT, `\uFEFF{"é😀":\r\n<${ID}>,"\uFFFD":"§"}`],
    [DOCUMENT, `{"é😀":${ID},§`],
    [LINES, `\uFEFF<${ID}>\r\n\n{"§é":<${LONG}>}\nnot ${ID}§\n\uFEFF${ID}\n[\r<${ID}>]`],
    [RECORDS, `\x1e<${ID}>\n\x1e{\r\n"}\\"§":\n[<${ID}>]\n}\n\x1e[${ID},\n\x1e[<${ID}>]`],
    [UNKNOWN, `\uFEFF \n{"a":\n<${ID}>}\n[<${ID}>]`],
    [UNKNOWN, `<${ID}>`],
    [UNKNOWN, ` § and\n${ID}\n`],
    [
      EVENTS,
      `\uFEFFdata:<${ID}>\n\n: ${ID}\nid: ${ID}\r\ndata: {"a":\r\n:§\rdata\ndata:  <${ID}>}\r\nevent: é\r\n\r\n` +
        `data: ${ID}\ndata: ${ID}\r\rdata: [DONE]\n\ndatum: ${ID}\n\ndata: ["§",<${ID}>]`,
    ],
  ];
  const INVALID = Buffer.from([0xe9, 0x20, 0xf0, 0x9f, 0x20, 0xc3, 0xa9, 0xff]);
  const bytesOf = (text) =>
    Buffer.concat(text.split(/(§)/).map((part) => (part === '§' ? INVALID : Buffer.from(part))));

  test.each(SAMPLES)('of %s keep every other byte, wherever chunks break', async (type, sample) => {
    const [text, quoted] = [sample.replace(/[<>]/g, ''), sample.replace(/[<>]/g, '"')];
    expect(quote(text, {}, type)).toBe(quoted);
    const bytes = bytesOf(text);
    const splits = Array.from(bytes, (_, at) => [bytes.subarray(0, at), bytes.subarray(at)]);
    for (const chunks of [...splits, Array.from(bytes, (byte) => Uint8Array.of(byte))])
      expect(await streamed(chunks, type)).toEqual({ bytes: bytesOf(quoted) });
  });

  test('of any bytes come back the same', async () => {
    const chunks = fc.array(fc.uint8Array());
    await fc.assert(
      fc.asyncProperty(
        chunks,
        fc.constantFrom(DOCUMENT, LINES, RECORDS, EVENTS, UNKNOWN),
        async (chunks, type) => {
          expect(await streamed(chunks, type)).toEqual({ bytes: Buffer.concat(chunks) });
        },
      ),
      SEED,
    );
  });

  test('give each line or event before the next chunk is read', async () => {
    async function firstOf(chunk, type) {
      const thenFail = [chunk, 0];
      return `${(await streamed(thenFail, type)).bytes}`;
    }
    expect(await firstOf(`${ID}\n1`, LINES)).toBe(`"${ID}"\n`);
    expect(await firstOf(`\x1e[\n${ID}\n]\n`, RECORDS)).toBe(`\x1e[\n"${ID}"\n]\n`);
    expect(await firstOf(`[${ID}]\n[`, UNKNOWN)).toBe(`["${ID}"]\n`);
    expect(await firstOf('prose', UNKNOWN)).toBe('prose');
    expect(await firstOf(`data:${ID}\r\r: ping\ndata:1\n`, EVENTS)).toBe(
      `data:"${ID}"\r\r: ping\n`,
    );
  });

  test('give the lines before one that does not fit', async () => {
    expect(await streamed(['[1]\n[1.5]\n[2]\n'], LINES, { fields: { 0: int64() } })).toEqual({
      bytes: Buffer.from('["1"]\n'),
      error: expect.stringContaining('found 1.5'),
    });
  });
});
