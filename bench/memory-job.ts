// One job of the memory benchmark. It prints its peak resident memory in bytes.

import { equal } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse, stringify } from '@jsonum/core';
import { parseEvents, parseStream } from '@jsonum/core/stream';
import { update } from '@jsonum/core/text';
import { tradeLines } from './documents.ts';

const TRADES_A_CHUNK = 500;

async function streamGigabyte(
  open: string,
  separator: string,
  close: string,
  select?: string,
): Promise<void> {
  const block = tradeLines(TRADES_A_CHUNK).join(separator);
  const blocks = Math.ceil(1e9 / block.length);
  async function* source(): AsyncGenerator<Buffer> {
    for (let index = 0; index < blocks; index++)
      yield Buffer.from((index > 0 ? separator : open) + block);
    yield Buffer.from(close);
  }
  let count = 0;
  for await (const { t } of parseStream(source(), { select })) if (typeof t === 'bigint') count++;
  equal(count, blocks * TRADES_A_CHUNK);
}

async function streamEvents(bytes: number): Promise<void> {
  const block = tradeLines(TRADES_A_CHUNK)
    .map((line, id) => `id: ${id}\ndata: ${line}\n\n`)
    .join('');
  const blocks = Math.ceil(bytes / block.length);
  async function* source(): AsyncGenerator<Buffer> {
    for (let index = 0; index < blocks; index++) yield Buffer.from(block);
  }
  let count = 0;
  for await (const { data } of parseEvents(source())) if (typeof data.t === 'bigint') count++;
  equal(count, blocks * TRADES_A_CHUNK);
}

function editTrade(value: { results: { s: number }[] }): typeof value {
  value.results[value.results.length >> 1]!.s++;
  return value;
}

const [job, file] = process.argv.slice(2) as [string, string];
const jobs: Record<string, () => unknown> = {
  read: () => readFileSync(file, 'utf8'),
  native: () => JSON.parse(readFileSync(file, 'utf8')),
  jsonum: () => parse(readFileSync(file, 'utf8')),
  roundTrip: () => stringify(editTrade(parse(readFileSync(file, 'utf8')))),
  updateByFunction: () => update(readFileSync(file, 'utf8'), editTrade),
  updateByValue() {
    const text = readFileSync(file, 'utf8');
    return update(text, editTrade(JSON.parse(text)));
  },
  lines: () => streamGigabyte('', '\n', '\n'),
  array: () => streamGigabyte('{"results":[', ',', ']}', 'results.*'),
  fewEvents: () => streamEvents(1e8),
  events: () => streamEvents(1e9),
};
await jobs[job]!();

// On Linux `maxRSS` starts from the parent's size, which `VmHWM` does not.
const highWaterMark =
  process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'));
console.log(1024 * (highWaterMark ? Number(highWaterMark[1]) : process.resourceUsage().maxRSS));
