import { int64, integer, JsonNumber } from '@jsonum/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { array, ID, INT64, LONG, object, serve } from './server.ts';

const INTEGER = { type: 'integer' };
const NUMBER = { type: 'number' };
const STRING = { type: 'string' };
const long = new JsonNumber(LONG);

/** The text of a reply, which must be the same the second time. */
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
  [NUMBER, '1e400', '1e400'],
  [NUMBER, '1e-400', '1e-400'],
  [{ type: ['string', 'null'] }, long, `"${LONG}"`],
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

describe('as in stock Fastify', () => {
  const record = object({ id: NUMBER });
  const SCHEMAS = [
    ['a plain schema', record],
    ['references', { $ref: '#/definitions/record', definitions: { record } }],
    ['allOf', { allOf: [record, object({ name: STRING })] }],
    ['a union', { anyOf: [record, { type: 'null' }] }],
  ];

  test.each(SCHEMAS)('a getter that is not listed is never called, under %s', async (_, schema) => {
    const lazy = vi.fn();
    for (const id of [7, ID, long]) {
      const payload = Object.defineProperty({ id }, 'lazy', { get: lazy, enumerable: true });
      expect(await write(schema, payload)).toBe(`{"id":${id}}`);
      expect(await write(schema, { id, hidden: payload })).toBe(`{"id":${id}}`);
    }
    expect(lazy).not.toHaveBeenCalled();
  });

  test.each(SCHEMAS.slice(0, 3))(
    'a listed getter or toJSON runs once, under %s',
    async (_, schema) => {
      const get = vi.fn(() => long);
      const toJSON = vi.fn(() => Object.defineProperty({}, 'id', { get, enumerable: true }));
      expect(await write(schema, { toJSON })).toBe(`{"id":${LONG}}`);
      // `write` asks twice.
      expect([get.mock.calls.length, toJSON.mock.calls.length]).toEqual([2, 2]);
    },
  );

  test('a schema is compiled once, whatever the status and type', async () => {
    const send = await serve((app) =>
      app.get('/', async (_request, reply) => {
        const first = reply.compileSerializationSchema(record, 200, 'application/json');
        const second = reply.compileSerializationSchema(record, 201, 'application/n+json');
        return `${first === second} ${second({ id: long })}`;
      }),
    );
    expect((await send('/')).text).toBe(`true {"id":${LONG}}`);
  });

  test.each([{}, { fields: () => undefined }])(
    'reply.send() throws to its caller: %#',
    async (options) => {
      const caught = [];
      const handler = (_request, reply) => {
        try {
          reply
            .type('application/json')
            .serializer(() => 7)
            .send({});
        } catch (error) {
          caught.push(error.code);
          reply.hijack().raw.end();
        }
      };
      const send = await serve((app) => app.get('/', handler), options);
      await send('/');
      await send('/');
      expect(caught).toEqual(Array(2).fill('FST_ERR_REP_INVALID_PAYLOAD_TYPE'));
    },
  );
});

test('reply.serialize gives fields the URL that the client sent', async () => {
  const fields = ({ url }) => (url === '/7' ? { id: int64({ quoted: true }) } : undefined);
  const send = await serve(
    (app) => app.get('/:id', async (_request, reply) => reply.serialize({ id: ID })),
    { fields },
  );
  expect((await send('/7')).text).toBe(`{"id":"${ID}"}`);
  expect((await send('/8')).text).toBe(`{"id":${ID}}`);
});

test('a reply cannot make a great many large integers out of short exponents', async () => {
  const options = { formats: { integer: integer() } };
  for (const value of ['1e9990', new JsonNumber('1e9990')]) {
    expect(await write(array(INTEGER), [value], options)).toBe(`[${10n ** 9990n}]`);
    for (const items of [INTEGER, { anyOf: [INTEGER, { type: 'null' }] }]) {
      expect(JSON.parse(await write(array(items), Array(101).fill(value), options))).toMatchObject({
        statusCode: 500,
        code: 'number_too_long',
      });
    }
  }
});

test('markers give what the view gives, also beside text that imitates them', async () => {
  const line = object(
    {
      price: { ...NUMBER, format: 'decimal' },
      weight: { ...NUMBER, format: 'double', nullable: true },
      id: { type: ['integer', 'null'] },
      count: INTEGER,
      note: STRING,
      lines: array({ $ref: '#' }),
    },
    { required: ['count'], additionalProperties: NUMBER },
  );
  let payload;
  const declare = (app) =>
    app.get('/', { schema: { response: { 200: line } } }, async () => payload);
  const quick = await serve(declare);
  // An option of `stringify`, even one that changes nothing, rules the short cut out.
  const general = await serve(declare, { quote: 'never' });

  const marker = -739184620000000;
  const whole = fc.constantFrom(0, 7, ID, ID + 1n, -ID, 7n, `${ID}`, new JsonNumber('12'));
  const imitation = fc.constantFrom(
    marker,
    marker - 1,
    BigInt(marker),
    new JsonNumber(`${marker}`),
  );
  const integers = fc.oneof({ arbitrary: whole, weight: 12 }, imitation);
  const numbers = fc.oneof(
    integers,
    fc.constantFrom(2.5, long, LONG, '10.50', new JsonNumber('10.50'), new JsonNumber('1e400')),
  );
  const { lines } = fc.letrec((tie) => ({
    lines: fc.record(
      {
        price: numbers,
        weight: fc.option(numbers),
        id: fc.option(integers),
        count: integers,
        note: fc.oneof(numbers, fc.constantFrom('text', `${marker}`)),
        other: numbers,
        lines: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('lines'), { maxLength: 2 })),
      },
      { requiredKeys: ['count'] },
    ),
  }));
  const keys = fc.constantFrom('key', 'key', 'constructor', '__proto__', `${marker}`);
  await fc.assert(
    fc.asyncProperty(lines, keys, numbers, async (value, key, number) => {
      payload = { ...value, [key]: number };
      const { status, text } = await quick('/');
      expect([status, text]).toEqual([200, (await general('/')).text]);
    }),
    { seed: 22, numRuns: 150 },
  );
});
