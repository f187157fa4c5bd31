import { text } from 'node:stream/consumers';
import { jsonumAxios } from '@jsonum/axios';
import { int64, JsonNumber } from '@jsonum/core';
import axios from 'axios';
import { describe, expect, test } from 'vitest';
import { ADAPTERS, failure, reply, startServer } from './server.ts';

const server = await startServer();
const ORDER = '{"id":512281913614499841}';
const STRICT = { responseType: 'json', transitional: { silentJSONParsing: false } };

describe.each(ADAPTERS)('the %s adapter', (_name, adapter) => {
  const config = { ...server.config, ...adapter };
  const client = (options) => axios.create({ ...config, transformResponse: jsonumAxios(options) });
  const api = client();

  test.each([
    [ORDER, { id: 512281913614499841n }],
    ['976233959434354698', 976233959434354698n],
    ['[12345678901234567890.5]', [new JsonNumber('12345678901234567890.5')]],
    ['"9007199254740993"', '9007199254740993'],
  ])('reads %s', async (body, expected) => {
    expect((await api.get(reply(body))).data).toStrictEqual(expected);
  });

  test('decides what to parse as stock axios does', async () => {
    const stock = axios.create(config);
    const settings = [
      {},
      { responseType: 'json' },
      { responseType: 'text' },
      { transitional: { forcedJSONParsing: false } },
      { responseType: 'json', transitional: { forcedJSONParsing: false } },
      { transitional: { silentJSONParsing: false } },
      { method: 'head' },
    ];
    for (const body of ['', ' ', '{"a":1.5}', 'null', 'OK', '<html></html>', '{"a":', '1 2']) {
      for (const setting of settings) {
        const request = { url: reply(body), ...setting };
        expect((await api(request)).data).toStrictEqual((await stock(request)).data);
      }
    }
    expect((await api.get(reply('', 204))).data).toBe('');
  });

  test.each([
    ['20,000 digits', undefined, `${'1'.repeat(20_000)} is no number`],
    ['2,000 brackets', undefined, '['.repeat(2000)],
    ['an id that is refused', { integers: 'error' }, '512281913614499841 was deleted'],
    ['a value that fails its type', { fields: { id: int64() } }, '{"id":"x"}\n{"id":"y"}'],
    ['a repeated key', { duplicateKeys: 'error' }, '{"a":1,"a":2'],
  ])(
    'gives the string for text that starts with %s, as stock axios does',
    async (_start, options, body) => {
      expect((await axios.post('/', body, config)).data).toBe(body);
      expect((await client(options).post('/', body)).data).toBe(body);
      expect((await failure(client(options).post('/', body, STRICT))).cause.code).toBe('syntax');
    },
  );

  test('leaves binary and stream responses alone', async () => {
    const binary = await api.get(reply(ORDER), { responseType: 'arraybuffer' });
    expect(Buffer.from(binary.data).toString()).toBe(ORDER);
    const stream = await api.get(reply(ORDER), { responseType: 'stream' });
    expect(await text(stream.data)).toBe(ORDER);
  });

  test('skips a byte-order mark that axios leaves in', async () => {
    const { data } = await api.get(reply(`\uFEFF${ORDER}`), { responseEncoding: 'utf-8' });
    expect(data.id).toBe(512281913614499841n);
  });

  test.each([404, 500])('reads the body of a %i', async (status) => {
    const { response } = await failure(api.get(reply(ORDER, status)));
    expect(response).toMatchObject({ status, data: { id: 512281913614499841n } });
  });

  test.each([
    ['syntax', undefined, '{"a":1,}', STRICT],
    ['not_a_number', { fields: { id: int64() } }, '{"id":"x"}', {}],
    ['not_an_integer', { fields: { id: int64() }, allowNonFinite: true }, '{"id":1.5,"n":NaN}', {}],
    ['out_of_range', { fields: { id: int64() }, jsonc: true }, '{"id":1e30,}', {}],
    ['inexact', { integers: 'error' }, ORDER, {}],
    ['duplicate_key', { duplicateKeys: 'error' }, '{"a":1,"a":2}', {}],
    ['too_deep', undefined, '['.repeat(1001) + ']'.repeat(1001), {}],
    ['number_too_long', undefined, '1'.repeat(10_001), {}],
  ])('rejects on %s', async (code, options, body, setting) => {
    const error = await failure(client(options).get(reply(body, 201), setting));
    expect(axios.isAxiosError(error)).toBe(true);
    expect(error).toMatchObject({
      code: 'ERR_BAD_RESPONSE',
      status: 201,
      response: { status: 201, data: body },
    });
    expect(error.cause.code).toBe(code);
  });

  test.each([
    ['{"id":"unknown"}', { id: 'unknown' }],
    ['<html>', '<html>'],
  ])('gives the HTTP error when the error body %s does not fit', async (body, data) => {
    const error = await failure(client({ fields: { id: int64() } }).get(reply(body, 502), STRICT));
    expect(error.message).toBe('Request failed with status code 502');
    expect(error.response.data).toEqual(data);
  });

  test('honours parseReviver, and rejects when it throws', async () => {
    const parseReviver = (_key, value) => (typeof value === 'bigint' ? `#${value}` : value);
    expect((await api.get(reply(ORDER), { parseReviver })).data.id).toBe('#512281913614499841');
    const cause = new SyntaxError('mine');
    const throwing = () => {
      throw cause;
    };
    expect((await failure(api.get(reply(ORDER), { parseReviver: throwing }))).cause).toBe(cause);
  });

  test('works in an array and spread', async () => {
    const mine = (data) => data.id;
    for (const transformResponse of [
      [jsonumAxios(), mine],
      [...jsonumAxios(), mine],
    ]) {
      expect((await axios.get(reply(ORDER), { ...config, transformResponse })).data).toBe(
        512281913614499841n,
      );
    }
  });
});

test('checks its options at set-up', () => {
  expect(() => jsonumAxios({ intgers: 'string' })).toThrow(/intgers/);
});
