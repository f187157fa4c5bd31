import { installJsonum, jsonumAxios, jsonumAxiosRequest } from '@jsonum/axios';
import { float, int64 } from '@jsonum/core';
import axios from 'axios';
import axiosRetry from 'axios-retry';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ADAPTERS, failure, reply, startServer } from './server.ts';

const server = await startServer();
const origin = server.config.baseURL;
const ORDER = { id: int64(), weight: float() };

describe.each(ADAPTERS)('fields as a function, on the %s adapter', (_name, adapter) => {
  const config = { ...server.config, ...adapter };

  function client(choose = () => ORDER, settings = {}) {
    const exchanges = [];
    const fields = (exchange) => {
      exchanges.push(exchange);
      return choose(exchange);
    };
    return { api: installJsonum(axios.create({ ...config, ...settings }), { fields }), exchanges };
  }

  test('is asked for the request, then for the response', async () => {
    const { api, exchanges } = client();
    const { data } = await api.put('/orders/7', { id: 7, weight: 2 }, { params: { a: 1 } });
    expect(server.requests.at(-1).body).toBe('{"id":7,"weight":2.0}');
    expect(data).toEqual({ id: 7n, weight: 2 });
    expect(exchanges).toStrictEqual([
      { method: 'PUT', url: `${origin}/orders/7` },
      { method: 'PUT', url: `${origin}/orders/7`, status: 200 },
    ]);
  });

  test('serves each transform alone', async () => {
    const fields = ({ status }) => (status ? { id: int64() } : { weight: float() });
    const api = axios.create({
      ...config,
      transformRequest: jsonumAxiosRequest({ fields }),
      transformResponse: jsonumAxios({ fields }),
    });
    expect((await api.post('/', { id: 7, weight: 2 })).data).toEqual({ id: 7n, weight: 2 });
    expect(server.requests.at(-1).body).toBe('{"id":7,"weight":2.0}');
  });

  test.each([
    [`${origin}/v1`, 'orders'],
    [`${origin}/v1/`, '/orders'],
    [`${origin}/v1`, '/orders/?a=1'],
    [`${origin}/v1/`, ''],
    [`${origin}/v1`, `${origin}/other`],
    [`${origin}/v1`, `${origin}/other`, false],
    [undefined, `${origin}/other`],
  ])('gets the URL that the server does, for %s and %s', async (baseURL, url, absolute) => {
    // The option came with 1.8.
    const allowAbsoluteUrls = /^1\.[67]\./.test(axios.VERSION) ? undefined : absolute;
    const { api, exchanges } = client(undefined, { baseURL, allowAbsoluteUrls });
    await api.post(url, {});
    const received = origin + server.requests.at(-1).url;
    expect(exchanges.map((exchange) => exchange.url)).toEqual([received, received]);
  });

  test('gets no baseURL that only the global axios has', async () => {
    const { api, exchanges } = client(undefined, { baseURL: undefined });
    onTestFinished(() => void delete axios.defaults.baseURL);
    axios.defaults.baseURL = `${origin}/global`;
    api.defaults.adapter = async (sent) => ({ status: 200, data: '{}', headers: {}, config: sent });
    await api('/orders');
    expect(exchanges).toEqual([{ method: 'GET', url: '/orders', status: 200 }]);
  });

  test('sees the URL that an interceptor set', async () => {
    const { api, exchanges } = client();
    api.interceptors.request.use((request) => ({ ...request, url: `/v2${request.url}` }));
    await api.post('/orders', {});
    expect(exchanges.map(({ url }) => url)).toEqual(Array(2).fill(`${origin}/v2/orders`));
  });

  test('keeps the other options, with fields or without', async () => {
    const fields = ({ url }) => (url.endsWith('/orders') ? ORDER : undefined);
    const api = installJsonum(axios.create(config), { fields, integers: 'string' });
    const body = { id: 7, other: 2n ** 60n };
    const other = `${body.other}`;
    const responses = await Promise.all([api.post('/orders', body), api.post('/else', body)]);
    expect(responses.map(({ data }) => data)).toEqual([
      { id: 7n, other },
      { id: 7, other },
    ]);
  });

  test('types an error body by its status', async () => {
    const { api } = client(({ status }) => (status === 409 ? { holder: int64() } : ORDER));
    const { response } = await failure(api.get(reply('{"id":7,"holder":8}', 409)));
    expect(response.data).toEqual({ id: 7, holder: 8n });
  });

  test('gets the call as it was made, and the last status, after a redirect', async () => {
    const { api, exchanges } = client();
    const url = `/?${new URLSearchParams({ status: 303, location: reply('{"id":7}', 201) })}`;
    expect((await api.post(url, {})).data).toEqual({ id: 7n });
    expect(exchanges.at(-1)).toEqual({ method: 'POST', url: origin + url, status: 201 });
  });

  test('types the reply to a retry, which resends the same text', async () => {
    const { api, exchanges } = client();
    axiosRetry(api, { retries: 1 });
    server.statuses.push(503);
    expect((await api.put('/orders/7', { id: 7, weight: 2 })).data.id).toBe(7n);
    expect(server.requests.slice(-2).map(({ body }) => body)).toEqual(
      Array(2).fill('{"id":7,"weight":2.0}'),
    );
    expect(exchanges.map(({ url, status }) => [url, status])).toEqual(
      [undefined, 503, 200].map((status) => [`${origin}/orders/7`, status]),
    );
  });

  test('is not asked where there is no JSON to read or write', async () => {
    const { api, exchanges } = client();
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    await api.get(reply('', 204));
    await api.post('/', 'text', { responseType: 'text' });
    await api.post('/', { weight: 2 }, { headers, responseType: 'text' });
    expect(server.requests.at(-1).body).toBe('weight=2');
    expect(exchanges).toEqual([]);
  });

  test('rejects with its error, unless that would hide an HTTP error', async () => {
    const cause = new Error('mine');
    const { api } = client(() => {
      throw cause;
    });
    expect((await failure(api.post('/', {}))).message).toBe('mine');
    expect(await failure(api.get(reply('{}')))).toMatchObject({ code: 'ERR_BAD_RESPONSE', cause });
    expect((await failure(api.get(reply('{}', 500)))).message).toMatch(/status code 500/);
  });

  test('rejects a result that is not fields', async () => {
    const { api } = client(async () => ORDER);
    expect((await failure(api.get(reply('{}')))).message).toMatch(/fields.*object of number types/);
  });
});

test('a response transform can be called by hand', () => {
  expect(jsonumAxios()('[512281913614499841]')).toEqual([512281913614499841n]);
});
