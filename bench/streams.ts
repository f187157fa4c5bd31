import { equal } from 'node:assert/strict';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { parseStream } from '@jsonum/core/stream';
import { JSONParser } from '@streamparser/json';
import { pick } from 'stream-json/filters/pick.js';
import { streamArray } from 'stream-json/streamers/stream-array.js';
import { tradeLines, trades } from './documents.ts';
import { medians, printRatios, sink } from './measure.ts';

const COUNT = 20_000;
const CHUNK_LENGTH = 65_536;

type Reader = (source: Readable, onValue: (value: unknown) => void) => Promise<void>;

export async function measureStreams(): Promise<void> {
  await race('JSON Lines', `${tradeLines(COUNT).join('\n')}\n`, {
    async 'splitting and `JSON.parse`'(source, onValue) {
      let rest = '';
      for await (const chunk of source.setEncoding('utf8')) {
        const lines = (rest + chunk).split('\n');
        rest = lines.pop()!;
        for (const line of lines) onValue(JSON.parse(line));
      }
    },
    async '`parseStream`'(source, onValue) {
      for await (const value of parseStream(source)) onValue(value);
    },
  });

  await race('The items of one large array', trades(COUNT), {
    async '`parseStream` with `select`'(source, onValue) {
      for await (const value of parseStream(source, { select: 'results.*' })) onValue(value);
    },
    async 'stream-json †'(source, onValue) {
      const items = source
        .pipe(pick.withParserAsStream({ filter: 'results' }))
        .pipe(streamArray.asStream());
      await finished(items.on('data', ({ value }) => onValue(value)));
    },
    async '@streamparser/json †'(source, onValue) {
      const parser = new JSONParser({ paths: ['$.results.*'], keepStack: false });
      parser.onValue = ({ value }) => onValue(value);
      for await (const chunk of source) parser.write(chunk);
    },
  });
}

async function race(title: string, text: string, readers: Record<string, Reader>): Promise<void> {
  const bytes = Buffer.from(text);
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_LENGTH) }, (_, index) =>
    bytes.subarray(index * CHUNK_LENGTH, (index + 1) * CHUNK_LENGTH),
  );
  const tasks = Object.entries(readers).map(([name, read]) => [
    name,
    async (): Promise<void> => {
      let count = 0;
      await read(Readable.from(chunks), (value) => {
        sink.last = value;
        count++;
      });
      equal(count, COUNT);
    },
  ]);
  printRatios(title, await medians(Object.fromEntries(tasks)));
}
