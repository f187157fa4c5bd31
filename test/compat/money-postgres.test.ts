// Checked money beside Postgres's `numeric(precision, scale)`, and on its way there and back.

import Big from 'big.js';
import Fastify from 'fastify';
import { validatorCompiler } from 'fastify-type-provider-zod';
import { decimal, stringify } from 'jsonum';
import { jsonumFastify } from 'jsonum/fastify';
import { z } from 'jsonum/zod';
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { startPostgres } from './postgres.ts';

const { url, stop } = await startPostgres();
const client = new pg.Client(url);
await client.connect();
afterAll(async () => {
  await client.end();
  await stop();
});

const rowsOf = async (text, ...values) => (await client.query(text, values)).rows;

describe('decimal() and numeric', () => {
  const MAGNITUDES = `
    0 0.000 0e5 1 10.5 10.50 10.500 10.999 0.1 0.10000000000000000001
    0.004 0.005 0.0049999999999999999999 0.015 0.025 1.005 0.4 0.5 1.5 2.5
    0.99 0.994 0.995 9.995 99.99 99.994 99.995 100 999.99 999.995 1000 99999 99999.4 99999.5
    1e2 1E+3 1.2345e2 12345e-2 0.00001e5 1e-2 5e-3 1e-7 0.00000010 5e-9 4.9e-9 1e-100 5e-101 1e-400
    90071992547409.93 9007199254740993 9999999999999999.99 9999999999999999.995 1e16 1e21
    123456789012345678901234567890.12 1e899 1e900 1e9990 1e999999 1e-999999`;
  const LITERALS = MAGNITUDES.trim()
    .split(/\s+/)
    .flatMap((magnitude) => [magnitude, `-${magnitude}`]);
  const NUMERIC_VALUE_OUT_OF_RANGE = '22003';

  /** What a column would hold, and whether that is the same value. */
  async function store(literal, column) {
    const cast = `$1::text::${column}`;
    try {
      const query = `select ${cast} as held, ${cast} = $1::text::numeric as exact`;
      return (await rowsOf(query, literal))[0];
    } catch (error) {
      if (error.code !== NUMERIC_VALUE_OUT_OF_RANGE) throw error;
      return { held: 'out_of_range', exact: false };
    }
  }

  function outcome(type, literal) {
    try {
      return type.encode(type.decode(literal)).text;
    } catch (error) {
      return error.code;
    }
  }

  test.each([
    [1, 0],
    [5, 0],
    [2, 2],
    [4, 2],
    [5, 2],
    [18, 2],
    [16, 8],
    [38, 2],
    [1000, 100],
  ])('agree on (%i, %i)', async (precision, places) => {
    for (const literal of LITERALS) {
      const { held, exact } = await store(literal, `numeric(${precision}, ${places})`);
      for (const as of [undefined, Big]) {
        const rounded = outcome(decimal({ precision, places, as, round: true }), literal);
        expect(rounded, literal).toBe(held);

        // Without `round`, just what the column would change is refused.
        const checked = outcome(decimal({ precision, places, as }), literal);
        if (exact) expect(checked, literal).toBe(held);
        else if (held === 'out_of_range') expect(['inexact', held], literal).toContain(checked);
        else expect(checked, literal).toBe('inexact');
      }
    }
  });
});

describe('through a Fastify route with zod', () => {
  const Payment = z.object({
    amount: z.jsonumDecimal({ precision: 18, places: 2, as: Big }),
    rate: z.jsonumDecimal({ precision: 12, places: 8, as: Big }),
  });
  const app = Fastify({ forceCloseConnections: true }).register(jsonumFastify);
  app.setValidatorCompiler((route) =>
    validatorCompiler({ ...route, schema: z.jsonum(route.schema) }),
  );
  app.setSerializerCompiler((route) => (data) => stringify(z.encode(route.schema, data)));
  app.post('/', { schema: { body: Payment, response: { 200: Payment } } }, async ({ body }) => {
    const insert = 'insert into payments values ($1, $2) returning *';
    const [row] = await rowsOf(insert, body.amount.toFixed(), body.rate.toFixed());
    return Payment.parse(row);
  });

  beforeAll(async () => {
    await client.query('create table payments (amount numeric(18, 2), rate numeric(12, 8))');
    await app.listen({ host: '127.0.0.1', port: 0 });
  });
  beforeEach(() => client.query('truncate payments'));
  afterAll(() => app.close());

  async function pay(amount, rate) {
    const response = await fetch(app.listeningOrigin, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: `{"amount":${amount},"rate":${rate}}`,
    });
    return [response.status, await response.text()];
  }

  test.each([
    ['10.5', '10.50'],
    ['10.50', '10.50'],
    ['"10.500"', '10.50'],
    ['90071992547409.93', '90071992547409.93'],
    ['-9999999999999999.99', '-9999999999999999.99'],
  ])('%s is stored and returned as %s', async (sent, amount) => {
    const rate = '0.00000010';
    expect(await pay(sent, rate)).toEqual([200, `{"amount":${amount},"rate":${rate}}`]);
    expect(await rowsOf('select * from payments')).toEqual([{ amount, rate }]);
  });

  test.each([
    ['10.999', 'at most 2 decimal places'],
    ['10.500000000000000001', 'at most 2 decimal places'],
    ['1e-999999', 'at most 2 decimal places'],
    ['1e999999', '9999999999999999.99'],
    ['10000000000000000', '9999999999999999.99'],
    ['"NaN"', 'Expected decimal'],
  ])('%s is a 400, and nothing is stored', async (sent, reason) => {
    const [status, text] = await pay(sent, '1');
    expect(status).toBe(400);
    expect(JSON.parse(text).message).toMatch(new RegExp(`^body/amount .*${reason}`));
    expect(await rowsOf('select * from payments')).toEqual([]);
  });
});
