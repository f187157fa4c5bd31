// Real Prisma rows, sent by Express to ordinary clients, and what Prisma does to a Json column.

import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import express from 'express';
import { decimal, parse, stringify } from 'jsonum';
import { jsonumExpress } from 'jsonum/express';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../support/run.ts';
import { importSample } from '../support/samples.ts';
import { startPostgres } from './postgres.ts';
import { createProject } from './project.ts';

const id = 512281913614499841n;
const DETAILS = `{"ref": ${id}, "rate": 3.3333333333333333}`;

vi.stubEnv('CHECKPOINT_DISABLE', '1');
// With a driver adapter in its configuration, and no install script, Prisma downloads no engine.
const project = await createProject('prisma', [
  '--ignore-scripts',
  ...['prisma', '@prisma/client', '@prisma/adapter-pg'].map((name) => `${name}@6.19.3`),
]);
project.write(
  'prisma.config.ts',
  `import { PrismaPg } from '@prisma/adapter-pg';
  import { defineConfig } from 'prisma/config';
  export default defineConfig({
    schema: 'schema.prisma',
    experimental: { adapter: true },
    engine: 'js',
    adapter: async () => new PrismaPg({ connectionString: process.env.DATABASE_URL }),
  });`,
);
project.write(
  'schema.prisma',
  `generator client {
    provider        = "prisma-client-js"
    engineType      = "client"
    previewFeatures = ["relationJoins"]
    output          = "./generated"
  }
  datasource db {
    provider = "postgresql"
    url      = env("DATABASE_URL")
  }
  model Order {
    id      BigInt  @id
    total   Decimal
    details Json?
    lines   Line[]
  }
  model Line {
    orderId BigInt @id
    order   Order  @relation(fields: [orderId], references: [id])
  }`,
);

const { database, url, stop } = await startPostgres();
vi.stubEnv('DATABASE_URL', url);
await project.run(project.bin('prisma'), 'generate', '--schema', 'schema.prisma', '--no-hints');
await database.exec(`
  create table "Order" (id bigint primary key, total numeric(30, 8), details jsonb);
  create table "Line" ("orderId" bigint primary key);
  insert into "Order" values (7, 0.0000001, null), (${id}, 10.5, '${DETAILS}');
  insert into "Line" values (${id})`);

const require = createRequire(join(project.folder, 'package.json'));
const { PrismaClient, Prisma } = require('./generated');
const { PrismaPg } = require('@prisma/adapter-pg');
const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url, max: 1 }) });
afterAll(() => prisma.$disconnect().then(stop));

const total = decimal({ as: Prisma.Decimal, places: 8, quoted: true });

test.each([
  [{ quote: 'always' }, `[{"id":"7","total":"1e-7"},{"id":"${id}","total":"10.5"}]`],
  [{ quote: 'unsafe' }, `[{"id":7,"total":"1e-7"},{"id":"${id}","total":"10.5"}]`],
  [{ ids: true }, `[{"id":7,"total":"1e-7"},{"id":${id},"total":"10.5"}]`],
  [
    { quote: 'always', fields: { '**.total': total } },
    `[{"id":"7","total":"0.00000010"},{"id":"${id}","total":"10.50000000"}]`,
  ],
])('rows under %j', async (options, text) => {
  const rows = await prisma.order.findMany({ omit: { details: true }, orderBy: { id: 'asc' } });
  const server = express()
    .use(jsonumExpress(options))
    .get('/', (_request, response) => response.json(rows))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  expect(await (await fetch(`http://127.0.0.1:${server.address().port}`)).text()).toBe(text);
});

test("the guide's sample shows a true answer", async () => {
  vi.stubGlobal('prisma', prisma);
  const files = { 'db.js': 'export const { prisma } = globalThis;' };
  const guide = join(ROOT, 'docs/2-guides/sending-bigints.md');
  await expect(importSample(guide, 'Add one line', files)).resolves.toBeDefined();
});

test('a quoted id finds its row', async () => {
  expect(await prisma.order.findUnique({ where: { id: `${id}` } })).toMatchObject({ id });
});

test('a Json column is rounded when read and quoted when written, but not in raw SQL', async () => {
  const stored = async () =>
    (await prisma.$queryRaw`select details::text from "Order" where id = 7`)[0].details;
  const details = parse(DETAILS);
  expect((await prisma.order.findUnique({ where: { id } })).details).toEqual(JSON.parse(DETAILS));
  await prisma.order.update({ where: { id: 7 }, data: { details } });
  expect(await stored()).toBe(`{"ref": "${id}", "rate": "3.3333333333333333"}`);
  await prisma.$executeRaw`update "Order" set details = ${stringify(details)}::jsonb where id = 7`;
  expect(await stored()).toBe(DETAILS);
});

test.each([
  ['join', 512281913614499840n],
  ['query', id],
])('a relation that is loaded by %s', async (relationLoadStrategy, orderId) => {
  const query = { relationLoadStrategy, where: { id }, include: { lines: true } };
  expect((await prisma.order.findUnique(query)).lines).toEqual([{ orderId }]);
});
