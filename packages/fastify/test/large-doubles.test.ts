// Numbers that were rounded before validation, and numbers beyond the range of a double.

import { createJsonum, integer, stringify } from '@jsonum/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { array, echo, ID, INT64, LONG, object, serve } from './server.ts';

const DECIMAL = { type: 'number', format: 'decimal' };
const INTEGER = { type: 'integer' };
const E18 = 10n ** 18n;

/** Gives a function from a request to the reply's text, or to its status and first issue. */
async function start(route, options?, declare?) {
  const send = await serve((app) => {
    declare?.(app);
    app.setErrorHandler(async ({ statusCode, validation: [issue] }) =>
      [statusCode, issue.instancePath, issue.params.code ?? issue.keyword].join(' '),
    );
    app.post('/', route, async ({ body, query }) => stringify(route.schema.body ? body : query));
  }, options);
  return async (...request) => (await send(...request)).text;
}

describe.each([INT64, DECIMAL])('a double under $format', (id) => {
  const schema = { body: object({ id }) };

  test('is refused if a hook may have rounded it', async () => {
    const preValidation = async (request) => {
      request.body = JSON.parse(request.body.payload);
    };
    const send = await start({ schema, preValidation });
    const wrap = (json) => JSON.stringify({ payload: `{"id":${json}}` });
    expect(await send('/', wrap(ID))).toBe('400 /id already_rounded');
    expect(await send('/', wrap(`[${ID}]`))).toBe('400 /id already_rounded');
    expect(await send('/', wrap(`"${ID}"`))).toBe(`{"id":${ID}}`);
    expect(await send('/', wrap(7))).toBe('{"id":7}');
  });

  test('is refused if a parser for text may have rounded it', async () => {
    const send = await start({ schema }, {}, (app) =>
      app.addContentTypeParser('text/plain', { parseAs: 'string' }, async (_request, text) =>
        JSON.parse(text),
      ),
    );
    const headers = { 'content-type': 'text/plain' };
    expect(await send('/', `{"id":${ID}}`, { headers })).toBe('400 /id already_rounded');
  });

  test('is exact if the plugin read it, even once a hook has copied the body', async () => {
    const preValidation = async (request) => {
      request.body = { ...request.body };
    };
    const send = await start({ schema, preValidation }, { decimals: 'number' });
    const isInt64 = id === INT64;
    expect(await send('/', '{"id":1e18,"n":1e18}')).toBe(
      `{"id":${isInt64 ? E18 : '1e18'},"n":${stringify(1e18)}}`,
    );
    expect(await send('/', `{"id":${ID}.0}`)).toBe(`{"id":${ID}${isInt64 ? '' : '.0'}}`);
  });
});

test('a large default, a large bare body and a lone item have the values of their literals', async () => {
  const body = object({ id: { ...INT64, default: 1e18 }, ids: array(INT64), one: INT64 });
  const send = await start({ schema: { body } });
  expect(await send('/', '{"ids":1e18,"one":[1e18]}')).toBe(
    `{"ids":[${E18}],"one":${E18},"id":${E18}}`,
  );
  expect(await (await start({ schema: { body: INT64 } }))('/', '1e18')).toBe(`${E18}`);
});

describe.each([
  ['integer', { ...INTEGER, minimum: 1, maximum: 100 }],
  ['number', { type: 'number', minimum: 1, maximum: 100 }],
  ['double', { type: 'number', format: 'double', minimum: 1, maximum: 100 }],
  ['decimal', { ...DECIMAL, minimum: 1, maximum: 100 }],
  [
    'a union',
    {
      anyOf: [
        { ...INTEGER, minimum: 1, maximum: 100 },
        { type: 'string', enum: ['all'] },
      ],
    },
  ],
])('the bounds of %s', (_name, n) => {
  test('hold beyond the range of a double', async () => {
    const inQuery = await start({ schema: { querystring: object({ n }) } });
    const inBody = await start({ schema: { body: object({ n }) } });
    for (const text of ['1e400', 'Infinity', ' Infinity', '-1e400', '-Infinity', '9'.repeat(400)]) {
      const refusal = `400 /n ${text[0] === '-' ? 'minimum' : 'maximum'}`;
      expect(await inQuery(`/?n=${encodeURIComponent(text)}`, '{}'), text).toBe(refusal);
      expect(await inBody('/', `{"n":"${text}"}`), text).toBe(refusal);
    }
  });
});

test('such a string is exact where it is allowed, and stays a string where it may', async () => {
  const querystring = object({
    even: { ...INTEGER, multipleOf: 2 },
    third: { ...INTEGER, multipleOf: 3 },
    list: array(DECIMAL, { uniqueItems: true }),
    hash: { anyOf: [{ type: 'string', maxLength: 8 }, INTEGER] },
  });
  const send = await start({ schema: { querystring } });
  expect(await send('/?even=1e9990&list=1e400&list=2e400&hash=12e345', '{}')).toBe(
    '{"even":1e9990,"list":[1e400,2e400],"hash":"12e345"}',
  );
  expect(await send('/?third=1e9990', '{}')).toBe('400 /third multipleOf');
  expect(await send('/?even=Infinity', '{}')).toBe('400 /even multipleOf');
  expect(await send('/?list=1e400&list=10e399', '{}')).toBe('400 /list uniqueItems');
});

test('a request cannot make a great many large integers out of short exponents', async () => {
  const send = await start(
    { schema: { body: array(INTEGER) } },
    { formats: { integer: integer() } },
  );
  const list = (item, length) => `[${Array(length).fill(item)}]`;
  expect(await send('/', list('"1e401"', 100))).toBe(list(10n ** 401n, 100));
  expect(await send('/', list('"1e9990"', 500))).toBe('400  number_too_long');
  expect(await send('/', list('1e9990', 500))).toBe('400  number_too_long');
});

test('all stays exact once the application has replaced the global JSON', async () => {
  const { parse, stringify } = JSON;
  onTestFinished(() => void Object.assign(JSON, { parse, stringify }));
  Object.assign(JSON, createJsonum());
  const order = object({ id: INT64, price: DECIMAL, any: {} });
  const schema = { body: order, response: { 200: order } };
  const send = await serve((app) => app.post('/', { schema }, echo));
  const body = `{"id":${ID},"price":10.50,"any":{"constructor":[${ID},${ID + 1n},${LONG}]}}`;
  expect((await send('/', body)).text).toBe(body);
});
