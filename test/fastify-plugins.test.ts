// jsonumFastify beside plug-ins that need Fastify 5.

import multipart, { ajvFilePlugin } from '@fastify/multipart';
import swagger from '@fastify/swagger';
import { Type, TypeBoxValidatorCompiler } from '@fastify/type-provider-typebox';
import { JsonNumber, stringify } from '@jsonum/core';
import { jsonumFastify } from '@jsonum/fastify';
import { z } from '@jsonum/zod';
import fastJson from 'fast-json-stringify';
import Fastify from 'fastify';
import {
  hasZodFastifySchemaValidationErrors,
  jsonSchemaTransform,
  validatorCompiler,
} from 'fastify-type-provider-zod';
import { beforeAll, describe, expect, test } from 'vitest';
import { echo, ID, INT64, LONG, listen, object, serve } from '../packages/fastify/test/server.ts';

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

test('a JSON part that @fastify/multipart has rounded is refused, and a plain part is exact', async () => {
  const send = await serve(async (app) => {
    await app.register(multipart, { attachFieldsToBody: 'keyValues' });
    const body = object({ id: INT64, order: object({ id: INT64 }) });
    app.post('/', { schema: { body } }, echo);
  });
  const sendPart = (name, type, text) =>
    send(
      '/',
      `--b\r\nContent-Disposition: form-data; name="${name}"\r\nContent-Type: ${type}\r\n\r\n${text}\r\n--b--`,
      { headers: { 'content-type': 'multipart/form-data; boundary=b' } },
    );
  expect((await sendPart('id', 'text/plain', ID)).text).toBe(`{"id":${ID}}`);
  expect((await sendPart('order', 'application/json', `{"id":"${ID}"}`)).text).toBe(
    `{"order":{"id":${ID}}}`,
  );
  expect(await sendPart('order', 'application/json', `{"id":${ID}}`)).toMatchObject({
    status: 400,
    text: expect.stringMatching(/body\/order\/id .* may already have been rounded/),
  });
});

test('a file under isFile is taken beside exact fields, though each part refers to the body', async () => {
  const part = (value) => object({ value });
  const body = object({
    file: { isFile: true },
    id: part(INT64),
    total: part({ type: 'number', format: 'decimal' }),
  });
  const declare = async (app) => {
    await app.register(multipart, { attachFieldsToBody: true });
    app.post('/', { schema: { body } }, async ({ body: { file, id, total } }) => [
      `${await file.toBuffer()}`,
      id.value,
      total.value,
    ]);
  };
  const send = await serve(declare, {}, { ajv: { plugins: [ajvFilePlugin] } });
  const sendWith = (fileName) =>
    send(
      '/',
      [
        [`"file"${fileName}`, 'bytes'],
        ['"id"', ID],
        ['"total"', '10.50'],
      ]
        .map(
          ([name, text]) =>
            `--b\r\nContent-Disposition: form-data; name=${name}\r\n\r\n${text}\r\n`,
        )
        .join('')
        .concat('--b--'),
      { headers: { 'content-type': 'multipart/form-data; boundary=b' } },
    );
  expect((await sendWith('; filename="a.txt"')).text).toBe(`["bytes",${ID},10.50]`);
  expect((await sendWith('')).text).toContain('body/file should be a file');
});

test('TypeBox’s compiler gives the exact number of a query, or a 400', async () => {
  const querystring = Type.Partial(
    Type.Object({
      integer: Type.Integer(),
      number: Type.Number(),
      bigint: Type.BigInt(),
      list: Type.Array(Type.Integer()),
    }),
  );
  const send = await serve((app) =>
    app
      .setValidatorCompiler(TypeBoxValidatorCompiler)
      .get('/', { schema: { querystring } }, async ({ query }) => Object.values(query).flat()),
  );
  for (const name of Object.keys(querystring.properties)) {
    expect((await send(`/?${name}=7`)).text).toBe('[7]');
    for (const text of [ID, `${ID}.0`, `${ID}e0`, '5.12281913614499841e17']) {
      const reply = await send(`/?${name}=${text}`);
      if (reply.status !== 400) expect(reply.text, `${name}=${text}`).toBe(`[${ID}]`);
    }
  }
});

describe('under ids and money', () => {
  const NAMES = { ids: true, money: ['amount'] };
  const ORDER = `{"id":${ID},"amount":10.50}`;

  /** What the handler gets, or else the error's message. */
  async function read(compiler, body, text = ORDER) {
    let received;
    const declare = (app) =>
      app.post('/', { schema: { body }, validatorCompiler: compiler }, async (request) => {
        received = request.body;
        return {};
      });
    const reply = await (await serve(declare, NAMES))('/', text);
    return received ?? JSON.parse(reply.text).message;
  }

  test('zod gets the strings, and may not round an id', async () => {
    const exact = z.object({ id: z.jsonumInt64(), amount: z.jsonumDecimal() });
    expect(await read(validatorCompiler, exact)).toEqual({
      id: ID,
      amount: new JsonNumber('10.50'),
    });
    const strings = z.object({ id: z.string(), amount: z.string() });
    expect(await read(validatorCompiler, strings)).toEqual({ id: `${ID}`, amount: '10.50' });
    expect(await read(validatorCompiler, z.object({ id: z.coerce.number() }))).toBe(
      'body/id is too long for a plain number',
    );
    expect(await read(validatorCompiler, z.object({ amount: z.number() }))).toContain(
      'body/amount',
    );
  });

  test.each([
    ['Ajv', undefined, { id: ID, amount: 10.5 }],
    ['its own compiler', TypeBoxValidatorCompiler, 'body/id must be integer'],
  ])('TypeBox’s schemas have their say under %s', async (_name, compiler, asNumbers) => {
    const strings = Type.Object({ id: Type.String(), amount: Type.String() });
    expect(await read(compiler, strings)).toEqual({ id: `${ID}`, amount: '10.50' });
    const numbers = Type.Object({ id: Type.Integer(), amount: Type.Number() });
    expect(await read(compiler, numbers, '{"id":7,"amount":10.50}')).toEqual({
      id: 7,
      amount: 10.5,
    });
    expect(await read(compiler, numbers)).toEqual(asNumbers);
  });
});

describe('a serializer compiler of the application’s own', () => {
  const order = { id: ID, total: new JsonNumber(LONG), hidden: 1 };
  const schema = { response: { 200: object({ id: INT64, total: { type: 'number' } }) } };

  async function write(compiler) {
    const send = await serve((app) =>
      app.setSerializerCompiler(compiler).get('/', { schema }, async () => order),
    );
    return (await send('/')).text;
  }

  test('is exact if it gives fast-json-stringify’s function, even for a changed schema', async () => {
    expect(await write(({ schema }) => fastJson(schema))).toBe(`{"id":${ID},"total":${LONG}}`);
    expect(await write(({ schema }) => fastJson({ ...schema, additionalProperties: true }))).toBe(
      `{"id":${ID},"total":${LONG},"hidden":1}`,
    );
  });

  test('gets the reply as it is if it gives a function of its own', async () => {
    expect(await write(() => (data) => `${data === order}`)).toBe('true');
  });
});
