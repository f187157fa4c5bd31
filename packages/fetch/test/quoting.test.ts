import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { createJsonum, float, int64 } from '@jsonum/core';
import { jsonumFetch, jsonumQuotingFetch } from '@jsonum/fetch';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { CASES, QUOTING_CASES, reply, runCase } from './cases.js';
import { answer } from './server.ts';

const server = createServer(answer);
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => {
  server.closeAllConnections();
  server.close();
});
afterEach(() => vi.unstubAllGlobals());

const origin = `http://127.0.0.1:${server.address().port}`;
const ID = '512281913614499841';
const fields = { id: int64(), n: int64(), weight: float() };
const quoting = jsonumQuotingFetch({ fields });

const put = (body, type = 'application/json') => ({
  method: 'PUT',
  headers: { 'Content-Type': type },
  body,
  duplex: 'half',
});
const described = async (...args) => (await quoting(...args)).json();
const failure = (promise) => promise.then(expect.unreachable, (error) => error);

/** A quoting fetch, and a spy on the real one that it wraps. */
function spied(options = { fields }) {
  const inner = vi.fn(fetch);
  return [jsonumQuotingFetch({ ...options, fetch: inner }), inner];
}

async function collectGarbage() {
  setFlagsFromString('--expose-gc');
  // Finalizers run in a later turn.
  for (let turn = 0; turn < 2; turn++) {
    runInNewContext('gc')();
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

test.each(Object.keys(CASES))('is as stock fetch with %s', async (name) => {
  expect(await runCase(name, quoting, origin)).toBe(await runCase(name, fetch, origin));
});

test.each(Object.entries(QUOTING_CASES))('converts %s', async (_name, [use, expected]) => {
  expect(await use(quoting, origin)).toEqual(expected);
  expect(await use(jsonumQuotingFetch({ fields, fetch: quoting }), origin)).toEqual(expected);
});

describe('a response', () => {
  test.each([
    ['of another type', reply(ID, { type: 'text/plain' })],
    ['that is a file to save', reply(ID, { header: 'Content-Disposition: attachment' })],
    ['of no length', reply('')],
    ['to a HEAD', reply(ID), { method: 'head' }],
  ])('%s is the very one that came', async (_name, path, init) => {
    const [wrapped, inner] = spied();
    expect(await wrapped(origin + path, init)).toBe(await inner.mock.results[0].value);
  });

  test('keeps each cookie, and an encoding that fetch has not undone', async () => {
    const extra = ['Set-Cookie: a=1', 'Set-Cookie: b=2', 'Content-Encoding: compress'];
    const query = extra.map((header) => `&header=${header}`).join('');
    const { headers } = await quoting(origin + reply('packed') + query);
    expect(headers.getSetCookie()).toEqual(['a=1', 'b=2']);
    expect(headers.get('Content-Encoding')).toBe('compress');
  });

  test.each([
    ['zstd', [0x28, 0xb5, 0x2f, 0xfd]],
    ['gzip', gzipSync(ID)],
  ])('that is still in %s is untouched, and one that was decoded is not', async (name, bytes) => {
    const headers = { 'Content-Type': 'application/json', 'Content-Encoding': name };
    const through = (response) => jsonumQuotingFetch({ fetch: async () => response })('/');
    const packed = new Response(Buffer.from(bytes), { headers });
    expect(await through(packed)).toBe(packed);
    expect(Buffer.from(await packed.arrayBuffer())).toEqual(Buffer.from(bytes));
    const decoded = await through(new Response(ID, { headers }));
    expect([decoded.headers.get('Content-Encoding'), await decoded.json()]).toEqual([null, ID]);
  });

  test('from a server in zstd keeps the header unless the runtime decoded it', async () => {
    // A frame that stores the text as one raw block.
    const start = [0x28, 0xb5, 0x2f, 0xfd, 0x20, ID.length, ID.length * 8 + 1, 0, 0];
    const frame = Buffer.from([...start, ...Buffer.from(ID)]);
    const url = origin + reply([...frame], { header: 'Content-Encoding: zstd' });
    const isDecoded = (await (await fetch(url)).text()) === ID;
    const response = await quoting(url);
    expect([
      response.headers.get('Content-Encoding'),
      Buffer.from(await response.arrayBuffer()),
    ]).toEqual(isDecoded ? [null, Buffer.from(`"${ID}"`)] : ['zstd', frame]);
  });

  test.each([
    [`{"a":${ID}}`, `{"a":"${ID}"}`],
    [`id ${ID}`, `id ${ID}`],
  ])('that was replayed with no headers is converted if it is JSON: %s', async (text, expected) => {
    const replaying = jsonumQuotingFetch({ fetch: async () => new Response(Buffer.from(text)) });
    expect(await (await replaying('/')).text()).toBe(expected);
  });

  test.each([
    ['text/json', ''],
    ['application/x-amz-json-1.1', ''],
    ['application/json-seq', '\x1e'],
    ['application/geo+json-seq', '\x1e'],
  ])('of the type %s is converted', async (type, start) => {
    const response = await quoting(origin + reply(`${start}[${ID}]\n`, { type }));
    expect(await response.text()).toBe(`${start}["${ID}"]\n`);
  });

  test('takes a reader that brings its own buffer', async () => {
    const reader = (await quoting(origin + reply(ID))).body.getReader({ mode: 'byob' });
    const read = async () => Buffer.from((await reader.read(new Uint8Array(16))).value).toString();
    expect([await read(), await read(), await read()]).toEqual([`"${ID.slice(0, 15)}`, '841"', '']);
  });

  test('is read no further than the client has asked', async () => {
    const pull = vi.fn((controller) => controller.enqueue(Buffer.from(`${ID}\n`)));
    const endless = new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), {
      headers: { 'Content-Type': 'application/jsonl' },
    });
    const { body } = await jsonumQuotingFetch({ fetch: async () => endless })('/');
    await body.getReader().read();
    await new Promise(setImmediate);
    expect(pull).toHaveBeenCalledOnce();
  });

  test('past a limit is that error, and closes the connection', async () => {
    const query = { type: 'application/jsonl', rest: 'never', watch: 'limit' };
    const response = await jsonumQuotingFetch({ maxValueLength: 5 })(origin + reply(ID, query));
    expect((await failure(response.text())).code).toBe('value_too_long');
    expect((await failure(response.text())).name).toBe('TypeError');
    expect((await fetch(`${origin}/fetch?closed=limit`)).status).toBe(200);
  });

  test('can be read after a collection, when only its body was kept', async () => {
    const { body } = await quoting(origin + reply(ID));
    await collectGarbage();
    expect(await new Response(body).text()).toBe(`"${ID}"`);
  });
});

describe('a request', () => {
  test.each([
    ['has no types', {}, put('{"id":"7"}')],
    ['is of another type', { fields }, put('{"id":"7"}', 'text/plain')],
    ['has no type', { fields }, { method: 'PUT', body: '{"id":"7"}' }],
  ])('that %s is passed on as it is', async (_name, options, init) => {
    const [wrapped, inner] = spied(options);
    const request = new Request(`${origin}/fetch`, init);
    await wrapped(request);
    await wrapped(`${origin}/fetch`, init);
    expect(inner.mock.calls[0][0]).toBe(request);
    expect(inner.mock.calls[1][1]).toBe(init);
  });

  test.each(['application/json', 'text/plain'])(
    'of %s keeps headers that are an iterator',
    async (type) => {
      const headers = new Headers({ 'Content-Type': type, tag: 'a' }).entries();
      const request = await described(`${origin}/fetch`, { ...put('{}'), headers });
      expect(request).toMatchObject({ type, tag: 'a' });
    },
  );

  test('that is a form is passed on as it is, whatever its label', async () => {
    const [[wrapped, inner], init] = [spied(), put(new FormData())];
    await wrapped(`${origin}/fetch`, init);
    expect(inner.mock.calls[0][1]).toBe(init);
  });

  test.each([
    ['a string', () => put('{"id":"a"}')],
    ['a stream', () => put(Readable.from(['{"id":', '"a"}']))],
    ['a later line', () => put(Buffer.from('{"id":"1"}\n{"id":"a"}\n'), 'application/x-ndjson')],
  ])('with a misfit in %s is not sent', async (_name, init) => {
    const [wrapped, inner] = spied();
    const error = await failure(wrapped(`${origin}/fetch`, init()));
    expect(error).toMatchObject({ name: 'JsonNumberError', code: 'not_a_number', path: ['id'] });
    expect(inner).not.toHaveBeenCalled();
  });

  test('of JSON Lines goes out a line at a time', async () => {
    const lines = new Readable({ read() {} });
    const arrived = once(server, 'request');
    const result = described(`${origin}/fetch`, put(lines, 'application/x-ndjson'));
    lines.push('{"id":"1"}\n');
    await arrived;
    lines.push('{"id":"2"}');
    lines.push(null);
    expect((await result).sent).toBe('{"id":1}\n{"id":2}');
  });

  test('of JSON Lines is read whole without duplex, and is otherwise cut off by a misfit', async () => {
    const lines = () => Readable.from(['{"id":"1"}\n', '{"id":"a"}\n']);
    const { duplex, ...init } = put(lines(), 'application/x-ndjson');
    const [wrapped, inner] = spied();
    expect((await failure(wrapped(`${origin}/fetch`, init))).code).toBe('not_a_number');
    expect(inner).not.toHaveBeenCalled();
    const error = await failure(wrapped(`${origin}/fetch`, { ...init, body: lines(), duplex }));
    expect(error.cause.code).toBe('not_a_number');
  });

  test('that is aborted while its body is read releases the body', async () => {
    const [cancel, controller] = [vi.fn(), new AbortController()];
    const init = { ...put(new ReadableStream({ cancel })), signal: controller.signal };
    const result = failure(quoting(new Request(`${origin}/fetch`, init)));
    controller.abort();
    expect((await result).name).toBe('AbortError');
    expect(cancel).toHaveBeenCalledOnce();
  });

  test('can be aborted after a collection', async () => {
    const controller = new AbortController();
    const init = { ...put('{"id":"7"}'), signal: controller.signal };
    const request = new Request(origin + reply(ID, { rest: 'never' }), init);
    const response = await quoting(request);
    await collectGarbage();
    controller.abort();
    expect((await failure(response.text())).name).toBe('AbortError');
    expect(request.bodyUsed).toBe(true);
  });

  test('keeps bytes that are not UTF-8', async () => {
    const bytes = (text) => Buffer.from(text, 'latin1');
    const [wrapped, inner] = spied();
    await wrapped(`${origin}/fetch`, put(bytes('{"id":"7","name":"café"}')));
    const sent = await inner.mock.calls[0][1].body.arrayBuffer();
    expect(Buffer.from(sent)).toEqual(bytes('{"id":7,"name":"café"}'));
  });

  test('is what it was at the call, though the caller then changes it', async () => {
    const [url, init] = [new URL('/fetch', origin), put(Buffer.from('{"id":"7"}'))];
    const result = described(url, init);
    url.search = 'status=204';
    init.method = 'POST';
    init.body.fill(32);
    expect(await result).toMatchObject({ method: 'PUT', sent: '{"id":7}' });
  });

  test('that is a Request stays one, with its referrer and what was put on it', async () => {
    const [wrapped, inner] = spied();
    const init = { ...put('{"id":"7"}'), referrer: `${origin}/page` };
    const request = Object.assign(new Request(`${origin}/fetch`, init), { next: { tags: [] } });
    const response = await wrapped(request, undefined, 'more');
    expect(await response.json()).toMatchObject({ referer: `${origin}/page`, sent: '{"id":7}' });
    const [input, , more] = inner.mock.calls[0];
    expect([input instanceof Request, input.next, more]).toEqual([true, request.next, 'more']);
  });
});

test('fields as a function gets each exchange, and calls do not mix', async () => {
  const choose = vi.fn(({ url }) => (url.endsWith('typed') ? fields : undefined));
  const wrapped = jsonumQuotingFetch({ fields: choose });
  const url = origin + reply('{"n":7}', { rest: 'later', first: 3, status: 201 });
  const urls = [`${url}&typed`, url, `${url}&typed`, url];
  const replies = await Promise.all(urls.map(async (to) => (await wrapped(to, put('{}'))).json()));
  expect(replies).toEqual([{ n: '7' }, { n: 7 }, { n: '7' }, { n: 7 }]);
  expect(choose).toHaveBeenCalledWith({ method: 'PUT', url });
  expect(choose).toHaveBeenCalledWith({ method: 'PUT', url, status: 201 });
});

describe('set-up', () => {
  test('may be assigned to the global, around jsonumFetch too', async () => {
    vi.stubGlobal('fetch', jsonumQuotingFetch({ fetch: jsonumFetch() }));
    expect(await (await fetch(origin + reply(ID))).json()).toBe(ID);
  });

  test("works beside the user's own JSON.parse", async () => {
    vi.stubGlobal('JSON', { ...createJsonum() });
    const response = await jsonumQuotingFetch()(origin + reply(ID));
    expect(await response.text()).toBe(`"${ID}"`);
  });

  test("leaves a test's stand-in for a response alone", async () => {
    const standIn = { ok: true, text: async () => ID };
    expect(await jsonumQuotingFetch({ fetch: async () => standIn })('/')).toBe(standIn);
  });

  test.each([
    [{ integers: 'string' }, 'Unknown option "integers"'],
    [{ decimals: 'JsonNumber' }, 'The option decimals takes "number"'],
    [{ fields: { id: int64 } }, /call it/i],
    [{ fetch: 'fetch' }, 'jsonumQuotingFetch has no fetch to wrap'],
    [fetch, 'such as { fetch }'],
  ])('refuses %o', (options, message) => {
    expect(() => jsonumQuotingFetch(options)).toThrow(message);
  });
});

test.each([
  ['application/json', '{"id":1}', undefined],
  ['application/x-ndjson', '{"id":1}\n', true],
  ['text/event-stream', 'data: {"id":1}\n\n', true],
])('a function for fields is told whether %s is a sequence', async (type, text, isSequence) => {
  const choose = vi.fn(() => fields);
  const response = await jsonumQuotingFetch({ fields: choose })(`data:${type},${encodeURI(text)}`);
  expect(await response.text()).toBe(text.replace('1', '"1"'));
  expect(choose.mock.calls.map(([exchange]) => exchange.isSequence)).toEqual([isSequence]);
});
