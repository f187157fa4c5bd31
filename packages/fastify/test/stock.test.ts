// One table of requests, sent to stock Fastify and to the same application with the plugin.

import { createGunzip, gzipSync } from 'node:zlib';
import { jsonumFastify } from '@jsonum/fastify';
import Fastify from 'fastify';
import { beforeAll, describe, expect, test } from 'vitest';
import { array, echo, listen, object } from './server.ts';

const ORDER = object(
  {
    count: { type: 'integer', minimum: 1, default: 1 },
    price: { type: 'number', multipleOf: 0.25 },
    rate: { type: 'number' },
    size: { type: 'integer', format: 'int32' },
    name: { type: 'string', maxLength: 20 },
    tags: array({ type: 'integer' }, { uniqueItems: true }),
    kind: { enum: [1, 2, 'other'] },
    either: { anyOf: [{ type: 'integer' }, { type: 'string' }] },
  },
  { additionalProperties: false },
);

class Account {
  #balance = 5;
  secret = this;
  get count() {
    return this.#balance;
  }
}

function declare(app) {
  app.addSchema({ $id: 'order', ...ORDER });
  app.addHook('onRequest', async (request, reply) => {
    if (request.url === '/denied') return reply.code(401).send({ count: 1, secret: 2 });
  });
  app.addHook('preParsing', async ({ headers }, _reply, payload) => {
    if (headers['content-encoding'] !== 'gzip') return payload;
    const length = Number(headers['content-length']);
    return Object.assign(payload.pipe(createGunzip()), { receivedEncodedLength: length });
  });
  app.addContentTypeParser(
    'application/x-www-form-urlencoded',
    { parseAs: 'string' },
    async (_request, text) => Object.fromEntries(new URLSearchParams(text)),
  );

  const response = {
    '2xx': { $ref: 'order#' },
    401: ORDER,
    409: object({ message: { type: 'string' } }),
  };
  const reply = (url, handler, schema?) => app.get(url, { schema }, handler);
  app.post('/echo', echo);
  app.post('/small', { bodyLimit: 8 }, echo);
  app.post('/order', { schema: { body: { $ref: 'order#' } } }, echo);
  app.post('/root', { schema: { body: { type: 'integer' } } }, async ({ body }) => [body]);
  app.post('/attached', { schema: { body: ORDER }, attachValidation: true }, async (request) => [
    request.body,
    request.validationError?.validation,
  ]);
  app.post('/filtered', { schema: { response } }, echo);
  reply('/query', async ({ query }) => query, { querystring: ORDER });
  reply('/params/:count', async ({ params }) => params, { params: ORDER });
  reply('/headers', async ({ headers }) => [headers['x-count']], {
    headers: object({ 'X-Count': { type: 'integer' } }, { required: ['X-Count'] }),
  });
  reply('/denied', echo, { response });
  reply('/instance', async () => new Account(), { response });
  reply('/unlisted', (_request, reply) => reply.code(404).send({ secret: 1 }), { response });
  reply(
    '/conflict',
    async () => Promise.reject(Object.assign(new Error('Taken'), { statusCode: 409 })),
    { response },
  );
  reply('/missing', async () => ({}), { response: { 200: { ...ORDER, required: ['name'] } } });
  reply(
    '/content/:type',
    ({ params }, reply) => reply.type(`application/${params.type}`).send({ count: 1, name: 'a' }),
    {
      response: {
        200: {
          content: {
            'application/json': { schema: object({ count: { type: 'integer' } }) },
            'application/name+json': { schema: object({ name: { type: 'string' } }) },
          },
        },
      },
    },
  );
  reply('/text', async () => 'plain');
  reply('/json-text', (_request, reply) => reply.type('application/json').send('{ "a": 1 }'));
  reply('/bytes', async () => Buffer.from('bytes'));
  reply('/values', async () => [new Date(0), undefined, NaN, -0, new Map(), { toJSON: () => 1 }]);
  reply('/empty', (_request, reply) => reply.code(204).send());
  reply('/throws', async () => Promise.reject(new Error('Broken')));
  reply('/elsewhere', (_request, reply) => reply.callNotFound());
  reply('/own', (_request, reply) =>
    reply
      .type('text/csv')
      .serializer((row) => row.join())
      .send([1, 2]),
  );
  reply('/serialize', async (_request, reply) => reply.serialize({ count: 1, secret: 2 }), {
    response,
  });

  app.register(
    async (child) => {
      child.setErrorHandler((error, _request, reply) => reply.code(422).send({ code: error.code }));
      child.setNotFoundHandler((_request, reply) => reply.code(404).send({ lost: true }));
      child.addHook('preSerialization', async (_request, _reply, payload) => ({ data: payload }));
      child.post('/order', { schema: { body: { $ref: 'order#' } } }, echo);
    },
    { prefix: '/child' },
  );
  app.register(async (child) => {
    child.setReplySerializer((payload, status) => `${status} ${JSON.stringify(payload)}`);
    child.addContentTypeParser(
      'application/json',
      { parseAs: 'buffer' },
      async (_request, bytes) => bytes,
    );
    child.post('/webhook', async ({ body }) => ({ length: body.length }));
  });
  return app;
}

const typed = (type, headers = {}) => ({ headers: { 'content-type': type, ...headers } });
const ORDERS = [
  '{}',
  'null',
  '[]',
  '{"count":"2","price":"1.50","name":7,"tags":3,"extra":1}',
  '{"count":[2],"rate":[0.5],"either":"007"}',
  '{"count":true,"rate":null}',
  '{"count":0}',
  '{"count":1.5}',
  '{"count":1.0,"rate":1e21}',

  '{"price":0.3}',
  '{"rate":3.3333333333333333}',
  '{"rate":1e400}',
  '{"rate":"many"}',
  '{"size":2147483648}',
  '{"tags":[1,"1"]}',
  '{"kind":3}',
  '{"name":"12345678901234567890"}',
];
const REQUESTS = [
  ...[
    '{"a":[1,2.5,"é",null]}',
    '5',
    '"text"',
    '',
    ' ',
    '{',
    '{"a":1}x',
    '\ufeff{}',
    '{"a":1,"a":2}',
    '[1.0,-0,1e2]',
  ].map((body) => ['/echo', body]),
  ...[
    '{"__proto__":1}',
    '[{"\\u005f_proto__":1}]',
    '{"constructor":{"prototype":1}}',
    '{"constructor":1}',
  ].map((body) => ['/echo', body]),
  ['/echo', Buffer.from([0x22, 0xff, 0x22])],
  ['/echo', Buffer.from('{"a":1}', 'utf16le'), typed('application/json; charset=utf-16le')],
  ['/echo', '{"a":"é"}', typed('Application/JSON; charset=latin1')],
  ['/echo', gzipSync('{"a":1}'), typed('application/json', { 'content-encoding': 'gzip' })],
  ['/echo', '{"a":1}', typed('text/plain')],
  ['/echo', '{"a":1}', typed('application/problem+json')],
  ['/echo', undefined, { method: 'POST' }],
  ['/small', '{"too":"long"}'],
  ...ORDERS.flatMap((body) => [
    ['/order', body],
    ['/attached', body],
  ]),
  ['/order', 'count=2&price=0.5&tags=4', typed('application/x-www-form-urlencoded')],
  ['/order', undefined, { method: 'POST' }],
  ['/order', '{"count":1e400}'],
  ...['5', '"5"', '[5]', '0', '"x"'].map((body) => ['/root', body]),
  ...[
    '{"count":1.9,"price":"1.50","name":5,"secret":1}',
    '{"count":"x"}',
    '{"either":true}',
    '{"tags":["4"]}',
  ].map((body) => ['/filtered', body]),
  ...[
    'count=2&tags=1',
    'tags=1&tags=2&rate=.5',
    'count=0x10',
    'count=%2B5',
    'count=1e2',
    'count=',
    'count=x',
    'rate=-0',
    'rate=Infinity',
    'rate=3.3333333333333333',
    'count=1&count=2',
  ].map((query) => [`/query?${query}`]),
  ['/params/7'],
  ['/params/-1'],
  ['/headers'],
  ['/headers', undefined, { headers: { 'x-count': '3' } }],
  ['/instance', undefined, { method: 'HEAD' }],
  ...[
    'denied',
    'instance',
    'unlisted',
    'conflict',
    'missing',
    'text',
    'json-text',
    'bytes',
    'values',
    'empty',
    'throws',
    'elsewhere',
    'own',
    'serialize',
    'nowhere',
    'child/nowhere',
    'content/json',
    'content/name+json',
    'content/other+json',
  ].map((path) => [`/${path}`]),
  ['/nowhere', '{'],
  ...['{"count":"3"}', '{"count":0}', '{'].map((body) => ['/child/order', body]),
  ['/webhook', '{ "not": json'],
];

describe.each([
  ['default options', {}],
  [
    'Ajv’s options changed',
    { coerceTypes: false, useDefaults: false, removeAdditional: false, allErrors: true },
  ],
])('with %s', (_name, customOptions) => {
  let stock;
  let ours;
  beforeAll(async () => {
    const create = () => Fastify({ forceCloseConnections: true, ajv: { customOptions } });
    stock = await listen(declare(create()));
    ours = await listen(declare(create().register(jsonumFastify)));
  });

  test.each(REQUESTS.map((request) => [`${request[0]} ${request[1] ?? ''}`, request]))(
    '%s',
    async (_title, request) => {
      expect(await ours(...request)).toEqual(await stock(...request));
    },
  );
});
