import { createRequire } from 'node:module';
import { installJsonum, jsonumAxios } from '@jsonum/axios';
import axios from 'axios';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from './server.ts';

const { config, requests } = await startServer();
const id = 512281913614499841n;
const wrap = (data) => ({ wrapped: data });
const unwrap = (data) => data.wrapped;

test("replaces the default in place, between the user's transforms", async () => {
  const api = axios.create({
    ...config,
    transformRequest: [wrap, ...axios.defaults.transformRequest, (text) => ` ${text}`],
    transformResponse: [(text) => text.trim(), ...axios.defaults.transformResponse, unwrap],
  });
  expect(installJsonum(api)).toBe(api);
  expect((await api.post('/', id)).data).toBe(id);
  expect(requests.at(-1).body).toBe(` {"wrapped":${id}}`);
});

test('goes first for responses and last for requests where there is no default', async () => {
  const api = axios.create({
    ...config,
    transformRequest: wrap,
    transformResponse(data) {
      return data.wrapped;
    },
  });
  expect((await installJsonum(api).post('/', id)).data).toBe(id);
});

test('can be called twice, and the last options win', async () => {
  const api = installJsonum(installJsonum(axios.create(config)), { integers: 'string' });
  expect(api.defaults.transformRequest).toHaveLength(1);
  expect((await api.post('/', id)).data).toBe(`${id}`);
});

test('removes a default that was chained with ours', async () => {
  const transformResponse = [jsonumAxios(), ...axios.defaults.transformResponse];
  const api = installJsonum(axios.create({ ...config, transformResponse }));
  expect(api.defaults.transformResponse).toHaveLength(1);
});

test('knows the default of another copy of axios', async () => {
  const commonJs = createRequire(import.meta.url)('axios');
  const api = installJsonum(commonJs.create(config));
  expect(api.defaults.transformRequest).toHaveLength(1);
  expect((await api.post('/', [id, '9007199254740993'])).data).toEqual([id, '9007199254740993']);
});

test('leaves other instances alone, and works on the global one', async () => {
  const before = { ...axios.defaults };
  installJsonum(axios.create());
  expect(axios.defaults.transformResponse).toEqual(before.transformResponse);

  onTestFinished(() => void Object.assign(axios.defaults, before));
  installJsonum(axios);
  expect((await axios.post('/', { id }, config)).data).toEqual({ id });
  await axios.post('/', new URLSearchParams({ a: '1' }), config);
  expect(requests.at(-1).body).toBe('a=1');
});

test.each([[undefined], [config]])('refuses %o, which is no instance', (value) => {
  expect(() => installJsonum(value)).toThrow('an instance from axios.create()');
});

test("cannot see a default inside the user's own transform, which then parses again", async () => {
  const [stock] = axios.defaults.transformResponse;
  function transformResponse(...args) {
    return stock.apply(this, args);
  }
  const api = installJsonum(axios.create({ ...config, transformResponse }));
  expect((await api.post('/', { id })).data).toEqual({ id });
  expect((await api.post('/', `"${id}"`)).data).toBe(Number(id));
});
