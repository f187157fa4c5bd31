// `jsonumIn` on real libraries in Node. Each has a file in libraries-in/node.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { run } from '../support/run.ts';
import { EXACT, MODES, ROUNDED, STRINGS, TEXT } from './libraries-in/orders.ts';
import { startPostgres } from './postgres.ts';
import { createProject, packRoot } from './project.ts';
import { startRedis } from './redis.ts';

const PACKAGES = [
  '@microsoft/signalr@11.0.0',
  '@modelcontextprotocol/sdk@1.32.3',
  '@supabase/realtime-js@2.109.0',
  'bullmq@6.9.0',
  'ioredis@6.2.0',
  'jose@6.3.1',
  'jsonwebtoken@9.0.3',
  'pg@8.23.1',
  'pino@10.4.0',
  'sequelize@6.37.8',
  'socket.io@4.8.4',
  'socket.io-client@4.8.4',
  'typeorm@1.1.4',
  'ws@8.23.4',
  'zod@4.6.7',
];

const QUOTED = '"amount":"12345678901234567890.5","orderId":"1874523698741256201"';
const has = (text) => expect.stringContaining(text);

/** The names to give, and the results that the manual states as limits, by default and under `ids`. */
const LIBRARIES = [
  {
    library: 'bullmq',
    names: ['bullmq'],
    server: 'redis',
    // A sandboxed processor's result goes through `process.send`.
    limits: [{ fromSandbox: has('BigInt') }, { fromSandbox: STRINGS }],
  },
  {
    library: 'jsonwebtoken',
    names: ['jsonwebtoken', 'jws'],
    limits: [{ longExpiry: 'invalid exp value' }, { longExpiry: 'invalid exp value' }],
  },
  {
    library: 'pino',
    names: ['pino', 'pino-abstract-transport'],
    // It writes each top-level value alone, with no name, and a cycle with a writer of its own.
    limits: [
      {
        topLevel: has(TEXT.slice(1)),
        withCycle: has(
          '"12345678901234567890.5","orderId":1874523698741256201},"self":"[Circular]"',
        ),
      },
      { topLevel: has(QUOTED), withCycle: has(QUOTED) },
    ],
  },
  {
    library: 'signalr',
    names: ['@microsoft/signalr'],
    // An id that is an argument by itself has the name `arguments`.
    limits: [
      { wrote: [has('},1874523698741256201]')] },
      { wrote: [has('},"1874523698741256201"]')] },
    ],
  },
  {
    library: 'socket.io',
    names: ['socket.io-parser'],
    limits: [{ besideBinary: { ...EXACT, amount: STRINGS.amount } }, { besideBinary: STRINGS }],
  },
  { library: 'mcp', names: ['@modelcontextprotocol/sdk'] },
  { library: 'pg', names: ['pg', 'pg-types'], server: 'postgres' },
  { library: 'typeorm', names: ['typeorm', 'pg', 'pg-types'], server: 'postgres' },
  { library: 'sequelize', names: ['sequelize', 'pg', 'pg-types'], server: 'postgres' },
  {
    library: 'supabase',
    names: ['@supabase/realtime-js'],
    // It calls `parseFloat` on a string in a column of numbers.
    limits: [{ row: EXACT }, { row: ROUNDED }],
  },
];

let cwd;
const servers = {};

beforeAll(async () => {
  const { folder } = await createProject('libraries-in-node', [await packRoot(), ...PACKAGES]);
  cpSync(join(import.meta.dirname, 'libraries-in'), folder, { recursive: true });
  cwd = join(folder, 'node');
  servers.redis = await startRedis(folder);
  servers.postgres = await startPostgres();
});

afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

describe.each(LIBRARIES)('$library', ({ library, names, server, limits = [] }) => {
  async function exchange(call) {
    const args = ['--import', './exact.js', 'main.js', library, TEXT, servers[server]?.url ?? ''];
    const env = { ...process.env, JSONUM_IN: JSON.stringify(call) };
    const result = JSON.parse(await run(process.execPath, args, { cwd, env, timeout: 120_000 }));
    expect(result.bystanders).toEqual([ROUNDED, ROUNDED]);
    expect(result.read).not.toEqual([]);
    expect(result.wrote).not.toEqual([]);
    return result;
  }

  test('rounds when it is not named', async () => {
    const { read, wrote } = await exchange({});
    for (const order of read) expect(order).toEqual(ROUNDED);
    for (const text of wrote) expect(text.replaceAll(' ', '')).not.toContain(TEXT);
  });

  test.for(MODES)('reads and writes exactly $mode', async (mode) => {
    const result = await exchange({ names, options: mode.options });
    for (const order of result.read) expect(order).toEqual(mode.held);
    for (const text of result.wrote) expect(text.replaceAll(' ', '')).toContain(TEXT);
    expect(result).toMatchObject(limits[MODES.indexOf(mode)] ?? {});
  });
});
