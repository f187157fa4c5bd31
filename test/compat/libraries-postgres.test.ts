// Runs the very set-ups that docs/4-libraries/databases.md gives for Postgres, against PGlite on loopback.

import { join } from 'node:path';
import { eq, relations } from 'drizzle-orm';
import { drizzle as overPg } from 'drizzle-orm/node-postgres';
import { bigint, numeric, pgTable } from 'drizzle-orm/pg-core';
import { drizzle as overPostgres } from 'drizzle-orm/postgres-js';
import { createJsonum, JsonNumber, stringify } from 'jsonum';
import pg from 'pg';
import postgres from 'postgres';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../support/run.ts';
import { importSample } from '../support/samples.ts';
import { startPostgres } from './postgres.ts';

const id = 512281913614499841n;
const amount = new JsonNumber('12345678901234567890.5');
const average = new JsonNumber('3.3333333333333333');
const wrappedId = new JsonNumber(`${id}`);
const order = { id, amount };
const STORED = `{"id": ${id}, "amount": ${amount}}`;
/** Too long for one packet, so that it arrives in chunks. */
const long = Array.from({ length: 5000 }, (_, index) => ({ id: id + BigInt(index) }));

const { database, url, stop } = await startPostgres();
await database.exec(`
  create table documents (document jsonb);
  create table orders (id bigint primary key, parent bigint, details jsonb, total numeric)`);
vi.stubEnv('DATABASE_URL', url);

beforeEach(() => database.exec('truncate documents, orders'));
afterAll(stop);

const stored = async (query) => (await database.query(query, [], { rowMode: 'array' })).rows.flat();
const sample = (heading) => importSample(join(ROOT, 'docs/4-libraries/databases.md'), heading);

/** PGlite has one session, so each test has a client of its own and closes it. */
async function connect(heading) {
  const { pool, sql, save } = await sample(heading);
  onTestFinished(() => (pool ?? sql).end());
  const query = async (text, values = []) =>
    pool ? (await pool.query(text, values)).rows : [...(await sql.unsafe(text, values))];
  return { client: pool ?? sql, save, query };
}

describe.each(['pg', 'postgres.js'])('%s', (heading) => {
  test('writes a document and reads it back', async () => {
    const { save, query } = await connect(heading);
    await save(order);
    expect(await stored('select document::text from documents')).toEqual([STORED]);
    expect(await query('select document, document::json as json from documents')).toStrictEqual([
      { document: order, json: order },
    ]);
  });

  test('does so for a long array', async () => {
    const { save, query } = await connect(heading);
    await save(long);
    expect(await query('select document from documents')).toEqual([{ document: long }]);
  });

  test.each(['json', 'jsonb'])('reads %s[]', async (type) => {
    const { query } = await connect(heading);
    const [{ list }] = await query(
      `select array[['${STORED}', null], ['"${id}"', '0']]::${type}[] as list`,
    );
    expect(list).toStrictEqual([
      [order, null],
      [`${id}`, 0],
    ]);
  });

  test.each([
    ['bigint', id, `${id}`],
    ['bigint', wrappedId, `${id}`],
    ['numeric', id, `${id}`],
    ['numeric', amount, amount.text],
    ['numeric', new JsonNumber('10.50'), '10.50'],
    ['jsonb', amount, amount.text],
    ['text', average.text, average.text],
    ['bigint[]', [id, 7n], `{${id},7}`],
    ['bigint[]', [wrappedId, null], `{${id},NULL}`],
    ['numeric[]', [[amount], [average]], `{{${amount}},{${average}}}`],
    ['numeric[]', [id, amount, 1.5], `{${id},${amount},1.5}`],
  ])('sends the %s parameter %o as its digits', async (type, value, text) => {
    const { query } = await connect(heading);
    expect(await query(`select $1::${type}::text as text`, [value])).toEqual([{ text }]);
  });

  test('still gives bigint and numeric columns as strings', async () => {
    const { query } = await connect(heading);
    expect(await query(`select ${id} as id, ${amount} as amount, array[${id}] as ids`)).toEqual([
      { id: `${id}`, amount: amount.text, ids: [`${id}`] },
    ]);
  });
});

test('pg sends a JsonNumber as text, and documents in an array', async () => {
  const { query } = await connect('pg');
  expect(
    await query('select $1::text as a, $2::jsonb[] as b', [average, [stringify(order)]]),
  ).toEqual([{ a: average.text, b: [order] }]);
});

describe('postgres.js', () => {
  function connectWith(options) {
    const sql = postgres(url, options);
    onTestFinished(() => sql.end());
    return sql;
  }

  test('sends a JsonNumber exactly each time that a statement runs', async () => {
    const { client: sql } = await connect('postgres.js');
    for (const value of [1.5, average, 2, amount]) {
      expect((await sql`select ${value}::numeric as n`)[0].n).toBe(String(value));
    }
  });

  test('rounds a JsonNumber without the type numeric', async () => {
    const [{ n }] = await connectWith({})`select ${average}::numeric as n`;
    expect(n).toBe('3.3333333333333335');
  });

  test("keeps a JsonNumber under camel's column part", async () => {
    const { types } = (await connect('postgres.js')).client.options;
    const sql = connectWith({ types, transform: { column: postgres.camel.column } });
    expect([...(await sql`select ${sql.json(order)}::jsonb as the_order`)]).toStrictEqual([
      { theOrder: order },
    ]);
  });

  test('loses it under the whole of camel', async () => {
    const { types } = (await connect('postgres.js')).client.options;
    const sql = connectWith({ types, transform: postgres.camel });
    const [{ theOrder }] = await sql`select ${sql.json(order)}::jsonb as the_order`;
    expect(theOrder.amount).toStrictEqual({ text: amount.text });
  });
});

describe.each([
  ['pg', overPg],
  ['postgres.js', overPostgres],
])('Drizzle over %s', (heading, drizzle) => {
  async function open() {
    const { orders } = await sample('Drizzle');
    const family = relations(orders, ({ one, many }) => ({
      owner: one(orders, {
        fields: [orders.parent],
        references: [orders.id],
        relationName: 'parts',
      }),
      parts: many(orders, { relationName: 'parts' }),
    }));
    return { orders, db: drizzle((await connect(heading)).client, { schema: { orders, family } }) };
  }

  test.each([
    ['an order', order],
    ['a long array', long],
    ['a string of digits', `${id}`],
  ])('writes %s and reads it back', async (_name, details) => {
    const { db, orders } = await open();
    await db.insert(orders).values({ id, details });
    expect(await db.select().from(orders).where(eq(orders.id, id))).toStrictEqual([
      { id, parent: null, details },
    ]);
  });

  test('keeps the ids of a relational query', async () => {
    const { db, orders } = await open();
    const whole = { id, parent: null, details: null };
    const part = { id: id + 2n, parent: id, details: order };
    await db.insert(orders).values([whole, part]);
    expect(await stored('select details::text from orders order by id')).toEqual([null, STORED]);
    expect(
      await db.query.orders.findMany({ with: { owner: true, parts: true }, orderBy: orders.id }),
    ).toStrictEqual([
      { ...whole, owner: null, parts: [part] },
      { ...part, owner: whole, parts: [] },
    ]);
  });
});

test("Drizzle's relational queries keep a numeric's places only under keep: 'spelling'", async () => {
  const orders = pgTable('orders', { id: bigint({ mode: 'bigint' }), total: numeric() });
  const itself = relations(orders, ({ one }) => ({
    again: one(orders, { fields: [orders.id], references: [orders.id] }),
  }));
  const db = overPg((await connect('pg')).client, { schema: { orders, itself } });
  await db.insert(orders).values({ id, total: '10.50' });
  const related = async () => (await db.query.orders.findFirst({ with: { again: true } })).again;
  expect(await related()).toEqual({ id, total: '10.5' });

  const before = pg.types.getTypeParser(114);
  onTestFinished(() => pg.types.setTypeParser(114, before));
  pg.types.setTypeParser(114, createJsonum({ keep: 'spelling' }).parse);
  expect(await related()).toEqual({ id, total: '10.50' });
});

describe("TypeORM, after pg's set-up", () => {
  /** Loads a row, adds a member to its document, and gives what was then stored. */
  async function edit(column, document) {
    await connect('pg');
    await database.query('insert into orders (id, details) values (1, $1::text::jsonb)', [
      document,
    ]);
    const columns = { id: { type: 'bigint', primary: true }, details: column };
    const entities = [new EntitySchema({ name: 'orders', columns })];
    const source = new DataSource({ type: 'postgres', driver: pg, url, entities, poolSize: 1 });
    await source.initialize();
    onTestFinished(() => source.destroy());
    const orders = source.getRepository('orders');
    const row = await orders.findOneBy({ id: '1' });
    row.details.n = 1;
    await orders.save(row);
    return stored('select details::text from orders');
  }

  test('quotes a long decimal in a jsonb column', async () => {
    expect(await edit({ type: 'jsonb' }, `{"amount":${amount}}`)).toEqual([
      `{"n": 1, "amount": "${amount}"}`,
    ]);
  });

  test('throws on a long integer there', async () => {
    await expect(edit({ type: 'jsonb' }, STORED)).rejects.toThrow('serialize a BigInt');
  });

  test('is exact if the column is declared as text, with a transformer', async () => {
    const column = { type: 'text', transformer: { to: stringify, from: (value) => value } };
    expect(await edit(column, STORED)).toEqual([`{"n": 1, ${STORED.slice(1)}`]);
  });
});
