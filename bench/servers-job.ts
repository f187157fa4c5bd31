// One server of the benchmark. It sends its parent the port, and then its memory when asked.

import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { AbstractHttpAdapter } from '@nestjs/core';

const [host, side] = process.argv.slice(2) as [Host, string];
const isExact = side === 'jsonum';

// Each host is imported where it is used, so that a process holds no other.
async function startExpress(): Promise<Server> {
  const { default: express } = await import('express');
  const { jsonumExpress } = await import('@jsonum/express');
  const server = express()
    .use(isExact ? jsonumExpress() : express.json())
    .post('/:route', (request, response) => response.json(request.body))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

function listSchema(id: object): object {
  const properties = {
    id,
    sku: { type: 'string' },
    name: { type: 'string' },
    quantity: { type: 'integer' },
    price: { type: 'number' },
    inStock: { type: 'boolean' },
  };
  return { type: 'array', items: { type: 'object', properties } };
}

const SMALL = listSchema({ type: 'integer' });
const INT64 = listSchema({ type: 'integer', format: 'int64' });
const ROUTE_SCHEMAS = {
  small: { body: SMALL, response: { 200: SMALL } },
  int64: { body: INT64, response: { 200: INT64 } },
  // Under a body's schema the price would be read as a double, and no `JsonNumber` be written.
  decimal: { response: { 200: SMALL } },
};

async function startFastify(hasSchemas: boolean): Promise<Server> {
  const app = (await import('fastify')).fastify();
  if (isExact) app.register((await import('@jsonum/fastify')).jsonumFastify);
  for (const [route, schema] of Object.entries(ROUTE_SCHEMAS))
    app.post(`/${route}`, hasSchemas ? { schema } : {}, async ({ body }) => body);
  await app.listen({ host: '127.0.0.1', port: 0 });
  return app.server;
}

async function startNest(adapter: AbstractHttpAdapter): Promise<Server> {
  const { Body, Controller, Module, Post } = await import('@nestjs/common');
  const { NestFactory } = await import('@nestjs/core');
  const { JsonumModule } = await import('@jsonum/nestjs');
  class Echo {
    echo(body: unknown): unknown {
      return body;
    }
  }
  // The benchmark is built without decorator support.
  Body()(Echo.prototype, 'echo', 0);
  Post(':route')(Echo.prototype, 'echo', { value: Echo.prototype.echo });
  Controller()(Echo);
  class App {}
  Module({ imports: isExact ? [JsonumModule.forRoot()] : [], controllers: [Echo] })(App);
  return (await NestFactory.create(App, adapter, { logger: false })).listen(0, '127.0.0.1');
}

const hosts = {
  Express: startExpress,
  Fastify: () => startFastify(false),
  'Fastify with schemas': () => startFastify(true),
  'NestJS on Express': async () =>
    startNest(new (await import('@nestjs/platform-express')).ExpressAdapter()),
  'NestJS on Fastify': async () =>
    startNest(new (await import('@nestjs/platform-fastify')).FastifyAdapter()),
};
export type Host = keyof typeof hosts;

function heldBytes(): number {
  // The second collection frees the buffers that the first found dead.
  gc!();
  gc!();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const server = await hosts[host]();
process.on('message', () => process.send!(heldBytes()));
process.on('disconnect', () => process.exit());
process.send!((server.address() as AddressInfo).port);
