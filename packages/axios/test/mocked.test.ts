// An application's own tests often mock axios, and still import the module that sets it up.

import { expect, test, vi } from 'vitest';

const create = () => ({ get: async () => ({ data: 'canned' }) });

async function loadWith(mock) {
  vi.resetModules();
  vi.doMock('axios', () => mock);
  return import('@jsonum/axios');
}

test.each([
  ['a default export', { default: { create } }],
  ['a named export', { create }],
])('loads and sets up where axios is mocked with create as %s', async (_name, mock) => {
  const { installJsonum, jsonumAxios } = await loadWith(mock);
  expect(await installJsonum(create()).get('/')).toEqual({ data: 'canned' });
  expect(jsonumAxios()('512281913614499841')).toBe(512281913614499841n);
});

test('passes on the nothing that an automatic mock creates', async () => {
  const defaults = { transformRequest: [], transformResponse: [] };
  const { installJsonum } = await loadWith({ default: { create: vi.fn(), defaults } });
  expect(installJsonum(undefined)).toBeUndefined();
});
