import { decimal, int64, JsonNumber, parse, stringify, uint64 } from '@jsonum/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { array, echo, ID, INT64, LONG, object, serve } from './server.ts';

const INTEGER = { type: 'integer' };
const NUMBER = { type: 'number' };
const DECIMAL = { type: 'number', format: 'decimal' };
const E18 = 10n ** 18n;
const refused = (text) => expect.stringContaining(text);

/** Gives a function from the JSON of a member to what the handler gets, or to the 400's message. */
async function validatorOf(schema, options = {}, ajv = {}) {
  let received;
  const customOptions = { allowUnionTypes: true, ...ajv.customOptions };
  const send = await serve(
    (app) =>
      app.post('/', { schema: { body: object({ n: schema }) } }, async ({ body }) => {
        received = body.n;
        return '';
      }),
    options,
    { ajv: { ...ajv, customOptions } },
  );
  return async (json) => {
    const { status, text } = await send('/', `{"n":${json}}`);
    expect(status, text).toBeLessThan(500);
    return status === 200 ? received : JSON.parse(text).message;
  };
}

async function check(schema, cases, options?, ajv?) {
  const validate = await validatorOf(schema, options, ajv);
  for (const [json, expected] of cases) expect(await validate(json), `${json}`).toEqual(expected);
}

test.each([
  [
    INT64,
    [
      [7, 7n],
      [ID, ID],
      [`"${ID}"`, ID],
      [`[${ID}]`, ID],
      ['1e18', E18],
      [`${ID}.0`, ID],
      ['true', 1n],
      [2n ** 63n - 1n, 2n ** 63n - 1n],
      [-(2n ** 63n), -(2n ** 63n)],
    ],
  ],
  [
    INT64,
    [
      [2n ** 63n, refused('body/n must be int64 (')],
      ['1e30', refused('must be int64')],
      [`${ID}.5`, 'body/n must be integer'],
      [`"${ID}.5"`, 'body/n must be integer'],
      ['1.00000000000000000001', 'body/n must be integer'],
    ],
  ],
  [
    { type: 'integer', format: 'uint64' },
    [
      [2n ** 64n - 1n, 2n ** 64n - 1n],
      [2n ** 64n, refused('uint64')],
      [-1, refused('uint64')],
      [-ID, refused('uint64')],
    ],
  ],
  [
    { type: 'integer', format: 'uint8' },
    [
      [255, 255],
      [256, refused('uint8')],
      [ID, refused('uint8')],
    ],
  ],
  [
    INTEGER,
    [
      [7, 7],
      [ID, ID],
      [`"+0${ID} "`, ID],
      ['"0x20000000000001"', 2n ** 53n + 1n],
      ['9'.repeat(400), 10n ** 400n - 1n],
      [`"${'9'.repeat(400)}"`, 10n ** 400n - 1n],
      [`"\u00a0${ID}"`, ID],
      [`"1.${'3'.repeat(20_000)}"`, 'body/n must be integer'],
    ],
  ],
  [
    NUMBER,
    [
      [LONG, Number(LONG)],
      [`"${LONG}"`, Number(LONG)],
      [ID, ID],
      [`"${ID}"`, ID],
      ['1.0', 1],
    ],
  ],
  [
    { type: 'number', format: 'double' },
    [
      [ID, Number(ID)],
      [LONG, Number(LONG)],
    ],
  ],
  [
    DECIMAL,
    [
      ['10.50', new JsonNumber('10.50')],
      ['"10.50"', new JsonNumber('10.50')],
      [LONG, new JsonNumber(LONG)],
      [7, new JsonNumber('7')],
    ],
  ],
  [
    { type: 'string', pattern: '841$' },
    [
      [ID, `${ID}`],
      [`"${ID}"`, `${ID}`],
      [ID + 1n, refused('pattern')],
    ],
  ],
  [
    { type: 'string', format: 'int64' },
    [
      [`"${ID}"`, `${ID}`],
      [LONG, LONG],
    ],
  ],
  [
    { type: ['integer', 'string'], format: 'int64' },
    [
      [7, 7n],
      [`"${ID}"`, `${ID}`],
    ],
  ],
  [
    { anyOf: [INTEGER, { type: 'string' }] },
    [
      [`"${ID}"`, ID],
      ['"me"', 'me'],
    ],
  ],
  [
    { anyOf: [{ type: 'null' }, INT64] },
    [
      [7, 7n],
      [ID, ID],
      ['null', null],
    ],
  ],
  [
    { anyOf: [{ ...INTEGER, maximum: 5 }, { type: 'string' }] },
    [
      [`"${ID}"`, `${ID}`],
      [ID, `${ID}`],
    ],
  ],
  [
    { type: 'object' },
    [
      [LONG, 'body/n must be object'],
      [`{"a":[${ID},${LONG},1e400]}`, { a: [ID, new JsonNumber(LONG), new JsonNumber('1e400')] }],
    ],
  ],
  [
    array(INT64),
    [
      [`"${ID}"`, [ID]],
      [ID, [ID]],
      [`[1,"${ID}"]`, [1n, ID]],
    ],
  ],
  [
    object({ a: { ...INT64, default: 5 } }, { additionalProperties: false }),
    [[`{"b":${ID}}`, { a: 5n }]],
  ],
])('the type and value under %j', (schema, cases) => check(schema, cases));

test.each([
  [
    { ...INT64, maximum: 1e18 },
    [
      [E18, E18],
      [E18 + 1n, 'body/n must be <= 1000000000000000000'],
      [`"${E18 + 1n}"`, refused('<=')],
    ],
  ],
  [
    { ...INT64, exclusiveMaximum: 1e18 },
    [
      [E18 - 1n, E18 - 1n],
      [E18, refused('<')],
    ],
  ],
  [{ ...INTEGER, maximum: Number.MAX_SAFE_INTEGER }, [[2n ** 53n, refused('<=')]]],
  [
    { ...INTEGER, minimum: 2 ** 53, maximum: 2 ** 53 + 2 },
    [
      [2n ** 53n + 1n, 2n ** 53n + 1n],
      [2n ** 53n + 3n, refused('<=')],
    ],
  ],
  [
    { ...INT64, multipleOf: 2 },
    [
      [ID, refused('multiple of 2')],
      [ID + 1n, ID + 1n],
    ],
  ],
  [
    { ...INTEGER, multipleOf: 7 },
    [
      ['1e18', refused('multiple')],
      ['7e21', 7e21],
    ],
  ],
  [
    { ...DECIMAL, multipleOf: 0.01, maximum: 1 },
    [
      ['0.07', new JsonNumber('0.07')],
      ['0.070000000000000000001', refused('multiple')],
      ['1.00000000000000000001', refused('<= 1')],
      ['1e-999999999', refused('multiple')],
    ],
  ],
  [{ ...NUMBER, exclusiveMinimum: 0 }, [['1e-400', refused('> 0')]]],
  [
    { enum: [1e18, 0.1, { a: 1e18 }] },
    [
      [E18, E18],
      [E18 + 1n, refused('allowed')],
      ['0.10000000000000000001', refused('allowed')],
      [`{"a":${E18}}`, { a: E18 }],
      [`{"a":${E18 - 1n}}`, refused('allowed')],
    ],
  ],
  [
    { const: 1e18 },
    [
      [E18, E18],
      [E18 - 1n, refused('constant')],
    ],
  ],
  [
    array(INT64, { uniqueItems: true }),
    [
      [`[${ID},"${ID + 1n}"]`, [ID, ID + 1n]],
      [`[${ID},"${ID}"]`, refused('duplicate')],
      [`[${E18},1e18]`, refused('duplicate')],
    ],
  ],
  [
    array({}, { uniqueItems: true }),
    [
      [`[{"a":${ID}},{"a":${ID + 1n}}]`, [{ a: ID }, { a: ID + 1n }]],
      [`[${LONG},${LONG}0]`, refused('duplicate')],
    ],
  ],
  [
    {
      anyOf: [
        { ...INTEGER, exclusiveMaximum: 1e18 },
        { type: 'string', enum: ['me'] },
      ],
    },
    [
      [`"${E18 - 1n}"`, E18 - 1n],
      [`"${E18 + 1n}"`, refused('<')],
      [E18 + 1n, refused('<')],
    ],
  ],
  [
    {
      anyOf: [
        { ...INTEGER, maximum: 1e18 },
        { ...NUMBER, maximum: 1 },
        { type: 'string', enum: ['me'] },
      ],
    },
    [
      [`"${ID}"`, ID],
      [`"${E18 + 1n}"`, refused('<=')],
      [E18 + 1n, refused('<=')],
    ],
  ],
])('the keywords of %j hold exactly', (schema, cases) => check(schema, cases));

test('verdicts on crowds of near values are those of bigint arithmetic', async () => {
  const items = {
    ...INTEGER,
    minimum: 1e18 - 256,
    exclusiveMaximum: 1e18 + 128,
    not: { enum: [1e18] },
  };
  const validate = await validatorOf(array({ ...items, multipleOf: 2 }, { uniqueItems: true }));
  const near = fc.oneof(
    { weight: 20, arbitrary: fc.bigInt(-152n, 52n).map((n) => n * 2n) },
    fc.bigInt(-400n, 200n),
  );
  const member = fc.tuple(
    near.map((offset) => E18 + offset),
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(member, { maxLength: 12 }), async (members) => {
      const values = members.map(([value]) => value);
      // A schema's number has the value that it prints as.
      const fits = (n) =>
        n >= BigInt(`${items.minimum}`) &&
        n < BigInt(`${items.exclusiveMaximum}`) &&
        n !== E18 &&
        n % 2n === 0n;
      const isValid = values.every(fits) && new Set(values).size === values.length;
      const json = stringify(members.map(([value, isQuoted]) => (isQuoted ? `${value}` : value)));
      expect(await validate(json)).toEqual(isValid ? values : refused('body/n'));
    }),
    { seed: 12, numRuns: 150 },
  );
});

test('thirty thousand consecutive ids are unique, and all arrive', async () => {
  const ids = Array.from({ length: 30_000 }, (_, index) => ID + BigInt(index));
  const validate = await validatorOf(array(INT64, { uniqueItems: true }));
  expect(stringify(await validate(stringify(ids)))).toBe(stringify(ids));
});

test('params, query, headers and a form are exact', async () => {
  const ids = object({ id: INT64, more: array(INTEGER), price: DECIMAL });
  const schema = { params: ids, querystring: ids, body: ids, headers: object({ 'X-Id': INT64 }) };
  const send = await serve((app) => {
    app.addContentTypeParser(
      'application/x-www-form-urlencoded',
      { parseAs: 'string' },
      async (_request, text) => Object.fromEntries(new URLSearchParams(text)),
    );
    app.post('/:id', { schema }, async ({ params, query, headers, body }) => [
      params,
      query,
      headers['x-id'],
      body,
    ]);
  });
  const headers = { 'x-id': `${ID}`, 'content-type': 'application/x-www-form-urlencoded' };
  const { text } = await send(`/${ID}?more=${ID}&more=${ID + 1n}&price=1.50`, `more=${ID}`, {
    headers,
  });
  expect(text).toBe(
    `[{"id":${ID}},{"more":[${ID},${ID + 1n}],"price":1.50},${ID},{"more":[${ID}]}]`,
  );
  expect(JSON.parse((await send(`/${2n ** 63n}`, '{}')).text)).toMatchObject({
    statusCode: 400,
    code: 'FST_ERR_VALIDATION',
    message: refused('params/id must be int64'),
  });
});

test('a body that is only a number has its type', async () => {
  const send = await serve((app) =>
    app.post('/', { schema: { body: { ...INT64, minimum: 1 } } }, async ({ body }) => [
      typeof body,
      body,
    ]),
  );
  expect((await send('/', '7')).text).toBe('["bigint",7]');
  expect((await send('/', `${ID}`)).text).toBe(`["bigint",${ID}]`);
});

test('each media type has its own schema', async () => {
  const content = {
    'application/json': { schema: object({ n: DECIMAL }) },
    'application/id+json': { schema: object({ n: INT64 }) },
  };
  const send = await serve((app) => {
    app.addContentTypeParser(
      'application/id+json',
      { parseAs: 'string' },
      app.getDefaultJsonParser('error', 'error'),
    );
    app.post('/', { schema: { body: { content } } }, echo);
  });
  expect((await send('/', '{"n":1.0}')).text).toBe('{"n":1.0}');
  const headers = { 'content-type': 'application/id+json' };
  expect((await send('/', `{"n":"${ID}"}`, { headers })).text).toBe(`{"n":${ID}}`);
});

test('no hook, error handler or attached error sees a stand-in', async () => {
  const seen = [];
  const look = async ({ body }) => void seen.push(stringify(body.ids));
  const schema = { body: object({ ids: array({ ...INT64, maximum: 5 }) }) };
  const send = await serve(
    (app) => {
      for (const hook of ['preValidation', 'preHandler', 'onError']) app.addHook(hook, look);
      app.setErrorHandler(async (error, request) => [request.body.ids, error.validation[0].data]);
      app.post('/', { schema }, echo);
      app.post('/attached', { schema, attachValidation: true }, async (request) => [
        request.body.ids,
        request.validationError.validation[0].data,
      ]);
    },
    {},
    { ajv: { customOptions: { verbose: true } } },
  );
  const ids = `[${ID},${ID + 1n}]`;
  for (const path of ['/', '/attached'])
    expect((await send(path, `{"ids":${ids}}`)).text).toBe(`[${ids},${ID}]`);
  expect(seen).toEqual([ids, ids, ids, ids]);
});

test('a hook may make the body an instance, or give it a cycle', async () => {
  class Order {}
  const preValidation = async (request) => {
    const fields = { id: `${ID}`, count: 7 };
    request.body = Object.assign(new Order(), { fields: Object.assign(fields, { fields }) });
  };
  const schema = { body: object({ fields: object({ id: INT64, count: INT64 }) }) };
  const handler = async ({ body }) => [body.fields.id + body.fields.count];
  const send = await serve((app) => app.post('/', { schema, preValidation }, handler));
  expect((await send('/', '{}')).text).toBe(`[${ID + 7n}]`);
});

test('validateInput is exact too', async () => {
  const schema = object({ id: { ...INT64, multipleOf: 2 } });
  const send = await serve((app) =>
    app.post('/', async (request) => [
      request.validateInput(request.body, schema),
      request.body,
      request.getValidationFunction(schema).errors?.[0].keyword,
    ]),
  );
  expect((await send('/', `{"id":"${ID + 1n}"}`)).text).toBe(`[true,{"id":${ID + 1n}},null]`);
  expect((await send('/', `{"id":${ID}}`)).text).toBe(`[false,{"id":${ID}},"multipleOf"]`);
});

describe('Ajv’s options', () => {
  test('without coercion a quoted number is refused', () =>
    check(
      object({ id: INT64, price: DECIMAL }),
      [
        [`{"id":"${ID}"}`, refused('must be integer')],
        ['{"price":"1.0"}', refused('must be number')],
      ],
      {},
      { customOptions: { coerceTypes: false } },
    ));

  test('a bound may come from the data', () =>
    check(
      object({ from: INT64, to: { ...INT64, exclusiveMinimum: { $data: '1/from' } } }),
      [
        [`{"from":${ID},"to":${ID + 1n}}`, { from: ID, to: ID + 1n }],
        [`{"from":${ID},"to":${ID - 1n}}`, `body/n/to must be > ${ID}`],
      ],
      {},
      { customOptions: { $data: true } },
    ));

  test('the application’s keywords get exact values, and their own errors', () => {
    function isKnown(_schema, id) {
      isKnown.errors = [{ keyword: 'known', message: `has no record ${id}` }];
      return id === ID + 1n;
    }
    const plugin = (ajv) =>
      ajv.addKeyword({ keyword: 'known', validate: isKnown, errors: true }).addKeyword({
        keyword: 'rising',
        compile:
          () =>
          ([a, b]) =>
            a < b,
      });
    const schema = {
      type: 'array',
      rising: true,
      items: [INT64, { ...INT64, known: true }],
      minItems: 2,
      additionalItems: false,
    };
    return check(
      schema,
      [
        [`[${ID},${ID + 1n}]`, [ID, ID + 1n]],
        [`[1,${ID}]`, `body/n/1 has no record ${ID}`],
      ],
      {},
      { plugins: [plugin] },
    );
  });

  test('asynchronous validations do not mix', async () => {
    const slow = async (_schema, id) =>
      new Promise((resolve) => setImmediate(resolve, id % 3n !== 0n));
    const body = {
      $async: true,
      ...object({ id: { ...INT64, slow: true }, next: { ...INT64, multipleOf: 2 } }),
    };
    const ajv = { customOptions: { keywords: [{ keyword: 'slow', async: true, validate: slow }] } };
    const send = await serve((app) => app.post('/', { schema: { body } }, echo), {}, { ajv });
    const ids = Array.from({ length: 12 }, (_, index) => ID + BigInt(index));
    const replies = await Promise.all(ids.map((id) => send('/', stringify({ id, next: id }))));
    expect(replies.map(({ status, text }) => (status === 200 ? parse(text).id : status))).toEqual(
      ids.map((id) => (id % 2n === 0n && id % 3n !== 0n ? id : 400)),
    );
    expect((await send('/', `{"next":${2n ** 63n}}`)).status).toBe(400);
  });
});

describe('the plugin’s options', () => {
  test.each([
    [
      { int64: int64({ as: 'string' }) },
      INT64,
      [
        [7, '7'],
        [ID, `${ID}`],
      ],
    ],
    [
      { int64: int64({ as: 'number' }) },
      INT64,
      [
        [7, 7],
        [ID, refused('safe as a plain number')],
      ],
    ],
    [
      { int64: int64({ accept: 'quoted' }) },
      INT64,
      [
        ['"7"', 7n],
        [7, refused('in quotes')],
      ],
    ],
    [
      { int64: null },
      INT64,
      [
        [7, 7],
        [`"${ID}"`, ID],
      ],
    ],
    [{ integer: int64() }, INTEGER, [[7, 7n]]],
    [{ number: decimal() }, NUMBER, [['1.50', new JsonNumber('1.50')]]],
    [
      { number: null },
      NUMBER,
      [
        [LONG, new JsonNumber(LONG)],
        ['1.50', 1.5],
      ],
    ],
    [
      { snowflake: uint64({ min: ID }) },
      { type: 'integer', format: 'snowflake' },
      [
        [ID, ID],
        [ID - 1n, refused(`${ID} to`)],
        [7, refused('uint64')],
      ],
    ],
  ])('formats: %#', (formats, schema, cases) => check(schema, cases, { formats }));

  test('a type that takes only bare numbers still reads a URL', async () => {
    const send = await serve(
      (app) =>
        app.get(
          '/:id',
          { schema: { params: object({ id: INT64 }) } },
          async ({ params }) => params,
        ),
      { formats: { int64: int64({ accept: 'bare' }) } },
    );
    expect((await send(`/${ID}`)).text).toBe(`{"id":${ID}}`);
  });

  test('patterns in fields win over the schema, which still checks', () =>
    check(
      object({ price: { ...NUMBER, maximum: 2 }, id: INT64, cost: DECIMAL }),
      [
        [
          '{"price":1.50,"id":7,"cost":1.0}',
          { price: new JsonNumber('1.50'), id: '7', cost: new JsonNumber('1.0') },
        ],
        ['{"price":2.00000000000000000001}', refused('<= 2')],
      ],
      { fields: { 'n.price': decimal(), '**.id': int64({ as: 'string' }) } },
    ));
});
