import { gzipSync } from 'node:zlib';
import { float, int32, int64, JsonNumber, JsonNumberError } from '@jsonum/core';
import { jsonumExpress } from '@jsonum/express';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { BIG, echo, ID, serve } from './server.ts';

describe('bodies', () => {
  test('the handler gets a bigint and a JsonNumber', async () => {
    const seen = [];
    const send = await serve(jsonumExpress(), (request, response) => {
      seen.push(request.body);
      response.end();
    });
    await send('/', BIG);
    const total = new JsonNumber('1234567890123456789012345678.1234');
    expect(seen).toStrictEqual([{ id: BigInt(ID), total, name: 'é' }]);
  });

  test.each([
    ['UTF-8', BIG],
    ['white space first', `\uFEFF ${BIG}`],
    ['gzip', gzipSync(BIG), { 'Content-Encoding': 'gzip' }],
    ['UTF-16', Buffer.from(BIG, 'utf16le'), { 'Content-Type': 'application/json;charset=utf-16' }],
  ])('%s comes back exact', async (_, body, headers) => {
    const send = await serve(jsonumExpress(), echo);
    expect((await send('/', body, headers)).text).toBe(BIG);
  });

  test('a lone number needs strict: false', async () => {
    expect((await (await serve(jsonumExpress(), echo))('/', ID)).status).toBe(400);
    expect((await (await serve(jsonumExpress({ strict: false }), echo))('/', ID)).text).toBe(ID);
  });

  test('the options of parse and stringify apply', async () => {
    const options = { keep: 'spelling', allowNonFinite: true, nonFinite: 'bare', sortKeys: true };
    const send = await serve(jsonumExpress(options), echo);
    expect((await send('/', '{"b":1.0,"a":NaN}')).text).toBe('{"a":NaN,"b":1.0}');
  });

  test.each([
    [{ fields: { 'a.*': int32() } }, '{"a":[1,1.5]}', 'not_an_integer', 'at a[1], line 1'],
    [{ fields: { a: int32() } }, ' {"a":1e10}', 'out_of_range', 'at a, line 1'],
    [{ integers: 'error' }, BIG, 'inexact', 'at id, line 1'],
    [{ duplicateKeys: 'error' }, '{"a":1,"a":2}', 'duplicate_key', 'at a, line 1'],
    [{}, `[${'1'.repeat(10_001)}]`, 'number_too_long', 'maxNumberLength'],
    [{}, '['.repeat(1001) + ']'.repeat(1001), 'too_deep', 'maxDepth'],
    [{}, '['.repeat(40_000) + ']'.repeat(40_000), 'too_deep', 'maxDepth'],
  ])('refusal %$ is the usual 400, and names the place', async (options, body, code, place) => {
    const { status, text } = await (await serve(jsonumExpress(options), echo))('/', body);
    expect([status, JSON.parse(text)]).toMatchObject([
      400,
      {
        type: 'entity.parse.failed',
        isSyntaxError: true,
        expose: true,
        message: expect.stringContaining(place),
        code,
        body,
      },
    ]);
  });

  test("a refusal keeps jsonum's error as its cause", async () => {
    const send = await serve(jsonumExpress({ integers: 'error' }), (error, _request, response, _) =>
      response.json(error.cause instanceof JsonNumberError),
    );
    expect((await send('/', BIG)).text).toBe('true');
  });
});

describe('replies', () => {
  const value = { id: BigInt(ID), total: new JsonNumber('1e400') };
  const text = `{"id":${ID},"total":1e400}`;

  test.each([
    ['json', value, text],
    ['send', value, text],
    ['jsonp', value, `/**/ typeof f === 'function' && f(${text});`],
    ['json', { toJSON: () => value }, text],
    ['json', value.total, '1e400'],
    ['send', value.total, '1e400'],
    ['send', value.id, ID],
  ])('res.%s writes value %$ exactly', async (method, body, expected) => {
    const send = await serve(jsonumExpress(), (_, response) => response[method](body));
    expect(await send('/?callback=f')).toMatchObject({
      status: 200,
      text: expected,
      headers: { 'content-length': `${expected.length}` },
    });
  });

  test("a sub-app's settings apply, and the parent's after an error", async () => {
    const child = express().set('json spaces', 1);
    child.get('/', (_, response) => response.json([value.id]));
    child.get('/cyclic', (request, response) => response.json(request));
    const send = await serve(jsonumExpress(), child, (_error, _request, response, _next) =>
      response.status(500).json([value.id, response.app !== child]),
    );
    expect((await send('/')).text).toBe(`[\n ${ID}\n]`);
    expect(await send('/cyclic')).toMatchObject({ status: 500, text: `[${ID},true]` });
  });

  test('a json replacer sees the bigint', async () => {
    const child = express().use(echo);
    child.set('json replacer', (_, item) => (typeof item === 'bigint' ? `${item}` : item));
    expect((await (await serve(jsonumExpress(), child))('/', `[${ID}]`)).text).toBe(`["${ID}"]`);
  });

  test('res.app is the application again afterwards, and no prototype changes', async () => {
    const { json, send: hostSend } = express.response;
    const checks = [];
    const send = await serve(jsonumExpress(), (request, response) => {
      response.json(value);
      checks.push(response.app === request.app, request.app.response.json === json);
    });
    await send('/');
    expect([...checks, express.response.send === hostSend]).toEqual([true, true, true]);
  });
});

describe('fields as a function', () => {
  test('is asked for each body, with the whole URL', async () => {
    const asked = [];
    const request = { id: int64() };
    const created = { weight: float() };
    const fields = (exchange) => {
      asked.push(exchange);
      return { undefined: request, 201: created }[exchange.status];
    };
    const router = express.Router().use('/v1', jsonumExpress({ fields }), ({ body }, response) => {
      response.status(201).json({ type: typeof body?.id, weight: 2 });
    });
    const send = await serve(router);
    const expected = '{"type":"bigint","weight":2.0}';
    expect((await send('/v1/orders?a=1', '{"id":7}')).text).toBe(expected);
    await send('/v1', undefined, {}, 'HEAD');
    expect(asked).toEqual([
      { method: 'POST', url: '/v1/orders?a=1' },
      { method: 'POST', url: '/v1/orders?a=1', status: 201 },
      { method: 'GET', url: '/v1', status: 201 },
    ]);
  });

  test('that throws is a 500', async () => {
    const fields = ({ status }) => (status ? undefined : decodeURI('%'));
    expect((await (await serve(jsonumExpress({ fields }), echo))('/', '{}')).status).toBe(500);
  });
});

test.each([
  [{ limt: 5 }, 'Unknown option "limt"'],
  [{ keep: 'some' }, 'The option keep takes'],
  [null, 'Expected an options object'],
])('the options %j fail at set-up', (options, message) => {
  expect(() => jsonumExpress(options)).toThrow(message);
});

test('using the function without calling it says so', async () => {
  const { text } = await (await serve(jsonumExpress, echo))('/');
  expect(text).toContain('app.use(jsonumExpress())');
});
