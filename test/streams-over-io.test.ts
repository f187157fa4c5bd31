import { once } from 'node:events';
import { createReadStream, createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { parseStream, stringifyStream } from '@jsonum/core/stream';
import axios from 'axios';
import { afterAll, describe, expect, test } from 'vitest';
import { collect } from './support/run.ts';

const trades = Array.from({ length: 20_000 }, (_, index) => ({
  t: 1262812349394000001n + BigInt(index),
  venue: 'Zürich',
}));

const server = createServer((request, response) => {
  if (request.url === '/stall') response.write('1\n');
  else if (request.url === '/break') response.write('1\n2');
  else
    pipeline(stringifyStream(trades, { format: request.url.slice(1) }), response).catch(() =>
      response.destroy(),
    );
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;
const folder = mkdtempSync(join(tmpdir(), 'jsonum-streams-'));

afterAll(() => {
  server.closeAllConnections();
  server.close();
  rmSync(folder, { recursive: true });
});

describe.each([
  ['fetch', async (path) => (await fetch(origin + path)).body, { message: 'terminated' }],
  [
    'axios',
    async (path) => (await axios.get(origin + path, { responseType: 'stream', proxy: false })).data,
    { code: 'ECONNRESET' },
  ],
])('a response from %s', (_name, open, brokenOff) => {
  test('is read as lines and as an array', async () => {
    expect(await collect(parseStream(await open('/lines')))).toEqual(trades);
    expect(await collect(parseStream(await open('/array'), { select: '*' }))).toEqual(trades);
  });

  test.each(['leaving', 'aborting'])('is closed by %s', async (way) => {
    const closed = once(server, 'request').then(([, response]) => once(response, 'close'));
    const controller = new AbortController();
    const values = parseStream(await open('/stall'), { signal: controller.signal });
    expect((await values.next()).value).toBe(1);
    if (way === 'leaving') await values.return();
    else {
      const waiting = values.next();
      controller.abort();
      await expect(waiting).rejects.toMatchObject({ name: 'AbortError' });
    }
    await closed;
    expect(await values.next()).toEqual({ done: true, value: undefined });
  });

  test('that breaks off is an error, and its unfinished number is not yielded', async () => {
    const requested = once(server, 'request');
    const values = parseStream(await open('/break'));
    expect(await values.next()).toEqual({ done: false, value: 1 });
    const [, response] = await requested;
    response.destroy();
    await expect(values.next()).rejects.toMatchObject(brokenOff);
    expect(await values.next()).toEqual({ done: true, value: undefined });
  });
});

test('a file is written, and read no faster than a slow consumer takes it', async () => {
  const file = join(folder, 'trades.jsonl');
  await pipeline(stringifyStream(trades), createWriteStream(file));
  expect(await collect(parseStream(createReadStream(file)))).toEqual(trades);

  const source = createReadStream(file, { highWaterMark: 1024 });
  const taken = [];
  for await (const trade of parseStream(source)) {
    await setTimeout(5);
    if (taken.push(trade) === 10) break;
  }
  expect(taken).toEqual(trades.slice(0, 10));
  expect(source.bytesRead).toBeLessThanOrEqual(4 * 1024);
  expect(source.destroyed).toBe(true);
});

test('a file that is missing is an error', async () => {
  await expect(
    collect(parseStream(createReadStream(join(folder, 'missing')))),
  ).rejects.toMatchObject({ code: 'ENOENT' });
});
