import { decimal, float, int8, int64, JsonLimitError, JsonNumber, parse } from '@jsonum/core';
import { fromOpenApi } from '@jsonum/core/schema';
import { jsonumFastify } from '@jsonum/fastify';
import Fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { echo, ID, LONG, listen, serve } from './server.ts';

const ORDER = `{"id":${ID},"items":[{"price":${LONG}},-${ID}]}`;

test('a handler gets exact numbers, and the client gets them back', async () => {
  let body;
  const send = await serve((app) => app.post('/', async (request) => (body = request.body)));
  const { text, headers } = await send('/', ORDER);
  expect(body).toEqual({ id: ID, items: [{ price: new JsonNumber(LONG) }, -ID] });
  expect([text, headers['content-type']]).toEqual([ORDER, 'application/json; charset=utf-8']);
  expect((await send('/', `${ID}`)).text).toBe(`${ID}`);
  expect((await send('/', LONG)).text).toBe(LONG);
});

test('what jsonum refuses is a 400 that names the place', async () => {
  let cause;
  const send = await serve(
    (app) => {
      app.addHook('onError', async (_request, _reply, error) => {
        cause = error.cause;
      });
      app.post('/', echo);
    },
    { fields: { count: int8() }, duplicateKeys: 'error', maxDepth: 3 },
  );
  for (const [body, place] of [
    ['{"count":300}', 'count'],
    ['{"twice":1,"twice":2}', 'twice'],
    ['{"deep":[[[]]]}', 'deep'],
  ]) {
    expect(JSON.parse((await send('/', body)).text)).toEqual({
      statusCode: 400,
      code: 'FST_ERR_CTP_INVALID_JSON_BODY',
      error: 'Bad Request',
      message: expect.stringContaining(place),
    });
  }
  expect(cause).toBeInstanceOf(JsonLimitError);
  await send('/', '{"a":}');
  expect(cause).toMatchObject({ code: 'syntax', column: 6 });
});

test.each([
  ['remove', `{"id":${ID},"a":{}}`],
  ['ignore', `{"id":${ID},"__proto__":{"b":${ID}},"a":{"constructor":{"prototype":1}}}`],
])('the guard against poisoning can %s, and the rest stays exact', async (action, expected) => {
  const server = { onProtoPoisoning: action, onConstructorPoisoning: action };
  const send = await serve((app) => app.post('/', echo), {}, server);
  const body = `{"id":${ID},"__pr\\u006fto__":{"b":${ID}},"a":{"constructor":{"prototype":1}}}`;
  expect((await send('/', body)).text).toBe(expected);
});

describe('options', () => {
  test('fields may depend on the exchange', async () => {
    const exchanges = [];
    const fields = (exchange) => {
      exchanges.push(exchange);
      return exchange.status ? { id: int64({ quoted: true }) } : { price: decimal() };
    };
    const send = await serve(
      (app) => app.put('/orders/:id', (request, reply) => reply.code(201).send(request.body)),
      { fields },
    );
    const { text } = await send('/orders/7?full', '{"id":7,"price":1.50}', { method: 'PUT' });
    expect(text).toBe('{"id":"7","price":1.50}');
    const exchange = { method: 'PUT', url: '/orders/7?full' };
    expect(exchanges).toEqual([exchange, { ...exchange, status: 201 }]);
  });

  test('fromOpenApi types both directions', async () => {
    const properties = { id: { format: 'int64' }, weight: { format: 'double' } };
    const order = { content: { 'application/json': { schema: { properties } } } };
    const post = { requestBody: order, responses: { 200: order } };
    const fields = fromOpenApi({ openapi: '3.1.0', paths: { '/orders': { post } } });
    const handler = async ({ body }) => ({ id: body.id + 1n, weight: 2 });
    const send = await serve((app) => app.post('/orders', handler), { fields });
    expect((await send('/orders', '{"id":7}')).text).toBe('{"id":8,"weight":2.0}');
  });

  test('a fault in the function is the application’s, and so a 500', async () => {
    const fields = () => {
      throw new Error('No such route');
    };
    const send = await serve((app) => app.post('/', echo), { fields });
    expect((await send('/', '{}')).status).toBe(500);
  });

  test.each([
    [{ intgers: 'string' }, 'intgers'],
    [{ formats: { int64: 'string' } }, 'formats'],
  ])('%o stops the start', async (options, name) => {
    await expect(Fastify().register(jsonumFastify, options).ready()).rejects.toThrow(name);
  });

  test('a child that registers the plugin again has its own', async () => {
    const send = await serve((app) => {
      app.post('/', echo);
      app.register(async (child) => {
        child.register(jsonumFastify, { prefix: '/ignored', fields: { n: float() } });
        child.post('/child', echo);
      });
    });
    expect((await send('/', '{"n":1}')).text).toBe('{"n":1}');
    expect((await send('/child', '{"n":1}')).text).toBe('{"n":1.0}');
  });
});

describe('a parser of the application’s own', () => {
  const TYPE = 'application/vnd.api+json';
  const asText = (read) => [{ parseAs: 'string' }, async (_request, text) => read(text)];
  const sendTo = async (type, parser, isFirst = false) => {
    const app = Fastify({ forceCloseConnections: true });
    if (!isFirst) await app.register(jsonumFastify);
    app.addContentTypeParser(type, ...parser(app));
    if (isFirst) await app.register(jsonumFastify);
    const send = await listen(app.post('/', echo));
    return (body) => send('/', body, { headers: { 'content-type': type } });
  };

  describe.each([true, false])('added first: %s', (isFirst) => {
    test.each([
      ['JSON.parse', 'application/json', () => asText(JSON.parse)],
      ['jsonum', 'application/json', () => asText(parse)],
      [
        'the default one',
        TYPE,
        (app) => [{ parseAs: 'buffer' }, app.getDefaultJsonParser('error', 'error')],
      ],
    ])('built on %s is exact', async (_name, type, parser) => {
      const send = await sendTo(type, parser, isFirst);
      expect((await send(ORDER)).text).toBe(ORDER);
    });
  });

  test('keeps its changes, and what it takes beyond JSON', async () => {
    const send = await sendTo(TYPE, () =>
      asText((text) => ({ ...JSON.parse(text || '{}'), a: 2 })),
    );
    expect((await send(`{"id":${ID},"a":1}`)).text).toBe(`{"id":${ID},"a":2}`);
    expect((await send('')).text).toBe('{"a":2}');
  });

  test('may keep the bytes', async () => {
    const bytes = [{ parseAs: 'buffer' }, (_request, body, done) => done(null, body)];
    const send = await sendTo('application/json', () => bytes);
    expect((await send(`[ ${ID} ]`)).text).toBe(`[ ${ID} ]`);
  });

  test.each([
    ['moves', asText((text) => ({ data: JSON.parse(text) })), LONG],
    ['streams', [(_request, stream) => new Response(stream).json()], ID],
  ])('that %s a rounded number is an error', async (_name, parser, number) => {
    const send = await sendTo(TYPE, () => parser);
    expect((await send('[1.5]')).status).toBe(200);
    const { status, text } = await send(`[${number}]`);
    expect([status, text]).toEqual([500, expect.stringContaining('Remove that parser')]);
  });
});
