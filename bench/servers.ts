import { equal, ok } from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import autocannon from 'autocannon';
import { median } from './measure.ts';
import type { Cells, Row } from './rows.ts';
import type { Host } from './servers-job.ts';

const HOSTS: Host[] = [
  'Express',
  'Fastify',
  'Fastify with schemas',
  'NestJS on Express',
  'NestJS on Fastify',
];

/** Stock and ours take turns, a second each, so that a busy moment falls on both. */
const ROUNDS = 3;
const WARM_UP_REQUESTS = 2000;
const MEMORY_REQUESTS = 400;
const ALLOWED_GROWTH = 2e6;

function records(firstId: bigint, cents: string): string {
  const lines = Array.from(
    { length: 100 },
    (_, index) =>
      `{"id":${firstId + BigInt(index * 7919)},"sku":"SKU-${1000 + index}",` +
      `"name":"Article number ${index}","quantity":${index % 9},"price":${index}.${cents},"inStock":true}`,
  );
  return `[${lines.join()}]`;
}

/** The bodies, by the route that echoes each. */
const BODIES = {
  small: records(1001n, '25'),
  int64: records(512281913614499841n, '25'),
  decimal: records(1001n, '250000000000000001'),
};
type Route = keyof typeof BODIES;

type Limit = { duration: number } | { amount: number };

interface Server {
  /** Gives the requests answered in a second. */
  load(route: Route, limit: Limit): Promise<number>;
  heldBytes(): Promise<number>;
  stop(): void;
}

/** Echoes 100 records through each host on loopback, with and without its adapter. */
export function serverRows(): Row[] {
  return HOSTS.map((host) => ({ table: 'Server', name: host, measure: () => measureHost(host) }));
}

async function measureHost(host: Host): Promise<Cells> {
  const [stock, ours] = await Promise.all([start(host, 'stock'), start(host, 'jsonum')]);
  try {
    return {
      'Small ids': await shareOfStock(stock, ours, 'small'),
      '64-bit ids': await shareOfStock(stock, ours, 'int64'),
      'Long decimals': await shareOfStock(stock, ours, 'decimal'),
      'Memory held': await steadyMemory(ours),
    };
  } finally {
    stock.stop();
    ours.stop();
  }
}

async function shareOfStock(stock: Server, ours: Server, route: Route): Promise<string> {
  for (const server of [stock, ours]) await server.load(route, { amount: WARM_UP_REQUESTS });
  const shares: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const stockRate = await stock.load(route, { duration: 1 });
    shares.push((await ours.load(route, { duration: 1 })) / stockRate);
  }
  return median(shares).toFixed(2);
}

/** Throws if ten times the requests leave the server holding more. */
async function steadyMemory(server: Server): Promise<string> {
  await server.load('int64', { amount: MEMORY_REQUESTS });
  const early = await server.heldBytes();
  await server.load('int64', { amount: 9 * MEMORY_REQUESTS });
  const late = await server.heldBytes();
  ok(late - early < ALLOWED_GROWTH, `The server's memory grew by ${late - early} bytes`);
  return `${(late / 1e6).toFixed(0)} MB`;
}

async function start(host: Host, side: 'stock' | 'jsonum'): Promise<Server> {
  const job = join(import.meta.dirname, 'servers-job.js');
  const child = fork(job, [host, side], { execArgv: ['--expose-gc'] });
  const exit = new AbortController();
  child.once('exit', () => exit.abort(new Error(`The server for ${host} stopped`)));
  const answer = async (): Promise<number> =>
    (await once(child, 'message', { signal: exit.signal }))[0];
  const port = await answer();

  async function load(route: Route, limit: Limit): Promise<number> {
    const body = BODIES[route];
    const result = await autocannon({
      url: `http://127.0.0.1:${port}/${route}`,
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body,
      // The stock host rounds the long numbers.
      ...((side === 'jsonum' || route === 'small') && { expectBody: body }),
      sampleInt: 100,
      bailout: 1,
      ...limit,
    });
    equal(result.errors + result.non2xx, 0, `A request to ${host} (${side}) failed`);
    equal(result.mismatches, 0, `A reply from ${host} (${side}) came back changed`);
    return result['2xx'] / result.duration;
  }

  function heldBytes(): Promise<number> {
    child.send('heldBytes');
    return answer();
  }

  return { load, heldBytes, stop: () => child.kill() };
}
