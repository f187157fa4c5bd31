import { equal, ok } from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import autocannon from 'autocannon';
import { printTable } from './measure.ts';
import type { Host, Usage } from './servers-job.ts';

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

function records(firstId: bigint): string {
  const lines = Array.from(
    { length: 100 },
    (_, index) =>
      `{"id":${firstId + BigInt(index * 7919)},"sku":"SKU-${1000 + index}",` +
      `"name":"Article number ${index}","quantity":${index % 9},"price":${index}.25,"inStock":true}`,
  );
  return `[${lines.join()}]`;
}

/** The bodies, by the route that echoes each. */
const BODIES = { small: records(1001n), int64: records(512281913614499841n) };
type Route = keyof typeof BODIES;

type Limit = { duration: number } | { amount: number };

interface Cost {
  readonly perSecond: number;
  /** The server's processor time for one request. */
  readonly microseconds: number;
}

interface Server {
  load(route: Route, limit: Limit): Promise<Cost>;
  heldBytes(): Promise<number>;
  stop(): void;
}

/** Echoes 100 records through each host on loopback, with and without its adapter. */
export async function measureServers(hosts: readonly Host[] = HOSTS): Promise<void> {
  const speeds = [['Host', 'Ids', 'Stock, a second', 'Ours', 'Share', 'Stock CPU', 'Our CPU']];
  const memory = [['Host', `After ${MEMORY_REQUESTS} requests`, 'After ten times as many']];
  for (const host of hosts) {
    const [stock, ours] = await Promise.all([start(host, 'stock'), start(host, 'jsonum')]);
    try {
      speeds.push([host, 'small', ...(await compare(stock, ours, 'small'))]);
      speeds.push([host, '64-bit', ...(await compare(stock, ours, 'int64'))]);
      memory.push([host, ...(await checkMemory(ours))]);
    } finally {
      stock.stop();
      ours.stop();
    }
  }
  printTable('Servers: an echo of 100 records', speeds);
  printTable('Servers: memory held with the adapter', memory);
}

/** The figures of the round whose share is the median. */
async function compare(stock: Server, ours: Server, route: Route): Promise<string[]> {
  for (const server of [stock, ours]) await server.load(route, { amount: WARM_UP_REQUESTS });
  const rounds: { before: Cost; after: Cost; share: number }[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const before = await stock.load(route, { duration: 1 });
    const after = await ours.load(route, { duration: 1 });
    rounds.push({ before, after, share: after.perSecond / before.perSecond });
  }
  const { before, after, share } = rounds.sort((a, b) => a.share - b.share)[ROUNDS >> 1]!;
  return [
    ...[before, after].map(({ perSecond }) => perSecond.toFixed(0)),
    share.toFixed(2),
    ...[before, after].map(({ microseconds }) => `${microseconds.toFixed(0)} µs`),
  ];
}

async function checkMemory(server: Server): Promise<string[]> {
  await server.load('int64', { amount: MEMORY_REQUESTS });
  const early = await server.heldBytes();
  await server.load('int64', { amount: 9 * MEMORY_REQUESTS });
  const late = await server.heldBytes();
  ok(late - early < ALLOWED_GROWTH, `The server's memory grew by ${late - early} bytes`);
  return [early, late].map((bytes) => `${(bytes / 1e6).toFixed(1)} MB`);
}

async function start(host: Host, side: 'stock' | 'jsonum'): Promise<Server> {
  const job = join(import.meta.dirname, 'servers-job.js');
  const child = fork(job, [host, side], { execArgv: ['--expose-gc'] });
  const exit = new AbortController();
  child.once('exit', () => exit.abort(new Error(`The server for ${host} stopped`)));
  const answer = async <Answer>(): Promise<Answer> =>
    (await once(child, 'message', { signal: exit.signal }))[0];
  const ask = (question: keyof Usage): Promise<number> => {
    child.send(question);
    return answer();
  };
  const port = await answer<number>();

  async function load(route: Route, limit: Limit): Promise<Cost> {
    const body = BODIES[route];
    const usedBefore = await ask('microseconds');
    const result = await autocannon({
      url: `http://127.0.0.1:${port}/${route}`,
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body,
      // The stock host rounds the 64-bit ids.
      ...((side === 'jsonum' || route === 'small') && { expectBody: body }),
      sampleInt: 100,
      bailout: 1,
      ...limit,
    });
    equal(result.errors + result.non2xx, 0, `A request to ${host} (${side}) failed`);
    equal(result.mismatches, 0, `A reply from ${host} (${side}) came back changed`);
    const requests = result['2xx'];
    const used = (await ask('microseconds')) - usedBefore;
    return { perSecond: requests / result.duration, microseconds: used / requests };
  }

  return { load, heldBytes: () => ask('heldBytes'), stop: () => child.kill() };
}
