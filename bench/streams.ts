import { equal, ok } from 'node:assert/strict';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { NumberSurvey } from '@jsonum/core/adapter';
import { parseStream } from '@jsonum/core/stream';
import { JSONParser } from '@streamparser/json';
import { pick } from 'stream-json/filters/pick.js';
import { streamArray } from 'stream-json/streamers/stream-array.js';
import { tradeLines, trades } from './documents.ts';
import { sink } from './measure.ts';
import { otherRow, type Race, type Row } from './rows.ts';

const COUNT = 20_000;
const CHUNK_LENGTH = 65_536;

type Reader = (source: Readable, onValue: (value: unknown) => void) => Promise<void>;

const splitLines: Reader = async (source, onValue) => {
  let rest = '';
  for await (const chunk of source.setEncoding('utf8')) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop()!;
    for (const line of lines) onValue(JSON.parse(line));
  }
};

const streamLines: Reader = async (source, onValue) => {
  for await (const value of parseStream(source)) onValue(value);
};

const streamItems: Reader = async (source, onValue) => {
  for await (const value of parseStream(source, { select: 'results.*' })) onValue(value);
};

const ARRAY_PEERS: Record<string, Reader> = {
  async 'stream-json'(source, onValue) {
    const items = source
      .pipe(pick.withParserAsStream({ filter: 'results' }))
      .pipe(streamArray.asStream());
    await finished(items.on('data', ({ value }) => onValue(value)));
  },
  async '@streamparser/json'(source, onValue) {
    const parser = new JSONParser({ paths: ['$.results.*'], keepStack: false });
    parser.onValue = ({ value }) => onValue(value);
    for await (const chunk of source) parser.write(chunk);
  },
};

export function streamRows(): Row[] {
  return [
    otherRow('`parseStream` on JSON Lines', 'Splitting and native', () =>
      race(jsonLines(), splitLines, streamLines),
    ),
    otherRow('`jsonum audit` on JSON Lines', '`parseStream`', () => {
      const text = jsonLines();
      return { baseline: reading(text, streamLines), work: auditing(text) };
    }),
    ...Object.entries(ARRAY_PEERS).map(([name, read]) =>
      otherRow(`${name} † on one array`, '`parseStream`', () =>
        race(trades(COUNT), streamItems, read),
      ),
    ),
  ];
}

function jsonLines(): string {
  return `${tradeLines(COUNT).join('\n')}\n`;
}

function race(text: string, baseline: Reader, work: Reader): Race {
  return { baseline: reading(text, baseline), work: reading(text, work) };
}

function reading(text: string, read: Reader): Race['work'] {
  const chunks = chunksOf(text);
  return async () => {
    let count = 0;
    await read(Readable.from(chunks), (value) => {
      sink.last = value;
      count++;
    });
    equal(count, COUNT);
  };
}

/** What the command does, without the start of a process. */
function auditing(text: string): Race['work'] {
  const chunks = chunksOf(text);
  return async () => {
    const survey = new NumberSurvey();
    await survey.read(Readable.from(chunks));
    ok(survey.findings().length > 0);
  };
}

function chunksOf(text: string): Buffer[] {
  const bytes = Buffer.from(text);
  return Array.from({ length: Math.ceil(bytes.length / CHUNK_LENGTH) }, (_, index) =>
    bytes.subarray(index * CHUNK_LENGTH, (index + 1) * CHUNK_LENGTH),
  );
}
