// What a sample of the manual takes for granted: an API to call, and a client that calls it.

import assert from 'node:assert';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const RECORDS = {
  '/users/1': '{"userId":1874523698741256201,"deptId":100}',
  '/orders/1': '{"orderId":1874523698741256201,"amount":10.50}',
};

export let lastSent;

async function originOf(server) {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

export const startApi = () =>
  originOf(
    createServer(async (request, response) => {
      lastSent = await text(request);
      response.writeHead(200, { 'Content-Type': 'application/json', Connection: 'close' });
      response.end(lastSent || RECORDS[request.url]);
    }),
  );

/** The request handler of an Express or Fastify application, or of a NestJS module. */
async function handlerOf(app) {
  if (app.routing) return (await app.ready()).routing;
  if (app.handle) return app;
  const { NestFactory } = await import('@nestjs/core');
  const nest = await NestFactory.create(app, { logger: false });
  return (await nest.init()).getHttpAdapter().getInstance();
}

/** Checks an application's answer. One that starts with `…` need only be a part of the body. */
export async function checkAnswer(app, method, path, body, status, answer) {
  const origin = await originOf(createServer(await handlerOf(app)));
  const headers = { Connection: 'close', ...(body && { 'Content-Type': 'application/json' }) };
  const response = await fetch(origin + path, { method, headers, body });
  const received = await response.text();
  const part = /^…(.*?)…?$/.exec(answer)?.[1];
  const shown = part && received.includes(part) ? answer : received;
  assert.deepStrictEqual([response.status, shown], [status, answer]);
}
