import { jsonumFastify } from '@jsonum/fastify';
import Fastify from 'fastify';
import { afterAll } from 'vitest';

export const ID = 512281913614499841n;
export const LONG = '0.12345678901234567890123';
export const IS_FASTIFY_4 = Fastify().version.startsWith('4.');

const running = [];
afterAll(() => Promise.all(running.map((app) => app.close())));

/** Starts an application on loopback, and gives a function that sends it a request. */
export async function listen(app) {
  running.push(app);
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  return async (path, body?, init = {}) => {
    const response = await fetch(origin + path, {
      method: body === undefined ? 'GET' : 'POST',
      body,
      ...init,
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...init.headers,
      },
    });
    const { date: _date, ...headers } = Object.fromEntries(response.headers);
    return { status: response.status, headers, text: await response.text() };
  };
}

/** An application with the plugin, and whatever `declare` adds. */
export async function serve(declare, options = {}, serverOptions = {}) {
  const app = Fastify({ forceCloseConnections: true, ...serverOptions });
  app.register(jsonumFastify, options);
  await declare(app);
  return listen(app);
}

export const echo = async (request) => request.body;

export const INT64 = { type: 'integer', format: 'int64' };
export const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
export const array = (items, rest = {}) => ({ type: 'array', items, ...rest });
