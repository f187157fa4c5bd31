// What jsonum makes of axios's defaults, as they are when it loads.

import axios from 'axios';
import { expect, onTestFinished, test, vi } from 'vitest';

async function loadWith(defaults) {
  const before = { ...axios.defaults };
  onTestFinished(() => void Object.assign(axios.defaults, before));
  Object.assign(axios.defaults, defaults);
  vi.resetModules();
  return import('@jsonum/axios');
}

test.each(['transformRequest', 'transformResponse'])(
  'a release with another source for %s is refused at set-up, by its version',
  async (slot) => {
    const [stock] = axios.defaults[slot];
    const rewritten = {
      [slot](...args) {
        return stock.apply(this, args);
      },
    };
    const { installJsonum, jsonumAxios } = await loadWith({ [slot]: [rewritten[slot]] });
    expect(stock.name).toBe(slot);
    expect(() => installJsonum(axios.create())).toThrow(`${slot} of axios ${axios.VERSION};`);
    expect(jsonumAxios()('512281913614499841')).toBe(512281913614499841n);
  },
);

test("the application's own global transforms are kept", async () => {
  const encode = (data) => new URLSearchParams(data).toString();
  const { installJsonum } = await loadWith({ transformRequest: [encode] });
  expect(installJsonum(axios.create()).defaults.transformRequest).toEqual([
    encode,
    expect.any(Function),
  ]);
});
