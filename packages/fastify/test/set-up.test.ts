import { jsonumFastify } from '@jsonum/fastify';
import Ajv from 'ajv';
import Fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { echo, ID, INT64, listen, object, serve } from './server.ts';

const create = (options = {}) => Fastify({ forceCloseConnections: true, ...options });
const ORDER = {
  $id: 'order',
  ...object({ id: { $ref: 'ids#/definitions/id' }, parent: { $ref: 'order#' } }),
};
const IDS = { $id: 'ids', definitions: { id: { type: 'number', format: 'uint64' } } };

function declare(app, prefix) {
  const order = { $ref: 'order#' };
  const schema = { params: order, body: order, response: { 200: order } };
  app.post(`${prefix}/:id`, { schema }, async ({ params, body }) => ({
    id: params.id + 1n,
    parent: body,
    hidden: 1,
  }));
  app.post(`${prefix}/plain`, echo);
}

async function expectExact(send, prefix) {
  const { text } = await send(`${prefix}/${ID}`, `{"parent":{"id":"${ID}"}}`);
  expect(text).toBe(`{"id":${ID + 1n},"parent":{"parent":{"id":${ID}}}}`);
  expect((await send(`${prefix}/plain`, `[${ID}]`)).text).toBe(`[${ID}]`);
}

test.each([
  [0, false],
  [0, true],
  [2, false],
  [3, true],
])('the plugin may be step %i of the set-up, with steps awaited: %s', async (index, awaits) => {
  const app = create().addSchema(IDS);
  const steps = [
    () => app.register(async (child) => declare(child.addSchema(ORDER), ''), { prefix: '/child' }),
    () =>
      app.register(async (child) =>
        child.addSchema(ORDER).register(async (inner) => declare(inner, '/inner')),
      ),
    () =>
      app.get('/:id', { schema: { params: object({ id: INT64 }) } }, async ({ params }) => params),
  ];
  steps.splice(index, 0, () => app.register(jsonumFastify));
  for (const step of steps) awaits ? await step() : step();
  const send = await listen(app);
  await expectExact(send, '/child');
  await expectExact(send, '/inner');
  expect((await send(`/${ID}`)).text).toBe(`{"id":${ID}}`);
});

test('registered in a child, it leaves the rest of the application alone', async () => {
  const app = create().addSchema(IDS).addSchema(ORDER);
  app.register(async (child) => declare(child.register(jsonumFastify), '/child'));
  const send = await listen(app.post('/', echo));
  await expectExact(send, '/child');
  expect((await send('/', `[${ID}]`)).text).toBe(`[${Number(ID)}]`);
});

test('an earlier hook, an error handler and a not-found handler may send a bigint', async () => {
  const app = create();
  app.addHook('onRequest', async ({ url }, reply) =>
    url === '/early' ? reply.send([ID]) : undefined,
  );
  app.register(jsonumFastify);
  app.setErrorHandler(async () => [ID]);
  app.setNotFoundHandler(async () => [ID]);
  app.get('/early', echo).get('/error', () => Promise.reject(new Error()));
  app.get('/elsewhere', (_request, reply) => reply.callNotFound());
  const send = await listen(app);
  for (const path of ['/early', '/error', '/elsewhere', '/nowhere'])
    expect((await send(path)).text).toBe(`[${ID}]`);
});

test('the application may set a schema controller that has only a validator', async () => {
  const app = create();
  app.setSchemaController({ compilersFactory: { buildValidator: () => () => () => true } });
  const schema = { body: {}, response: { 200: object({ id: { type: 'number' } }) } };
  const send = await listen(app.register(jsonumFastify).post('/', { schema }, echo));
  expect((await send('/', `{"id":${ID},"hidden":1}`)).text).toBe(`{"id":${ID}}`);
});

test('a route reads its schemas once', async () => {
  let reads = 0;
  const id = new Proxy({ ...INT64 }, { get: (target, key) => ++reads && target[key] });
  const schema = { body: object({ id }), response: { 200: object({ id }) } };
  const send = await serve((app) => app.post('/', { schema }, echo));
  await send('/', `{"id":${ID}}`);
  reads = 0;
  expect((await send('/', '{"id":7}')).text).toBe('{"id":7}');
  expect(reads).toBe(0);
});

test('an Ajv of the application’s own is exact, with the schemas that only it has', async () => {
  const ajv = new Ajv({ coerceTypes: true, formats: { int64: true } });
  ajv.addSchema({ $id: 'id', ...INT64, maximum: 1e18 });
  ajv.addSchema({ $id: 'params', ...object({ id: { $ref: 'id' } }) });
  const send = await serve((app) => {
    app.setValidatorCompiler(({ schema }) => ajv.compile(schema));
    app.get('/:id', { schema: { params: { $ref: 'params' } } }, async ({ params }) => [
      params.id + 1n,
    ]);
  });
  expect((await send('/7')).text).toBe('[8]');
  expect((await send(`/${ID}`)).text).toBe(`[${ID + 1n}]`);
  expect((await send(`/${10n ** 18n + 1n}`)).status).toBe(400);
});

describe('a validator that is not Ajv’s', () => {
  const sendWith = (convert) => {
    const validatorCompiler = () => (data) => ({ value: { id: convert(data.id) } });
    return serve((app) =>
      app.get('/:id', { schema: { params: {} }, validatorCompiler }, async ({ params }) => params),
    );
  };

  test('may convert a long integer exactly', async () => {
    expect((await (await sendWith(BigInt))(`/${ID}`)).text).toBe(`{"id":${ID}}`);
  });

  test('may not round it', async () => {
    const send = await sendWith(Number);
    expect((await send('/7')).text).toBe('{"id":7}');
    expect((await send('/1e18')).status).toBe(200);
    for (const text of [
      ID,
      `${ID}.0`,
      `${ID}.5`,
      `${ID}e0`,
      `0x${ID.toString(16)}`,
      `%20${ID}`,
      '1e400',
    ]) {
      expect(JSON.parse((await send(`/${text}`)).text)).toMatchObject({
        statusCode: 400,
        message: 'params/id is too long for a plain number',
      });
    }
  });

  test('may not round it on the way to a bigint, or in a list', async () => {
    for (const convert of [(text) => BigInt(Number(text)), (text) => [Number(text)]])
      expect((await (await sendWith(convert))(`/${ID}`)).status).toBe(400);
  });

  test('may not round it later', async () => {
    const validatorCompiler = () => async (data) => Object.assign(data, { id: Number(data.id) });
    const route = { schema: { params: {} }, validatorCompiler };
    const send = await serve((app) => app.get('/:id', route, async ({ params }) => params));
    expect((await send('/7')).text).toBe('{"id":7}');
    expect((await send(`/${ID}`)).status).toBe(400);
  });
});
