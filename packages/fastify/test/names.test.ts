// The options `ids` and `money`, and `null` in `fields`, with and without route schemas.

import { int64, JsonNumber } from '@jsonum/core';
import { jsonumFastify } from '@jsonum/fastify';
import fc from 'fast-check';
import Fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { array, echo, ID, INT64, LONG, object, serve } from './server.ts';

const NAMES = { ids: true, money: ['amount'] };
const STRING = { type: 'string' };
const INTEGER = { type: 'integer' };
const NUMBER = { type: 'number' };
const OPEN = { additionalProperties: true };
const ORDER = `{"id":${ID},"parentId":0,"roleIds":[1,${ID}],"amount":10.50,"note":"${ID}"}`;
const HELD = { id: `${ID}`, parentId: 0, roleIds: [1, `${ID}`], amount: '10.50', note: `${ID}` };

/** Gives a function from a body's text to what the handler gets, or else to the status. */
async function reader(body, options, serverOptions?) {
  let received;
  const handler = async (request) => {
    received = request.body;
    return '';
  };
  const declare = (app) => app.post('/', { schema: body && { body } }, handler);
  const send = await serve(declare, options, serverOptions);
  return async (text) => {
    const { status } = await send('/', text);
    return status === 200 ? received : status;
  };
}

const read = async (text, body, options = NAMES) => (await reader(body, options))(text);

async function write(payload, response, options = NAMES) {
  const schema = response && { response: { 200: response } };
  const send = await serve((app) => app.get('/', { schema }, async () => payload), options);
  return (await send('/')).text;
}

test.each([
  [{ ids: 'yes' }, 'The option ids takes'],
  [{ ids: { alos: ['no'] } }, 'Unknown option "alos"'],
  [{ money: 'amount' }, 'The option money takes'],
  [{ id: true }, 'Unknown option "id"'],
])('%j stops the start', async (options, message) => {
  const error = await Fastify()
    .register(jsonumFastify, options)
    .ready()
    .catch((error) => error);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});

describe.each([
  ['no schema', undefined],
  ['a schema that lists nothing', object({}, OPEN)],
  ['members without a type', object(Object.fromEntries(Object.keys(HELD).map((key) => [key, {}])))],
])('under %s', (_name, schema) => {
  test('they are strings that go back bare', async () => {
    expect(await read(ORDER, schema)).toStrictEqual(HELD);
    expect(await write(HELD, schema)).toBe(ORDER);
  });

  test('null turns them off, and a type wins', async () => {
    const options = { ...NAMES, fields: { amount: null, id: null, parentId: int64() } };
    expect(await read(ORDER, schema, options)).toStrictEqual({
      ...HELD,
      parentId: 0n,
      amount: 10.5,
    });
    expect(await write({ id: `${ID}`, amount: '1.50' }, schema, options)).toBe(
      `{"id":"${ID}","amount":"1.50"}`,
    );
  });

  test('quote applies afterwards', async () => {
    expect(
      await write({ id: `${ID}`, amount: '1.50' }, schema, { ...NAMES, quote: 'unsafe' }),
    ).toBe(`{"id":"${ID}","amount":1.50}`);
  });

  test('an amount may come from toJSON', async () => {
    expect(await write({ amount: { toJSON: () => '1.50' } }, schema)).toBe('{"amount":1.50}');
  });
});

test.each([undefined, object({}, OPEN), object({ id: INTEGER }), object({ id: INT64 })])(
  'a rounded id is not sent under %j',
  async (schema) => {
    expect(JSON.parse(await write({ id: Number(ID) }, schema))).toMatchObject({
      statusCode: 500,
      code: 'already_rounded',
      message: expect.stringContaining('at id'),
    });
  },
);

describe('where the schema says string', () => {
  const schema = object({
    id: { ...STRING, pattern: '1$' },
    roleIds: array(STRING),
    amount: STRING,
  });

  test.each([true, false])('the digits are checked, with coerceTypes %s', async (coerceTypes) => {
    const withDecimal = object({ ...schema.properties, rate: { ...NUMBER, format: 'decimal' } });
    for (const body of [schema, withDecimal]) {
      const send = await reader(body, NAMES, { ajv: { customOptions: { coerceTypes } } });
      expect(await send(`{"id":${ID},"amount":10.50}`)).toEqual({ id: `${ID}`, amount: '10.50' });
      expect(await send(`{"amount":${LONG}}`)).toEqual({ amount: LONG });
      expect(await send(`{"id":${ID + 1n}}`)).toBe(400);
    }
  });

  test('nothing is unquoted, though an open member beside it is', async () => {
    const listed = `"id":"${ID}","roleIds":["1","${ID}"],"amount":"10.50"`;
    expect(await write(HELD, schema)).toBe(`{${listed}}`);
    const { note: _note, parentId: _parentId, ...rest } = HELD;
    expect(await write({ ...rest, userId: `${ID}` }, { ...schema, ...OPEN })).toBe(
      `{${listed},"userId":${ID}}`,
    );
  });

  test('nor where it may be a number too', async () => {
    const either = object({ ids: array({ type: ['integer', 'string'] }) });
    expect(await write({ ids: [ID, `${ID}`] }, either)).toBe(`{"ids":[${ID},"${ID}"]}`);
  });
});

describe('where the schema says integer or number', () => {
  const schemas = [
    INTEGER,
    NUMBER,
    INT64,
    { ...INTEGER, format: 'int32' },
    { ...INTEGER, maximum: 1e18, multipleOf: 2 },
    { ...NUMBER, format: 'double' },
    { ...NUMBER, format: 'decimal', minimum: 1 },
    { type: ['integer', 'string'] },
    { anyOf: [INT64, { type: 'null' }] },
    { anyOf: [INT64, { ...NUMBER, format: 'decimal' }] },
    { oneOf: [INTEGER, NUMBER] },
  ];
  const literals = [
    '7',
    '-0',
    '10.50',
    '1e18',
    '1e400',
    ID,
    ID + 1n,
    2n ** 64n,
    LONG,
    `"${ID}"`,
    '"1.0"',
  ];

  test('the handler gets what it would without the options', async () => {
    const others = fc.constantFrom(
      {},
      { keep: 'spelling' },
      { keep: 'all' },
      { integers: 'JsonNumber' },
      { decimals: 'number' },
      { formats: { int64: int64({ as: 'string', accept: 'bare' }) } },
      { fields: { id: null } },
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...schemas),
        others,
        fc.boolean(),
        async (type, options, coerceTypes) => {
          const body = object({ id: type, amount: type, list: array(type) });
          const server = { ajv: { customOptions: { coerceTypes, strict: false } } };
          const without = await reader(body, options, server);
          const named = await reader(body, { ...options, ...NAMES }, server);
          for (const literal of literals) {
            const text = `{"id":${literal},"amount":${literal},"list":[${literal}]}`;
            expect(await named(text), text).toStrictEqual(await without(text));
          }
        },
      ),
      { seed: 27, numRuns: 25 },
    );
  }, 60_000);

  test('also in a recursive schema, and in the URL', async () => {
    const tree = object({ id: INT64, children: array({ $ref: '#/definitions/tree' }) });
    const body = { ...tree, definitions: { tree } };
    expect(await read(`{"children":[{"id":${ID},"userId":${ID}}]}`, body)).toStrictEqual({
      children: [{ id: ID, userId: `${ID}` }],
    });
    const schema = { params: object({ id: INTEGER }) };
    const declare = (app) => app.get('/:id', { schema }, async ({ params }) => [params.id + 1n]);
    expect((await (await serve(declare, NAMES))(`/${ID}`)).text).toBe(`[${ID + 1n}]`);
  });

  test('null leaves a number by value', async () => {
    const options = { fields: { '*': null } };
    const body = object({ a: INT64, b: INT64, c: INT64, d: NUMBER });
    expect(await read(`{"a":7,"b":"7","c":"${ID}","d":${LONG}}`, body, options)).toStrictEqual({
      a: 7,
      b: 7,
      c: ID,
      d: new JsonNumber(LONG),
    });
  });

  test.each([
    INTEGER,
    INT64,
    NUMBER,
    { ...NUMBER, format: 'double' },
    { anyOf: [NUMBER, { type: 'null' }] },
  ])('a reply’s string keeps its digits under %j', async (type) => {
    const schema = object({ id: type, amount: type });
    expect(await write(HELD, schema)).toBe(`{"id":${ID},"amount":10.50}`);
    for (const options of [{ ids: true }, {}])
      expect(await write({ id: `${ID}` }, schema, options)).toBe(`{"id":${ID}}`);
  });
});

test('a function in fields may turn them off for one exchange', async () => {
  const off = { id: null };
  const options = { ids: true, fields: ({ url }) => (url.endsWith('off') ? off : undefined) };
  const schema = { body: object({}), response: { 200: object({}, OPEN) } };
  const send = await serve((app) => app.post('/', { schema }, echo), options);
  expect((await send('/?off', `{"id":${ID}}`)).text).toBe(`{"id":"${ID}"}`);
  expect((await send('/', `{"id":${ID}}`)).text).toBe(`{"id":${ID}}`);
});

test('the application’s own parser gets its strings back, unless it moves a rounded id', async () => {
  const parse = async (_request, text) => JSON.parse(text).data ?? JSON.parse(text);
  const declare = (app) =>
    app.addContentTypeParser('application/json', { parseAs: 'string' }, parse).post('/', echo);
  const send = await serve(declare, NAMES);
  expect((await send('/', ORDER)).text).toBe(ORDER);
  expect((await send('/', '{"data":{"amount":10.50}}')).status).toBe(200);
  expect((await send('/', `{"data":{"id":${ID}}}`)).text).toContain('may have rounded the number');
});
