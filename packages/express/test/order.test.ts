// The adapter above and below other middleware.

import { gzipSync } from 'node:zlib';
import { jsonumExpress } from '@jsonum/express';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { BIG, echo, ID, serve } from './server.ts';

const GZIP = { 'Content-Encoding': 'gzip' };

test.each([
  ['application/json', {}, {}],
  ['application/vnd.api+json', { type: 'application/*+json' }, {}],
  ['text/plain', { type: 'text/plain' }, { type: 'text/*' }],
  ['text/plain', { type: 'text/plain' }, { type: () => true }],
])('%s, read by an earlier express.json(), is an error', async (type, theirs, ours) => {
  const send = await serve(express.json(theirs), jsonumExpress(ours), echo);
  for (const [body, encoding] of [[BIG], [gzipSync(BIG), GZIP]]) {
    expect(await send('/', body, { 'Content-Type': type, ...encoding })).toMatchObject({
      status: 500,
      text: expect.stringContaining('move jsonumExpress() above it'),
    });
  }
  expect((await send('/')).status).toBe(200);
});

test('an express.json() of the parent is an error in a sub-app', async () => {
  const send = await serve(express.json(), express().use(jsonumExpress(), echo));
  expect((await send('/', BIG)).status).toBe(500);
});

test('a later express.json() changes nothing', async () => {
  const send = await serve(jsonumExpress(), express().use(express.json(), echo));
  expect((await send('/', BIG)).text).toBe(BIG);
  expect((await send('/', gzipSync(BIG), GZIP)).text).toBe(BIG);
});

test('of two adapters the first reads and the last writes', async () => {
  const send = await serve(jsonumExpress(), jsonumExpress({ quote: 'always', limit: 1 }), echo);
  expect((await send('/', `[${ID}]`)).text).toBe(`["${ID}"]`);
});

describe.each(['above', 'below'])('middleware %s the adapter', (place) => {
  const serveWith = (other) =>
    place === 'above' ? serve(other, jsonumExpress(), echo) : serve(jsonumExpress(), other, echo);

  test.each([
    ['at once', (call) => call()],
    ['later', setImmediate],
  ])('that wraps res.json sees the value, and may send another %s', async (_, schedule) => {
    const send = await serveWith((_request, response, next) => {
      const json = response.json.bind(response);
      response.json = ({ id }) => schedule(() => json({ next: id + 1n }));
      next();
    });
    expect((await send('/', BIG)).text).toBe('{"next":512281913614499842}');
  });

  test('that wraps res.send sees the text', async () => {
    const seen = [];
    const send = await serveWith((_request, response, next) => {
      const original = response.send;
      response.send = function (body) {
        seen.push(body);
        return original.call(this, body);
      };
      next();
    });
    expect([(await send('/', BIG)).text, seen]).toEqual([BIG, [BIG]]);
  });

  test('whose res.json throws leaves the error handler exact', async () => {
    const send = await serveWith((_request, response, next) => {
      const { json } = response;
      response.json = (body) => {
        if (body.message) return json.call(response, body);
        throw Object.assign(new Error('Invalid reply'), { id: body.id });
      };
      next();
    });
    expect((await send('/', BIG)).text).toContain(`{"id":${ID},"message":"Invalid reply"`);
  });
});

test("an application's own response.json still runs", async () => {
  const app = express().use(jsonumExpress(), echo);
  app.response.json = function (data) {
    return express.response.json.call(this, { data });
  };
  expect((await (await serve(app))('/', BIG)).text).toBe(`{"data":${BIG}}`);
});

test("so does a sub-app's, below the adapter", async () => {
  const child = express().use(echo);
  child.response.json = function (data) {
    return express.response.json.call(this, { data });
  };
  expect((await (await serve(jsonumExpress(), child))('/', BIG)).text).toBe(`{"data":${BIG}}`);
});
