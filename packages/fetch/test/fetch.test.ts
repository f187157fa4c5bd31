import { once } from 'node:events';
import { createServer } from 'node:http';
import {
  createJsonum,
  int64,
  JsonNumber,
  JsonNumberError,
  JsonSyntaxError,
  parse,
} from '@jsonum/core';
import { jsonumFetch } from '@jsonum/fetch';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { CASES, reply, runCase } from './cases.js';
import { answer } from './server.ts';

const server = createServer(answer);
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => {
  server.closeAllConnections();
  server.close();
});
afterEach(() => vi.unstubAllGlobals());

const origin = `http://127.0.0.1:${server.address().port}`;
const id = 512281913614499841n;
const ORDER = `{"id":${id},"amount":12345678901234567890.5}`;
const order = { id, amount: new JsonNumber('12345678901234567890.5') };
const exact = jsonumFetch();

const read = async (fetch, body, query) => (await fetch(origin + reply(body, query))).json();
const failure = (promise) => promise.then(expect.unreachable, (error) => error);

describe('is as stock fetch', () => {
  test.each(Object.keys(CASES))('with %s', async (name) => {
    const expected = await runCase(name, fetch, origin);
    expect(await runCase(name, exact, origin)).toBe(expected);
    expect(await runCase(name, jsonumFetch({ fetch: exact }), origin)).toBe(expected);
  });

  test.each(['', '<html>', `{"id":${id},}`])('in its error for the body %j', async (body) => {
    const { name, message } = await failure(read(fetch, body));
    const error = await failure(read(exact, body));
    expect(error).toMatchObject({ name, message });
    expect(error.cause).toBeInstanceOf(JsonSyntaxError);
  });

  test.each([
    [{ maxNumberLength: 5 }, '1234567 bottles'],
    [{ fields: { id: int64() } }, '{"id":1.5} and so on'],
    [{ duplicateKeys: 'error' }, '{"a":1,"a":2'],
  ])('in its error where %o would refuse the start of %j', async (options, body) => {
    const { name, message } = await failure(read(fetch, body));
    expect(await failure(read(jsonumFetch(options), body))).toMatchObject({ name, message });
  });
});

describe('exact numbers', () => {
  test.each([{}, { gzip: '' }, { rest: 'later' }, { status: 404 }])(
    'arrive with %j',
    async (query) => {
      expect(await read(exact, ORDER, query)).toStrictEqual(order);
    },
  );

  test('arrive through clones', async () => {
    const response = await exact(origin + reply(ORDER));
    expect(await response.clone().clone().json()).toStrictEqual(order);
    expect(await response.json()).toStrictEqual(order);
  });

  test('follow the options, and the outer ones when wrapped twice', async () => {
    const twice = jsonumFetch({ fetch: exact, integers: 'string' });
    const response = await twice(origin + reply(ORDER));
    expect((await response.clone().json()).id).toBe(`${id}`);
    expect((await response.json()).id).toBe(`${id}`);
  });

  test('that do not fit their field are an error that names it', async () => {
    const error = await failure(read(jsonumFetch({ fields: { id: int64() } }), '{"id":1.5}'));
    expect(error).toBeInstanceOf(JsonNumberError);
    expect(error.path).toEqual(['id']);
  });

  test.each([
    ['duplicate_key', { duplicateKeys: 'error' }, '{"a":1,"a":2}'],
    ['not_an_integer', { jsonc: true, fields: { 0: int64() } }, '[1.5,]'],
    ['too_deep', { maxDepth: 1 }, '[[]]'],
    ['syntax', { reviver: () => parse('{') }, '1'],
  ])('leave the error %s as it is, where the body is JSON', async (code, options, body) => {
    expect((await failure(read(jsonumFetch(options), body))).code).toBe(code);
  });
});

describe('fields as a function', () => {
  const url = origin + reply('{"id":7}', { status: 201 });
  const moved = origin + reply('', { status: 303, location: url });

  test.each([
    ['a string', () => [url], 'GET', url],
    ['a URL', () => [new URL(url), { method: 'post' }], 'POST', url],
    ['a Request', () => [new Request(url, { method: 'PUT' })], 'PUT', url],
    ['a Request and settings', () => [new Request(url), { method: 'DELETE' }], 'DELETE', url],
    ['a redirect', () => [moved, { method: 'POST' }], 'POST', moved],
  ])('gets the exchange of %s', async (_name, args, method, url) => {
    const fields = vi.fn(() => ({ id: int64() }));
    const response = await jsonumFetch({ fields })(...args());
    expect(fields).not.toHaveBeenCalled();
    expect([await response.clone().json(), await response.json()]).toEqual(
      Array(2).fill({ id: 7n }),
    );
    expect(fields.mock.calls).toEqual(Array(2).fill([{ method, url, status: 201 }]));
  });

  test('gets what was sent, though the caller then changes it', async () => {
    const fields = vi.fn();
    const [target, init] = [new URL(moved), { method: 'POST' }];
    const pending = jsonumFetch({ fields })(target, init);
    target.pathname = '/next';
    init.method = 'PUT';
    expect(await (await pending).json()).toEqual({ id: 7 });
    expect(fields).toHaveBeenCalledWith({ method: 'POST', url: moved, status: 201 });
  });

  test('gets the given URL where a response has none', async () => {
    const fields = vi.fn();
    const inProcess = jsonumFetch({ fields, fetch: async () => new Response(ORDER) });
    expect(await (await inProcess('/orders')).json()).toStrictEqual(order);
    expect(fields).toHaveBeenCalledWith({ method: 'GET', url: '/orders', status: 200 });
  });
});

describe('set-up', () => {
  test('patches nothing', async () => {
    await read(exact, ORDER);
    expect((await read(fetch, ORDER)).id).toBe(Number(id));
  });

  test("works beside the user's own JSON.parse", async () => {
    vi.stubGlobal('JSON', { ...createJsonum() });
    expect(await read(exact, ORDER)).toStrictEqual(order);
    expect(await failure(read(exact, '<html>'))).toBeInstanceOf(SyntaxError);
  });

  test('replaces a json that the wrapped fetch put on the response', async () => {
    const inner = async () => Object.assign(new Response(ORDER), { json: async () => 'theirs' });
    expect(await read(jsonumFetch({ fetch: inner }), '')).toStrictEqual(order);
  });

  test('is exact on a response that is frozen', async () => {
    const frozen = jsonumFetch({ fetch: async () => Object.freeze(new Response(ORDER)) });
    const response = await frozen('/');
    expect([response instanceof Response, response.status]).toEqual([true, 200]);
    expect([await response.clone().json(), await response.json()]).toStrictEqual([order, order]);
  });

  test('is exact on a frozen response that has a json of its own', async () => {
    const inner = jsonumFetch({ fetch: async () => new Response(ORDER), integers: 'string' });
    const outer = jsonumFetch({ fetch: async () => Object.freeze(await inner('/')) });
    expect(await (await outer('/')).json()).toStrictEqual(order);
  });

  test('may be assigned to the global, more than once', async () => {
    vi.stubGlobal('fetch', jsonumFetch({ integers: 'string' }));
    vi.stubGlobal('fetch', jsonumFetch());
    expect(await read(fetch, ORDER)).toStrictEqual(order);
  });

  test('keeps the arguments and properties of the function it wraps', async () => {
    const inner = Object.assign((...args) => Promise.resolve(Response.json(args)), {
      marked: true,
    });
    const wrapped = jsonumFetch({ fetch: inner });
    expect(wrapped.marked).toBe(true);
    expect(await (await wrapped('/', { next: 1 }, 'more')).json()).toEqual([
      '/',
      { next: 1 },
      'more',
    ]);
  });

  test("leaves a test's stand-in for a response alone", async () => {
    const standIn = { ok: true, json: async () => order };
    vi.stubGlobal('fetch', vi.fn().mockResolvedValue(standIn));
    expect(await read(jsonumFetch(), '')).toBe(order);
  });

  test.each([
    [{ intgers: 'string' }, /intgers/],
    [{ fields: { id: int64 } }, /call it/i],
    [{ fetch: 'fetch' }, /option fetch/],
    [fetch, /such as { fetch }/],
  ])('refuses %o', (options, message) => {
    expect(() => jsonumFetch(options)).toThrow(message);
  });

  test('says so where the runtime has no fetch', () => {
    vi.stubGlobal('fetch', undefined);
    expect(() => jsonumFetch()).toThrow('no fetch to wrap');
  });
});
