import { int64, parse, stringify } from '@jsonum/core';
import { cutDescription } from '@jsonum/core/adapter';
import { fromOpenApi } from '@jsonum/core/schema';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/helpers.ts';

const ALL = '{"a":1,"b":1,"c":1,"d":1}';
/** A schema in which one key is an int64, which then shows that it was chosen. */
const marking = (key) => ({ properties: { [key]: { format: 'int64', type: 'integer' } } });
const body = (key, type = 'application/json') => ({
  content: { [type]: { schema: marking(key) } },
});
const get = (key) => ({ get: { responses: { 200: body(key) } } });
const api = (paths, rest, options) => fromOpenApi({ openapi: '3.1.0', paths, ...rest }, options);

function chosen(fieldsFor, exchange) {
  const fields = fieldsFor({ method: 'GET', url: '/', status: 200, ...exchange });
  const value = fields && parse(ALL, { fields });
  return value && [...'abcd'].filter((key) => value[key] === 1n).join('');
}

describe('routes', () => {
  const fieldsFor = api({
    '/orders/{id}': get('a'),
    '/orders/latest': get('b'),
    '/orders/new': { post: {} },
    '/{kind}/7/lines': get('c'),
    '/orders/{id}/lines': get('d'),
    '/compare/{range}': get('a'),
    '/compare/{base}...{head}': get('b'),
    '/café/{name}.json': get('c'),
    '/': get('d'),
    'x-note': 'not a path',
  });

  test.each([
    ['/orders/1', 'a'],
    ['orders/1/?next=/orders/latest#top', 'a'],
    ['http://127.0.0.1:80/orders/a%2Fb', 'a'],
    ['/orders/%', 'a'],
    ['/orders/__proto__', 'a'],
    ['/orders/latest', 'b'],
    ['/orders/new', 'a'],
    ['/orders/7/lines', 'cd'],
    ['/compare/main', 'a'],
    ['/compare/main...dev', 'b'],
    ['/caf%C3%A9/menu.json', 'c'],
    ['https://example.com', 'd'],
    ['/caf%C3%A9/menu.xml', undefined],
    ['/orders', undefined],
    ['/orders/1/2', undefined],
    ['/other/orders/1', undefined],
    ['/constructor', undefined],
  ])('%s', (url, expected) => expect(chosen(fieldsFor, { url })).toBe(expected));

  test('the method counts, in either case', () => {
    expect(chosen(fieldsFor, { method: 'get', url: '/orders/1' })).toBe('a');
    expect(chosen(fieldsFor, { method: 'DELETE', url: '/orders/1' })).toBeUndefined();
    expect(chosen(fieldsFor, { method: 'constructor', url: '/orders/1' })).toBeUndefined();
  });

  test('every URL of a route shares one object', () => {
    const all = Array.from({ length: 100 }, (_, id) =>
      fieldsFor({ method: 'GET', url: `/orders/${id}`, status: 200 }),
    );
    expect(new Set(all).size).toBe(1);
  });

  const variables = { base: { default: 'api/v1', enum: ['api/v1', 'old/api/v0'] } };
  test.each([
    [{ url: 'https://example.com/api/v2/' }, 'http://localhost/api/v2/orders'],
    [{ url: 'https://example.com/api/v2' }, '/orders'],
    [{ url: './v1' }, '/v1/orders'],
    [{ url: '{scheme}://{host}:{port}/{tenant}/v{n}' }, 'https://a.example/acme/v3/orders'],
    [{ url: 'https://example.com/{base}', variables }, '/api/v1/orders'],
    [{ url: 'https://example.com/{base}', variables }, '/old/api/v0/orders'],
    [{ url: '{root}/v1', variables: { root: { default: 'https://a.example' } } }, '/v1/orders'],
  ])('the server %j allows %s', (server, url) => {
    const servers = [server];
    for (const described of [
      api({ '/orders': get('a') }, { servers }),
      api({ '/orders': { ...get('a'), servers } }),
      api({ '/orders': { get: { ...get('a').get, servers } } }),
    ])
      expect(chosen(described, { url })).toBe('a');
  });

  test("a path's or an operation's own servers apply to no other", () => {
    const described = api({
      '/files': { ...get('a'), servers: [{ url: '/upload' }] },
      '/logs': { get: { ...get('b').get, servers: [{ url: '/old' }] }, put: get('b').get },
      '/orders': get('c'),
      '/{kind}/orders': get('d'),
    });
    const urls = ['/upload/files', '/old/logs', '/upload/orders', '/old/files'];
    expect(urls.map((url) => chosen(described, { url }))).toEqual(['a', 'b', 'd', undefined]);
    expect(chosen(described, { method: 'PUT', url: '/old/logs' })).toBeUndefined();
  });

  test.each([
    ['/v1/users/7', 'a'],
    ['/v1/users/7/books/8:lend', 'b'],
    ['/v1/files/a', 'd'],
    ['/v1/files/a/b/c', 'c'],
    ['/proxy/a/b', 'a'],
    ['/v2/a/b:get', 'b'],
    ['/v1/teams/7', undefined],
    ['/v2/a/b:put', undefined],
  ])('parameters that hold slashes match %s', (url, expected) => {
    const described = api({
      '/v1/{name=users/*}': get('a'),
      '/v1/{name=users/*/books/*}:lend': get('b'),
      '/v1/{name=files/**}': get('c'),
      '/v1/files/{name}': get('d'),
      '/proxy/{rest+}': get('a'),
      '/v2/{+name}:get': get('b'),
    });
    expect(chosen(described, { url })).toBe(expected);
  });
});

describe('references', () => {
  const x = { item: { ...get('a'), put: get('b').get }, operation: get('c').get };

  test("an operation may be one, and keys beside a path's win", () => {
    const described = api({ '/': { $ref: '#/x/item', put: { $ref: '#/x/operation' } } }, { x });
    expect(['GET', 'PUT'].map((method) => chosen(described, { method }))).toEqual(['a', 'c']);
  });

  test('one that cannot be resolved throws only for a call that reaches it', () => {
    const described = api({
      '/': { ...get('a'), put: { $ref: 'put.yaml' } },
      '/far': { $ref: 'far.yaml', put: get('b').get },
    });
    expect(chosen(described)).toBe('a');
    expect(chosen(described, { method: 'PUT', url: '/far' })).toBe('b');
    expect(() => chosen(described, { url: '/far' })).toThrow('"far.yaml"');
    expect(() => chosen(described, { method: 'PUT' })).toThrow('"put.yaml"');
  });

  test.each([
    ['3.0.3', 512281913614499841n],
    ['3.1.0', Number(512281913614499841n)],
  ])('a double beside one in OpenAPI %s', (openapi, expected) => {
    const schema = { $ref: '#/x', format: 'double' };
    const responses = { 200: { content: { 'application/json': { schema } } } };
    const described = api({ '/': { get: { responses } } }, { openapi, x: { type: 'number' } });
    const fields = described({ method: 'GET', url: '/', status: 200 });
    expect(parse('512281913614499841', { fields })).toBe(expected);
  });
});

describe('OpenAPI 3.2', () => {
  const giving = (content) => ({ get: { responses: { 200: { content } } } });
  const json = ($ref) => giving({ 'application/json': { schema: { $ref } } });
  const data = { type: 'string', contentSchema: marking('d') };
  const described = api(
    {
      '/self': json('https://example.com/v1/api#/components/schemas/A'),
      '/beside': json('common#/components/schemas/B'),
      '/media': giving({ 'application/json': { $ref: '#/components/mediaTypes/C' } }),
      '/lines': giving({ 'application/jsonl': { itemSchema: marking('a') } }),
      '/events': giving({ 'text/event-stream': { itemSchema: { properties: { data } } } }),
      '/copy': { additionalOperations: { COPY: get('b').get } },
    },
    {
      openapi: '3.2.0',
      $self: 'https://example.com/v1/api',
      components: { schemas: { A: marking('a') }, mediaTypes: { C: { schema: marking('c') } } },
    },
    {
      schemas: {
        any: {
          $self: 'https://example.com/v1/common',
          components: { schemas: { B: marking('b') } },
        },
      },
    },
  );

  test.each([
    ['GET', '/self', 'a'],
    ['GET', '/beside', 'b'],
    ['GET', '/media', 'c'],
    ['GET', '/lines', undefined],
    ['COPY', '/copy', 'b'],
  ])('%s %s', (method, url, expected) => expect(chosen(described, { method, url })).toBe(expected));

  test.each([
    ['/lines', 'a'],
    ['/events', 'd'],
    ['/media', 'c'],
  ])('a sequence from %s', (url, expected) => {
    expect(chosen(described, { url, isSequence: true })).toBe(expected);
  });
});

describe('bodies', () => {
  const responses = { 200: body('a'), 204: {}, '4XX': { $ref: '#/x/error' }, default: body('c') };
  const x = { item: { get: { requestBody: body('d'), responses } }, error: body('b') };

  test.each([
    [200, 'a'],
    [204, undefined],
    [404, 'b'],
    [201, 'c'],
    [undefined, 'd'],
  ])('the status %s', (status, expected) => {
    expect(chosen(api({ '/': { $ref: '#/x/item' } }, { x }), { status })).toBe(expected);
  });

  test.each([
    [{ 'application/problem+json': 'a', 'text/csv': 'b' }, 'a'],
    [{ 'Application/JSON; charset=utf-8': 'a', '*/*': 'b' }, 'a'],
    [{ 'application/json': 'a', 'application/vnd.x+json': 'b' }, 'ab'],
    [{ '*/*': 'a' }, 'a'],
    [{ 'application/xml': 'a', 'text/csv': 'b' }, undefined],
    [{ 'application/x-ndjson': 'a', 'text/event-stream': 'b' }, undefined, 'ab'],
    [{ 'application/x-ndjson': 'a', 'application/json': 'b' }, 'b', 'a'],
    [{ 'application/jsonlines': 'a', 'application/geo+json-seq': 'b' }, undefined, 'ab'],
    [{ 'application/stream+json': 'a', '*/*': 'b' }, 'b', 'a'],
    [{ 'text/json': 'a', 'application/x-amz-json-1.1': 'b' }, 'ab'],
  ])('the media types %j', (keys, expected, inSequence = expected) => {
    const bodies = Object.entries(keys).map(([type, key]) => body(key, type).content);
    const response = { content: Object.assign({}, ...bodies) };
    const whole = { openapi: '3.1.0', paths: { '/': { get: { responses: { 200: response } } } } };
    for (const fieldsFor of [fromOpenApi(whole), fromOpenApi(cutDescription(whole))]) {
      expect(chosen(fieldsFor)).toBe(expected);
      expect(chosen(fieldsFor, { isSequence: true })).toBe(inSequence);
    }
  });

  const listOf = (items) => ({ type: 'array', items });
  const eventOf = (key) => ({ properties: { data: { contentSchema: marking(key) } } });

  test.each([
    [{ 'application/x-ndjson': { schema: listOf(marking('a')) } }, 'a'],
    [{ 'text/event-stream': { schema: { $ref: '#/x' } } }, 'a'],
    [{ 'text/event-stream': { schema: listOf(eventOf('a')) } }, 'a'],
    [{ '*/*': { schema: listOf(marking('a')) } }, 'a'],
    [{ 'text/event-stream': { itemSchema: { oneOf: [eventOf('a'), eventOf('b')] } } }, 'ab'],
    [{ 'application/jsonl': { itemSchema: { allOf: [eventOf('a'), marking('b')] } } }, 'b'],
    [{ 'application/jsonl': { itemSchema: {} }, ...body('a').content }, ''],
  ])('a line or an event of %j', (content, expected) => {
    const paths = { '/': { get: { responses: { 200: { content } } } } };
    const whole = { openapi: '3.2.0', paths, x: listOf(marking('a')) };
    for (const fieldsFor of [fromOpenApi(whole), fromOpenApi(cutDescription(whole))])
      expect(chosen(fieldsFor, { isSequence: true })).toBe(expected);
  });

  test('a list may also describe lines that are lists', () => {
    const content = {
      'application/jsonl': { schema: listOf({ format: 'int64', type: 'integer' }) },
    };
    const fieldsFor = api({ '/': { get: { responses: { 200: { content } } } } });
    const fields = fieldsFor({ method: 'GET', url: '/', status: 200, isSequence: true });
    expect(['1', '[1]'].map((line) => parse(line, { fields }))).toEqual([1n, [1n]]);
  });

  test('a string stays one under ids and money, also once the description is cut', () => {
    const text = { type: 'string' };
    const properties = { id: { type: 'integer' }, openId: text, price: { $ref: '#/x' } };
    Object.assign(properties, { tagIds: listOf(text), labels: { additionalProperties: text } });
    const requestBody = { content: { 'application/json': { schema: { properties } } } };
    const whole = { openapi: '3.1.0', paths: { '/': { put: { requestBody } } }, x: text };
    const id = '"512281913614499841"';
    const rest = `"openId":${id},"price":"1.50","tagIds":[${id}],"labels":{"userId":${id}}`;
    const value = JSON.parse(`{"id":${id},${rest}}`);
    for (const fieldsFor of [fromOpenApi(whole), fromOpenApi(cutDescription(whole))]) {
      const fields = fieldsFor({ method: 'PUT', url: '/' });
      expect(stringify(value, { fields, ids: true, money: ['price'] })).toBe(
        `{"id":512281913614499841,${rest}}`,
      );
    }
  });

  test('Swagger 2.0 has a base path, and the body among its parameters', () => {
    const fieldsFor = fromOpenApi({
      swagger: '2.0',
      basePath: '/v2',
      parameters: { own: { in: 'body', schema: marking('b') } },
      paths: {
        '/pets': {
          parameters: [{ in: 'body', schema: marking('a') }],
          put: { responses: { 200: { schema: marking('c') } } },
          post: { parameters: [{ in: 'query' }, { $ref: '#/parameters/own' }] },
        },
      },
    });
    const url = '/v2/pets';
    expect(chosen(fieldsFor, { url, method: 'PUT', status: undefined })).toBe('a');
    expect(chosen(fieldsFor, { url, method: 'POST', status: undefined })).toBe('b');
    expect(chosen(fieldsFor, { url, method: 'PUT' })).toBe('c');
  });

  test('the options apply to every known route', () => {
    const options = { fields: { b: int64() }, formats: { int64: int64({ quoted: true }) } };
    const fieldsFor = api({ '/': get('a') }, {}, options);
    expect([200, 500].map((status) => chosen(fieldsFor, { status }))).toEqual(['ab', 'b']);
    expect(chosen(fieldsFor, { url: '/other' })).toBeUndefined();
    const fields = fieldsFor({ method: 'GET', url: '/', status: 200 });
    expect(stringify({ a: 1 }, { fields })).toBe('{"a":"1"}');
  });

  test('a cycle of references describes nothing, and a missing target is named', () => {
    const refer = ($ref) => api({ '/': { get: { responses: { 200: { $ref } } } } });
    expect(chosen(refer('#/paths/~1/get/responses/200'))).toBeUndefined();
    expect(() => chosen(refer('errors.yaml#/NotFound'))).toThrow('"errors.yaml#/NotFound"');
  });
});

test.each([
  ['openapi: 3.0.0', /found "openapi/],
  [undefined, /found undefined/],
  [Promise.resolve({}), /a promise/],
  [{ type: 'object' }, /no member "openapi"/],
  [{ swagger: '1.2' }, /version "1.2"/],
  [{ openapi: '3.0.0', paths: [] }, /paths are an array/],
])('%j is not an API description', (input, message) => {
  expect(thrown(() => fromOpenApi(input))).toBeInstanceOf(TypeError);
  expect(() => fromOpenApi(input)).toThrow(message);
});
