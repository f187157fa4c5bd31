import { setImmediate } from 'node:timers/promises';
import { float, int32, int64 } from '@jsonum/core';
import { jsonumExpress } from '@jsonum/express';
import express from 'express';
import { expect, test } from 'vitest';
import { BIG, ID, serve } from './server.ts';

const FIELDS = { '/typed/a': { id: int64(), mass: float() }, '/typed/b': { id: int32() } };

function createApp() {
  const echoLater = (method) => async (request, response) => {
    await setImmediate();
    response[method](request.body);
  };
  const delayJson = (_request, response, next) => {
    const json = response.json.bind(response);
    response.json = (value) => setImmediate().then(() => json(value));
    next();
  };
  return express()
    .use('/typed', jsonumExpress({ fields: ({ url }) => FIELDS[url] }), echoLater('json'))
    .use('/quoted', jsonumExpress({ quote: 'unsafe', keep: 'spelling' }), echoLater('send'))
    .use('/wrapped', delayJson, jsonumExpress(), echoLater('json'))
    .use('/script', jsonumExpress(), echoLater('jsonp'))
    .use('/spaced', express().set('json spaces', 1).use(jsonumExpress(), echoLater('json')))
    .use('/stock', express.json(), echoLater('json'));
}

const PATHS = '/typed/a /typed/b /quoted /wrapped /script?callback=f /spaced /stock'.split(' ');
const BODIES = [BIG, '{"id":7,"mass":2.0}', `{"id":"${ID}"}`, '{"id":1.5}', '{"id":'];

test('requests to different routes, interleaved, get the answers that they get alone', async () => {
  const requests = BODIES.flatMap((body) => PATHS.map((path) => [path, body]));
  const alone = [];
  for (const request of requests) alone.push(await (await serve(createApp()))(...request));
  expect(new Set(alone.map(({ status }) => status))).toEqual(new Set([200, 400]));

  const send = await serve(createApp());
  const thrice = (list) => [...list, ...list.toReversed(), ...list];
  const together = await Promise.all(thrice(requests).map((request) => send(...request)));
  expect(together).toEqual(thrice(alone));
});
