import { int64, JsonNumber } from '@jsonum/core';
import { expect, test } from 'vitest';
import { array, ID, INT64, LONG, object, serve } from './server.ts';

const INTEGER = { type: 'integer' };
const NUMBER = { type: 'number' };
const STRING = { type: 'string' };
const long = new JsonNumber(LONG);

/** The text of a reply, which must be the same when the route has learnt from the first. */
async function write(schema, payload, options?) {
  const route = { schema: { response: { 200: schema } } };
  const send = await serve((app) => app.get('/', route, async () => payload), options);
  const { text } = await send('/');
  expect((await send('/')).text).toBe(text);
  return text;
}

class Money {
  toString = () => LONG;
  valueOf = () => Number(LONG);
  toJSON = () => LONG;
}

test.each([
  [INT64, ID, ID],
  [INTEGER, 10n ** 400n, 10n ** 400n],
  [NUMBER, ID, ID],
  [{ type: 'number', format: 'int64' }, ID, ID],
  [{ minimum: 0 }, ID, ID],
  [{ type: ['integer', 'null'] }, ID, ID],
  [{ type: ['string', 'integer'] }, 7n, 7],
  [
    { anyOf: [{ type: 'null' }, { ...INT64, exclusiveMaximum: 1e18 }] },
    10n ** 18n - 1n,
    10n ** 18n - 1n,
  ],
  [
    { anyOf: [object({ id: INT64 }), object({ a: STRING })] },
    { id: ID, a: 'hidden' },
    `{"id":${ID}}`,
  ],
  [{ anyOf: [array(INT64, { uniqueItems: true })] }, [ID, ID + 1n], `[${ID},${ID + 1n}]`],
  [{ type: 'array', items: [INT64, STRING] }, [ID, 'a'], `[${ID},"a"]`],
  [STRING, ID, `"${ID}"`],
  [STRING, new JsonNumber('1.50'), '"1.50"'],
  [{}, [ID, long], `[${ID},${LONG}]`],
  [
    object({}, { additionalProperties: true }),
    { a: { b: ID }, c: long },
    `{"a":{"b":${ID}},"c":${LONG}}`,
  ],
  [NUMBER, long, LONG],
  [NUMBER, new JsonNumber('10.50'), '10.50'],
  [NUMBER, new JsonNumber('1e400'), '1e400'],
  [INTEGER, new JsonNumber('1.5'), '1.5'],
  [INTEGER, `${ID}`, ID],
  [INT64, `${ID}`, ID],
  [{ type: ['integer', 'null'], format: 'int64' }, '7', 7],
  [NUMBER, LONG, LONG],
  [NUMBER, new Money(), LONG],
  [{ type: 'number', format: 'decimal' }, '10.50', '10.50'],
  [{ type: 'number', format: 'double' }, 2, '2.0'],
  [{ type: 'number', format: 'double' }, ID, ID],
  [{ type: 'integer', format: 'uint8' }, 300n, 300],
  [{ type: 'integer', const: 1 }, ID, 1],
  [{ type: 'boolean' }, 0n, false],
])('under %j, %s', async (schema, value, expected) => {
  const payload = Object.freeze({ hidden: ID, n: value, digits: `${Number(ID)}` });
  expect(await write(object({ n: schema, digits: STRING }), payload)).toBe(
    `{"n":${expected},"digits":"${Number(ID)}"}`,
  );
});

test('a reply may be only a number', async () => {
  expect(await write(NUMBER, ID)).toBe(`${ID}`);
  expect(await write(NUMBER, long)).toBe(LONG);
});

test('getters, toJSON and dates work as before, and hidden members are not read', async () => {
  class Entity {
    #id = ID;
    owner = this;
    created = new Date(0);
    get id() {
      return this.#id;
    }
  }
  const cycle = { id: long };
  Object.assign(cycle, { left: cycle, right: cycle });
  const throws = {
    id: ID,
    get lazy() {
      throw new Error('Not loaded');
    },
  };
  const schema = array(object({ id: NUMBER, created: { type: 'string', format: 'date-time' } }));
  for (const [record, expected] of [
    [new Entity(), `{"id":${ID},"created":"1970-01-01T00:00:00.000Z"}`],
    [{ toJSON: () => ({ id: ID }) }, `{"id":${ID}}`],
    [cycle, `{"id":${LONG}}`],
    [throws, `{"id":${ID}}`],
  ])
    expect(await write(schema, [record, record])).toBe(`[${expected},${expected}]`);
});

test('each status and media type has its schema, and the others have none', async () => {
  const content = {
    'application/json': { schema: object({ id: STRING }) },
    'application/n+json': { schema: object({ id: NUMBER }) },
  };
  const response = { 200: { content }, '4XX': object({ id: NUMBER }) };
  const send = await serve((app) =>
    app.get('/:status/:type', { schema: { response } }, ({ params }, reply) =>
      reply.code(params.status).type(`application/${params.type}`).send({ id: ID, more: long }),
    ),
  );
  expect((await send('/200/json')).text).toBe(`{"id":"${ID}"}`);
  expect((await send('/200/n+json')).text).toBe(`{"id":${ID}}`);
  expect((await send('/404/json')).text).toBe(`{"id":${ID}}`);
  expect((await send('/201/json')).text).toBe(`{"id":${ID},"more":${LONG}}`);
});

test('errors, and what a reply serializes on request, are exact', async () => {
  const schema = { response: { default: object({ id: NUMBER, message: STRING }) } };
  const send = await serve((app) => {
    app.get('/error', { schema }, async () =>
      Promise.reject(Object.assign(new Error('No'), { id: ID })),
    );
    app.get('/serialize', { schema }, async (_request, reply) =>
      [
        reply.serialize({ id: ID }),
        reply.serializeInput({ id: ID }, 'default'),
        reply.serializeInput([ID], array(NUMBER)),
      ].join(),
    );
  });
  expect((await send('/error')).text).toBe(`{"id":${ID},"message":"No"}`);
  expect((await send('/serialize')).text).toBe(`{"id":${ID}},{"id":${ID}},[${ID}]`);
});

test.each([
  [{ quote: 'unsafe' }, `{"id":"${ID}","count":7,"any":"${LONG}"}`],
  [{ formats: { int64: int64({ quoted: true }) } }, `{"id":"${ID}","count":"7","any":"${LONG}"}`],
  [{ formats: { int64: int64({ as: 'number' }) } }, `{"id":${ID},"count":7,"any":"${LONG}"}`],
  [
    { fields: () => ({ count: int64({ quoted: true }) }) },
    `{"id":${ID},"count":"7","any":"${LONG}"}`,
  ],
  [{ numberClasses: [Money] }, `{"id":${ID},"count":7,"any":${LONG}}`],
])('the options apply under a schema too: %#', async (options, expected) => {
  const payload = { id: ID, count: 7, any: new Money(), hidden: 1 };
  expect(await write(object({ id: INT64, count: INT64, any: {} }), payload, options)).toBe(
    expected,
  );
});
