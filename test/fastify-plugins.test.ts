// jsonumFastify beside plug-ins that need Fastify 5.

import swagger from '@fastify/swagger';
import { JsonNumber, stringify } from '@jsonum/core';
import { jsonumFastify } from '@jsonum/fastify';
import { z } from '@jsonum/zod';
import Fastify from 'fastify';
import {
  hasZodFastifySchemaValidationErrors,
  jsonSchemaTransform,
  validatorCompiler,
} from 'fastify-type-provider-zod';
import { beforeAll, describe, expect, test } from 'vitest';
import { echo, ID, INT64, LONG, listen, object } from '../packages/fastify/test/server.ts';

test('@fastify/swagger describes the routes as it does without the plugin', async () => {
  async function describeWith(...plugins) {
    const app = Fastify({ forceCloseConnections: true });
    for (const plugin of plugins)
      await app.register(plugin, plugin === swagger ? { openapi: {} } : {});
    app.addSchema({ $id: 'order', ...object({ id: { ...INT64, minimum: 1 } }) });
    const schema = {
      params: object({ id: INT64 }),
      body: { $ref: 'order#' },
      response: { 200: { $ref: 'order#' } },
    };
    const send = await listen(app.post('/:id', { schema }, echo));
    return [(await send('/7', `{"id":${ID}}`)).text, app.swagger()];
  }
  const [, stock] = await describeWith(swagger);
  expect(await describeWith(swagger, jsonumFastify)).toEqual([`{"id":${ID}}`, stock]);
});

describe('fastify-type-provider-zod', () => {
  const Order = z.object({ id: z.jsonumInt64(), total: z.jsonumDecimal(), average: z.number() });
  const app = Fastify({ forceCloseConnections: true });
  let send;
  let received;

  beforeAll(async () => {
    app.register(jsonumFastify);
    app.setValidatorCompiler((route) =>
      validatorCompiler({ ...route, schema: z.jsonum(route.schema) }),
    );
    app.setSerializerCompiler(
      ({ schema }) =>
        (data) =>
          stringify(z.encode(schema, data)),
    );
    await app.register(swagger, { openapi: {}, transform: jsonSchemaTransform });
    app.setErrorHandler(async (error, _request, reply) => {
      reply.code(error.statusCode ?? 500);
      return hasZodFastifySchemaValidationErrors(error) ? error.validation : error.message;
    });
    const schema = {
      params: z.object({ id: z.jsonumInt64().min(1n) }),
      querystring: z.object({ page: z.coerce.number().default(1) }),
      body: Order,
      response: { 200: Order },
    };
    app.post('/:id', { schema }, async ({ params, query, body }) => {
      received = { params, query, body };
      return { ...body, secret: 1 };
    });
    send = await listen(app);
  });

  const order = `{"id":${ID},"total":${LONG},"average":3.3333333333333333}`;

  test('reads and writes exactly, and hides what the response schema omits', async () => {
    const { text } = await send(`/${ID}?page=2`, order);
    expect(received).toEqual({
      params: { id: ID },
      query: { page: 2 },
      body: { id: ID, total: new JsonNumber(LONG), average: 10 / 3 },
    });
    expect(text).toBe(`{"id":${ID},"total":${LONG},"average":${10 / 3}}`);
  });

  test('an error handler may send the issues, with their bigint bounds', async () => {
    const { status, text } = await send('/0', order);
    expect([status, JSON.parse(text)]).toMatchObject([
      400,
      [{ instancePath: '/id', params: { minimum: 1 } }],
    ]);
  });

  test('a long integer is not coerced to a double', async () => {
    expect(await send(`/1?page=${ID}`, order)).toMatchObject({
      status: 400,
      text: expect.stringContaining('page'),
    });
  });

  test('the OpenAPI document has the format', () => {
    const { schema } = app
      .swagger()
      .paths['/{id}'].post.parameters.find(({ name }) => name === 'id');
    expect(schema.anyOf[0]).toEqual({ type: 'integer', format: 'int64', minimum: 1 });
  });
});
