// Which function a wrapper calls when it is given none.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { jsonumFetch, jsonumQuotingFetch } from '@jsonum/fetch';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { reply } from './cases.js';
import { answer } from './server.ts';

const served = vi.fn(answer);
const server = createServer(served);
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => {
  server.closeAllConnections();
  server.close();
});
afterEach(() => {
  vi.unstubAllGlobals();
  served.mockClear();
});

const ID = '512281913614499841';
const url = `http://127.0.0.1:${server.address().port}${reply(ID)}`;
const later = () => new Promise(setImmediate);
const read = async (fetch, ...args) => (await fetch(url, ...args)).json();

/** Ways in which tools wrap a fetch. */
const TOOLS = {
  'makes a Request': (inner) => (input, init) => inner(new Request(input, init)),
  'waits, and copies the settings': (inner) => async (input, init) => {
    await later();
    return inner(input, { ...init });
  },
  'waits, and makes a Request': (inner) => async (input, init) => {
    await later();
    return inner(new Request(input, init));
  },
};

function replaceGlobal(tool, inner = fetch) {
  const replacement = vi.fn(TOOLS[tool](inner));
  vi.stubGlobal('fetch', replacement);
  return replacement;
}

describe.each([jsonumFetch, jsonumQuotingFetch])('%o', (wrap) => {
  const create = (options) => wrap({ ids: true, ...options });

  test.each(
    Object.keys(TOOLS).flatMap((tool) => [
      [tool, 'at once'],
      [tool, 'later'],
    ]),
  )('follows the global to a tool that %s, and comes %s', async (tool, when) => {
    const wrapper = create();
    if (when === 'later') await later();
    const replacement = replaceGlobal(tool);
    const init = { cache: 'no-store', next: { revalidate: 60 } };
    expect(await Promise.all([read(wrapper, init), read(wrapper, init)])).toEqual([ID, ID]);
    expect(replacement.mock.calls).toMatchObject(Array(2).fill([url, init]));
    vi.unstubAllGlobals();
    expect(await read(wrapper)).toBe(ID);
    expect(replacement).toHaveBeenCalledTimes(2);
  });

  describe.each(Object.keys(TOOLS))('as the global, under a tool that %s', (tool) => {
    test('and comes later, makes one call through it', async () => {
      vi.stubGlobal('fetch', create());
      await later();
      const replacement = replaceGlobal(tool);
      expect(await read(fetch)).toBe(ID);
      expect([replacement.mock.calls.length, served.mock.calls.length]).toEqual([1, 1]);
    });

    test('and comes at once, sends each request once', async () => {
      replaceGlobal(tool, create());
      expect(await Promise.all([read(fetch), read(fetch)])).toEqual([ID, ID]);
      expect(await read(fetch)).toBe(ID);
      expect(served).toHaveBeenCalledTimes(3);
    });
  });

  test('inside a tool that changes requests, has each changed once', async () => {
    const wrapper = create();
    const { origin } = new URL(url);
    const withOrigin = vi.fn((path, init) => wrapper(origin + path, init));
    vi.stubGlobal('fetch', withOrigin);
    expect(await (await fetch(reply(ID))).json()).toBe(ID);
    withOrigin.mockClear();
    expect(await (await fetch(reply(ID))).json()).toBe(ID);
    expect(withOrigin).toHaveBeenCalledOnce();
  });

  test('may be made the global later, inside another wrapper too', async () => {
    const wrapper = create();
    await later();
    vi.stubGlobal('fetch', wrapper);
    expect(await read(fetch)).toBe(ID);
    vi.stubGlobal('fetch', create());
    expect(await read(fetch)).toBe(ID);
    expect(served).toHaveBeenCalledTimes(2);
  });

  test.each(Object.keys(TOOLS).slice(0, 2))(
    'sends one request if it is later put into the global, under a tool that %s',
    async (tool) => {
      const wrapper = create();
      await later();
      replaceGlobal(tool, wrapper);
      expect(await read(fetch)).toBe(ID);
      expect(served).toHaveBeenCalledOnce();
    },
  );

  test('still follows a tool that has made a call of its own through it', async () => {
    const wrapper = create();
    await later();
    const stock = fetch;
    const replacement = vi.fn(async (...args) => {
      if (replacement.mock.calls.length === 1) await read(wrapper);
      return stock(...args);
    });
    vi.stubGlobal('fetch', replacement);
    expect([await read(wrapper), await read(wrapper)]).toEqual([ID, ID]);
    expect([replacement.mock.calls.length, served.mock.calls.length]).toEqual([2, 3]);
  });

  test('keeps to a fetch that it was given', async () => {
    const wrapper = create({ fetch });
    await later();
    const replacement = replaceGlobal('makes a Request');
    expect(await read(wrapper)).toBe(ID);
    expect(replacement).not.toHaveBeenCalled();
  });
});
