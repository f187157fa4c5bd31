// No request changes the answer to another.

import { int64, JsonNumber } from '@jsonum/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { array, echo, ID, INT64, LONG, object, serve } from './server.ts';

const NUMBER = { type: 'number' };
const pause = () => new Promise((resolve) => setImmediate(resolve, true));

test('bodies that are one number are each judged by their own value', async () => {
  const ids = Array.from({ length: 8 }, (_, index) => ID + BigInt(index));
  // Each validation waits here until all are under way.
  const waiting = [];
  const meet = () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) === ids.length) for (const release of waiting) release(true);
    });
  const body = { $async: true, ...INT64, allOf: [{ meet: true }, { multipleOf: 2 }] };
  const ajv = { customOptions: { keywords: [{ keyword: 'meet', async: true, validate: meet }] } };
  const send = await serve(
    (app) => app.post('/', { schema: { body } }, async () => ''),
    {},
    { ajv },
  );
  const replies = await Promise.all(ids.map((id) => send('/', `${id}`)));
  expect(replies.map(({ status }) => status)).toEqual(ids.map((id) => (id % 2n ? 400 : 200)));
});

function start() {
  const order = object({
    id: { ...INT64, multipleOf: 2 },
    price: { ...NUMBER, format: 'decimal' },
  });
  const content = {
    'application/json': { schema: object({ id: { type: 'string' } }) },
    'application/n+json': { schema: object({ id: NUMBER }) },
  };
  const slow = { $async: true, allOf: [{ pause: true }, { ...INT64, multipleOf: 2 }] };
  const fields = ({ url }) =>
    url.endsWith('quoted') ? { id: int64({ quoted: true }) } : undefined;
  const ajv = { customOptions: { keywords: [{ keyword: 'pause', async: true, validate: pause }] } };
  const declare = (app) => {
    app.addHook('preHandler', async () => void (await pause()));
    app.addHook('preSerialization', async () => void (await pause()));
    app.post('/plain', echo);
    app.post('/order', { schema: { body: order, response: { 200: order } } }, echo);
    app.post('/slow', { schema: { body: slow } }, async () => 'even');
    app.post('/tuple', { schema: { response: { 200: array([INT64, NUMBER]) } } }, echo);
    app.get('/type/:type', { schema: { response: { 200: { content } } } }, ({ params }, reply) =>
      reply.type(`application/${params.type}`).send({ id: new JsonNumber(LONG) }),
    );
    app.get('/query', { schema: { querystring: order } }, async ({ query }) => query);
    app.get('/elsewhere', (_request, reply) => reply.callNotFound());
    app.setNotFoundHandler(async () => ({ id: ID }));
  };
  return serve(declare, { fields }, { ajv });
}

test('interleaved requests get the answers that they get alone', async () => {
  const requests = [
    ['/plain', `{"id":${ID}}`],
    ['/plain?quoted', `{"id":${ID}}`],
    ['/order', `{"id":${ID}}`],
    ['/order', `{"id":${ID + 1n},"price":10.50}`],
    ['/order?quoted', '{"id":1e18}'],
    ['/slow', `${ID}`],
    ['/slow', `${ID + 1n}`],
    ['/tuple', `[${ID},${LONG}]`],
    ['/type/json'],
    ['/type/n+json'],
    [`/query?id=${ID + 1n}&price=1.50`],
    ['/elsewhere'],
    ['/elsewhere?quoted'],
  ];
  const alone = new Map();
  for (const request of requests) alone.set(request, await (await start())(...request));
  expect([...alone.values()].map(({ status }) => status).join()).toBe(
    '200,200,400,200,200,400,200,200,200,200,200,200,200',
  );

  const send = await start();
  const all = [...requests, ...requests, ...requests];
  for (const order of fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), {
    seed: 18,
    numRuns: 3,
  })) {
    const replies = await Promise.all(order.map((request) => send(...request)));
    expect(replies).toEqual(order.map((request) => alone.get(request)));
  }
});
