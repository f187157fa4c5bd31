// Run by Jest in its jsdom environment, which has no TextDecoder and its own Uint8Array.

const { TextDecoder } = require('node:util');
const { int64, JsonNumber, JsonSyntaxError, parse, stringify } = require('@jsonum/core');
const { parseStream } = require('@jsonum/core/stream');
const { get, validate } = require('@jsonum/core/text');

const TEXT = '{"id":512281913614499841,"mean":3.3333333333333333,"tags":["é"]}';
const VALUE = { id: 512281913614499841n, mean: new JsonNumber('3.3333333333333333'), tags: ['é'] };
const ADVICE = /needs TextDecoder.*pass a string.*globalThis\.TextDecoder.*node:util/;

const first = async (chunk) => (await parseStream([chunk]).next()).value;

afterEach(() => {
  delete globalThis.TextDecoder;
});

test('strings need no set-up', async () => {
  expect(navigator.userAgent).toContain('jsdom');
  expect(parse(TEXT)).toStrictEqual(VALUE);
  expect(stringify(VALUE)).toBe(TEXT);
  expect(parse('[7]', { fields: { '*': int64() } })).toStrictEqual([7n]);
  expect(get(TEXT, 'id')).toBe(VALUE.id);
  expect(await first(TEXT)).toStrictEqual(VALUE);
  expect(() => parse('[1,')).toThrow(JsonSyntaxError);
});

describe.each([
  ['a Buffer', Buffer.from(TEXT)],
  ['a Uint8Array', new Uint8Array(Buffer.from(TEXT))],
  ['an ArrayBuffer', new Uint8Array(Buffer.from(TEXT)).buffer],
])('%s', (_name, bytes) => {
  test('gets an error that says what to do', async () => {
    expect(() => parse(bytes)).toThrow(ADVICE);
    expect(() => get(bytes, 'id')).toThrow(ADVICE);
    expect(() => validate(bytes)).toThrow(ADVICE);
    await expect(first(bytes)).rejects.toThrow(ADVICE);
  });

  test('is read once that is done', async () => {
    globalThis.TextDecoder = TextDecoder;
    expect(parse(bytes)).toStrictEqual(VALUE);
    expect(await first(bytes)).toStrictEqual(VALUE);
  });
});
