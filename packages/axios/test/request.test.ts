import { Readable } from 'node:stream';
import { installJsonum, jsonumAxiosRequest } from '@jsonum/axios';
import { float, JsonNumber } from '@jsonum/core';
import axios from 'axios';
import axiosRetry from 'axios-retry';
import { describe, expect, test } from 'vitest';
import { ADAPTERS, failure, reply, startServer } from './server.ts';

const server = await startServer();
const id = 512281913614499841n;
const amount = new JsonNumber('12345678901234567890.50');
const typed = (type) => ({ headers: { 'content-type': type } });

async function received(request) {
  await request;
  return server.requests.at(-1);
}

describe.each(ADAPTERS)('the %s adapter', (name, adapter) => {
  // On Node axios builds forms with the form-data package, which fetch cannot send.
  const env = name === 'fetch' ? { FormData } : {};
  const config = { ...server.config, ...adapter, env };
  const client = (options) => installJsonum(axios.create(config), options);
  const api = client();

  test.each([
    [{ id: 1n }, '{"id":1}'],
    [[id, amount], '[512281913614499841,12345678901234567890.50]'],
    [id, '512281913614499841'],
    [amount, '12345678901234567890.50'],
    [
      new (class Order {
        id = id;
      })(),
      '{"id":512281913614499841}',
    ],
  ])('writes %o as JSON', async (data, body) => {
    const alone = axios.create({ ...config, transformRequest: jsonumAxiosRequest() });
    expect(await received(alone.post('/', data))).toMatchObject({ type: 'application/json', body });
  });

  test('keeps a content type of the caller', async () => {
    const type = 'application/merge-patch+json';
    expect(await received(api.patch('/', { id }, typed(type)))).toMatchObject({
      type,
      body: `{"id":${id}}`,
    });
  });

  test('sends every other body as stock axios does', async () => {
    const stock = axios.create(config);
    const bodies = [
      () => undefined,
      () => null,
      () => 'plain text',
      () => ` {"id":${id}} `,
      () => ({ a: [1.5, { b: null }], when: new Date(0) }),
      () => Buffer.from('bytes'),
      () => new TextEncoder().encode('view'),
      () => new TextEncoder().encode('buffer').buffer,
      () => new URLSearchParams({ a: '1' }),
      () => Readable.from([Buffer.from('stream')]),
    ];
    for (const setting of [
      {},
      typed('application/json'),
      typed('application/x-www-form-urlencoded'),
    ]) {
      for (const body of bodies) {
        const expected = await received(stock.post('/', body(), setting));
        expect(await received(api.post('/', body(), setting))).toEqual(expected);
      }
    }
  });

  test('writes urlencoded forms', async () => {
    const form = { id, deep: { amount }, 'json{}': { id } };
    const { body } = await received(
      api.post('/', form, typed('application/x-www-form-urlencoded')),
    );
    expect([...new URLSearchParams(body)]).toEqual([
      ['id', `${id}`],
      ['deep[amount]', amount.text],
      ['json{}', `{"id":${id}}`],
    ]);
  });

  test('writes multipart forms, without changing the data', async () => {
    const form = { id, list: [amount], deep: { id }, 'json{}': { id }, file: Buffer.from('bytes') };
    const { type, body } = await received(api.postForm('/', form));
    const fields = await new Response(body, { headers: { 'content-type': type } }).formData();
    expect(fields.get('id')).toBe(`${id}`);
    expect(fields.get('list[]')).toBe(amount.text);
    expect(fields.get('deep[id]')).toBe(`${id}`);
    expect(fields.get('json{}')).toBe(`{"id":${id}}`);
    expect(body).toContain('bytes');
    expect(form.deep.id).toBe(id);
  });

  test('passes a FormData through', async () => {
    const form = axios.toFormData({ name: 'value' }, env.FormData && new FormData());
    const { config: sent } = await api.postForm('/', form);
    expect(sent.data).toBe(form);
    expect(server.requests.at(-1).body).toContain('name="name"\r\n\r\nvalue');
  });

  test('rejects a cycle', async () => {
    const cycle = [id];
    cycle.push(cycle);
    expect(await failure(api.post('/', cycle))).toBeInstanceOf(TypeError);
    expect((await failure(api.postForm('/', { cycle }))).message).toMatch(/circular/);
  });

  test('sends a cursor plus one as a query parameter', async () => {
    const { data } = await api.get(reply('{"t":1262812349394000001}'));
    const { url } = await received(api.get('/', { params: { after: data.t + 1n, amount } }));
    expect(url).toBe('/?after=1262812349394000002&amount=12345678901234567890.50');
  });

  const queryOf = async (request) => [
    ...new URLSearchParams((await received(request)).url.slice(1)),
  ];

  test('writes a query parameter that asks for JSON, without changing the params', async () => {
    const params = Object.freeze({ 'filter{}': { id, amount }, page: [id] });
    const expected = [
      ['filter{}', `{"id":${id},"amount":${amount}}`],
      ['page[]', `${id}`],
    ];
    expect(await queryOf(api.get('/', { params }))).toEqual(expected);

    const preset = installJsonum(axios.create({ ...config, params }));
    expect(await queryOf(preset((await preset.get('/')).config))).toEqual(expected);
    expect(preset.defaults.params).toEqual(params);
  });

  test('writes such a parameter as stock axios does, where no number is at stake', async () => {
    const typedApi = client({ fields: { mass: float() }, space: 2 });
    const params = { 'a{}': { mass: 1 }, ' b{} ': [new Date(0)], 'c{}': 'text', 'd{}': null };
    for (const paramsSerializer of [
      undefined,
      { metaTokens: false },
      { serialize: (given) => `type=${typeof given['a{}']}` },
      (given) => `type=${typeof given['a{}']}`,
    ]) {
      const expected = await queryOf(axios.get('/', { ...config, params, paramsSerializer }));
      expect(await queryOf(typedApi.get('/', { params, paramsSerializer }))).toEqual(expected);
    }
  });

  test('quotes in such a parameter when asked to', async () => {
    const request = client({ quote: 'unsafe' }).get('/', { params: { 'filter{}': { id } } });
    expect(await queryOf(request)).toEqual([['filter{}', `{"id":"${id}"}`]]);
  });

  test('reads a document and writes it back unchanged', async () => {
    const document = `{"id":${id},"net":10.00,"mass":1.0,"big":1e400,"note":"123n"}`;
    const spelling = client({ keep: 'spelling' });
    const { data } = await spelling.get(reply(document));
    expect((await received(spelling.put('/', data))).body).toBe(document);
  });

  test('applies the stringify options', async () => {
    const quoting = client({ quote: 'unsafe', fields: { mass: float() } });
    expect((await received(quoting.post('/', { id, mass: 1 }))).body).toBe(
      `{"id":"${id}","mass":1.0}`,
    );
  });

  test('shows interceptors the exact values', async () => {
    const intercepted = client();
    intercepted.interceptors.request.use((request) => ({
      ...request,
      data: { id: request.data.id + 1n },
    }));
    intercepted.interceptors.response.use((response) => response.data.id + 1n);
    expect(await intercepted.post('/', { id })).toBe(id + 2n);
  });

  test('resends the same digits through axios-retry, and by hand', async () => {
    const retrying = client();
    axiosRetry(retrying, { retries: 1 });
    server.statuses.push(503);
    expect((await retrying.put('/', { id })).data).toEqual({ id });

    server.statuses.push(503);
    const error = await failure(api.put('/', { id }));
    expect((await api(error.config)).data).toEqual({ id });
    expect(server.requests.slice(-4).map(({ body }) => body)).toEqual(
      Array(4).fill(`{"id":${id}}`),
    );
  });
});
