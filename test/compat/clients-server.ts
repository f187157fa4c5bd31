// One shop behind a described REST API, GraphQL, and the wire format of PostgREST.

import { text } from 'node:stream/consumers';
import { buildSchema, GraphQLError, graphql } from 'graphql';
import { JsonNumber, parse, stringify } from 'jsonum';

/** Two ids that share a double. */
export const [ID, TWIN] = ['512281913614499841', '512281913614499842'];

const int64 = { type: 'integer', format: 'int64' };
const record = (properties) => ({ type: 'object', required: Object.keys(properties), properties });
const body = (name, type = 'application/json') => ({
  description: name,
  content: { [type]: { schema: { $ref: `#/components/schemas/${name}` } } },
});

export const DESCRIPTION = {
  openapi: '3.0.3',
  info: { title: 'Orders', version: '1' },
  paths: {
    '/orders/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: int64 }],
      get: { operationId: 'getOrder', responses: { 200: body('Order') } },
      put: {
        operationId: 'putOrder',
        requestBody: { required: true, content: body('Order').content },
        responses: { 200: body('Order'), 409: body('Conflict') },
      },
    },
    '/events': {
      get: { operationId: 'watchOrders', responses: { 200: body('Order', 'text/event-stream') } },
    },
  },
  components: {
    schemas: {
      Order: record({
        id: int64,
        price: { type: 'number', format: 'decimal' },
        weight: { type: 'number', format: 'double' },
      }),
      Conflict: record({ conflictsWith: int64 }),
    },
  },
};

const orderOf = (id, weight = 1) => ({ id: BigInt(id), price: new JsonNumber('10.50'), weight });
const ORDERS = [orderOf(ID, 1), orderOf(TWIN, 2)];

const schema = buildSchema(`
  scalar Long
  type Order { id: Long, weight: Float }
  type Query { orders: [Order] }
  type Mutation { weigh(id: Long, weight: Float): Order }
`);
const rootValue = {
  orders: ORDERS,
  weigh: ({ id, weight }) =>
    weight > 0 ? orderOf(id, weight) : new GraphQLError('Too light', { extensions: { id } }),
};

/** Each request so far, as `METHOD url body`. */
export const requests = [];

export async function shop(request, response) {
  const { method, url } = request;
  const sent = await text(request);
  requests.push(`${method} ${url} ${sent}`.trim());
  const reply = (status, value, headers) =>
    response
      .writeHead(status, { 'Content-Type': 'application/json', ...headers })
      .end(stringify(value));

  if (url === '/events') {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' });
    response.write(`data: ${stringify(orderOf(ID))}\n\n`);
  } else if (url === '/graphql') {
    const { query: source, variables: variableValues } = parse(sent);
    const result = await graphql({ schema, rootValue, source, variableValues });
    reply(200, result, { 'Content-Type': 'application/graphql-response+json' });
  } else if (url.startsWith('/rest/v1/')) {
    const { accept } = request.headers;
    if (method === 'GET') reply(206, ORDERS, { 'Content-Range': '0-1/5' });
    else if (method === 'PATCH') reply(409, { code: '23505', details: { id: BigInt(TWIN) } });
    else reply(201, parse(sent, { keep: 'spelling' }), { 'Content-Type': accept });
  } else if (method === 'GET') reply(200, orderOf(url.split('/').at(-1)));
  else reply(409, { conflictsWith: BigInt(TWIN) });
}
