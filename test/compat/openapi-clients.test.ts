// What `jsonum openapi` makes, in a project under strict tsc that calls a server on loopback.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject, installed, packRoot } from './project.ts';

const API = `openapi: 3.1.0
info: { title: Orders, version: '1' }
servers: [{ url: 'https://shop.example/v1' }]
paths:
  /orders/{id}:
    put:
      operationId: putOrder
      parameters: [{ in: path, name: id, required: true, schema: { type: integer } }]
      requestBody:
        description: An order
        required: true
        content: { application/json: { schema: { $ref: order.yaml } } }
      responses:
        '200': { description: The order, content: { application/json: { schema: { $ref: order.yaml } } } }
`;

const ORDER = `type: object
required: [id, price, weight, count, parent, lines, kind, buyer]
properties:
  id: { type: integer, example: 512281913614499841 }
  price: { type: number, format: double }
  weight: { type: number, format: double }
  count: { type: integer, format: int32 }
  parent: { type: [integer, 'null'], format: uint64 }
  lines: { type: array, items: { type: integer, format: int64 } }
  kind: { type: integer, format: int64, enum: [1, 2] }
  buyer: { oneOf: [{ $ref: 'buyers.yaml#/User' }, { $ref: 'buyers.yaml#/Team' }] }
`;

const BUYERS = `
User: { type: object, required: [key], properties: { key: { type: integer, format: int64 } } }
Team: { type: object, required: [key], properties: { key: { type: integer } } }
`;

const BODY =
  '{"id":512281913614499841,"price":10.50,"weight":2.0,"count":3,"parent":7,"lines":[8],"kind":1,"buyer":{"key":9}}';

/** `is<T>()(value)` compiles only if the value's type is exactly `T`, and gives what it is at run time. */
const IS = `
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
const is = <Expected>() => <Actual>(value: Actual, ..._: Same<Actual, Expected> extends true ? [] : [never]) =>
  Object(value).constructor.name + ' ' + String(value);
`;

/** Prints each value of the order `data`, once the compiler has confirmed its type. */
const report = (exact, decimal, kind) => `${IS}
console.log([
  is<${exact}>()(data.id), is<${decimal}>()(data.price), is<number>()(data.weight), is<number>()(data.count),
  is<${exact} | null>()(data.parent), is<${exact}>()(data.lines[0]), is<${kind}>()(data.kind), is<${exact}>()(data.buyer.key),
].join());`;

const valuesAs = (exact, decimal) =>
  `${exact} 512281913614499841,${decimal} 10.50,Number 2,Number 3,${exact} 7,${exact} 8,${exact} 1,${exact} 9\n`;

const BIGINT_ORDER = `{ id: 512281913614499841n, price: new JsonNumber('10.50'), weight: 2, count: 3,
  parent: 7n, lines: [8n], kind: 1n, buyer: { key: 9n } }`;
const STRING_ORDER = `{ id: '512281913614499841', price: '10.50', weight: 2, count: 3,
  parent: '7', lines: ['8'], kind: '1', buyer: { key: '9' } }`;

let received;
const server = createServer(async (request, response) => {
  received = `${request.url} ${await text(request)}`;
  response.setHeader('Content-Type', 'application/json').end(BODY);
});
let baseUrl;
let project;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  baseUrl = `http://127.0.0.1:${server.address().port}/v1`;
  const tools = ['yaml', 'openapi-typescript', 'typescript', 'openapi-fetch'];
  project = await createProject('openapi-clients', [
    await packRoot(),
    ...tools.map((name) => installed(name, 'packages/cli')),
    '@hey-api/openapi-ts@0.95',
  ]);
  project.write('api.yaml', API);
  project.write('order.yaml', ORDER);
  project.write('buyers.yaml', BUYERS);
});
afterAll(() => server.close());

const generate = (folder, ...flags) =>
  project.run(
    project.bin('jsonum'),
    ...['openapi', 'api.yaml', '--property', 'id=int64', '--property', 'price=decimal'],
    ...['--out', `${folder}/fields.ts`, '--types', `${folder}/api.ts`, ...flags],
  );

async function compileAndRun(folder, source) {
  project.write(`${folder}/main.ts`, source);
  await project.run(
    project.bin('tsc'),
    ...['--strict', '--module', 'nodenext', '--target', 'es2022', `${folder}/main.ts`],
  );
  const output = await project.run(process.execPath, `${folder}/main.js`);
  expect(received).toBe(`/v1/orders/512281913614499841 ${BODY}`);
  received = undefined;
  return output;
}

const withOpenapiFetch = (options, order) => `
import createClient from 'openapi-fetch';
import type { components, paths } from './api.js';
import { fields } from './fields.js';

const client = createClient<paths>({ baseUrl: '${baseUrl}', ${options} });
const body: components['schemas']['order'] = ${order};
const { data: answer } = await client.PUT('/orders/{id}', { params: { path: { id: body.id } }, body });
if (!answer) throw new Error('No order');`;

test('openapi-fetch, with bigints', async () => {
  await generate('bigints');
  const options = `fetch: jsonumFetch({ fields }),
    bodySerializer: (body) => stringify(body, { fields: fields({ method: 'PUT', url: '/orders/1' }) })`;
  const source = `import { JsonNumber, stringify } from 'jsonum';
    import { jsonumFetch } from 'jsonum/fetch';
    ${withOpenapiFetch(options, BIGINT_ORDER)}
    // The client maps over the members of its result, which leaves a class with no methods.
    const data = { ...answer, price: answer.price as JsonNumber };
    ${report('bigint', 'JsonNumber', '1n | 2n')}`;
  expect(await compileAndRun('bigints', source)).toBe(valuesAs('BigInt', 'JsonNumber'));
});

test('openapi-fetch, with --strings', async () => {
  await generate('strings', '--strings');
  const source = `import { jsonumQuotingFetch } from 'jsonum/fetch';
    ${withOpenapiFetch('fetch: jsonumQuotingFetch({ fields })', STRING_ORDER)}
    const data = answer;
    ${report('string', 'string', "'1' | '2'")}`;
  expect(await compileAndRun('strings', source)).toBe(valuesAs('String', 'String'));
});

test("hey-api's generator, on --description", async () => {
  await generate('hey', '--strings', '--description', 'seen.json');
  project.write(
    'tsconfig.json',
    '{ "compilerOptions": { "module": "nodenext", "moduleResolution": "nodenext" } }',
  );
  await project.run(project.bin('openapi-ts'), '-i', './seen.json', '-o', 'hey/client');
  const source = `import { jsonumQuotingFetch } from 'jsonum/fetch';
    import { client } from './client/client.gen.js';
    import { type Order, putOrder } from './client/index.js';
    import { fields } from './fields.js';

    client.setConfig({ baseUrl: '${baseUrl}', fetch: jsonumQuotingFetch({ fields }) });
    const body: Order = ${STRING_ORDER};
    const { data } = await putOrder({ path: { id: body.id }, body, throwOnError: true });
    ${report('string', 'string', "'1' | '2'")}`;
  expect(await compileAndRun('hey', source)).toBe(valuesAs('String', 'String'));
});
