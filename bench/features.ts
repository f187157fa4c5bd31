import { deepStrictEqual, equal } from 'node:assert/strict';
import { createJsonum, int64, parse, stringify } from '@jsonum/core';
import { get } from '@jsonum/core/text';
import { z } from '@jsonum/zod';
import * as losslessJson from 'lossless-json';
import { corpusDocument, trades } from './documents.ts';
import { medians, printRatios, printTable } from './measure.ts';

/** The options and the adapter that need more than the default parse. */
export async function measureOptions(): Promise<void> {
  const text = trades(5000);
  const withFields = createJsonum({ fields: { 'results.*.t': int64() } });
  const withSpelling = createJsonum({ keep: 'spelling' });
  const number = z.number();
  const trade = {
    id: number,
    sym: z.string(),
    p: number,
    s: number,
    x: number,
    c: z.array(number),
    side: z.string(),
    lit: z.boolean(),
    t: z.bigint(),
  };
  const schema = z.object({ results: z.array(z.object(trade)) });
  const fromText = z.jsonumJson(schema);
  const value = parse(text);
  for (const result of [withFields.parse(text), withSpelling.parse(text), fromText.parse(text)])
    equal(stringify(result), text);

  const { zod, jsonumJson, ...times } = await medians({
    native: () => JSON.parse(text),
    'lossless-json': () => losslessJson.parse(text),
    '`fields`': () => withFields.parse(text),
    "`keep: 'spelling'`": () => withSpelling.parse(text),
    jsonumJson: () => fromText.parse(text),
    zod: () => schema.parse(value),
  });
  printRatios('Other ways to parse the trades', {
    ...times,
    "`z.jsonumJson`, less zod's own time": jsonumJson! - zod!,
  });
}

export async function measureGet(): Promise<void> {
  const text = corpusDocument('twitter.json')?.text;
  if (!text) return;
  const path = 'statuses.99.user.screen_name';
  deepStrictEqual(get(text, path), JSON.parse(text).statuses[99].user.screen_name);
  printRatios(
    'One deep value from twitter.json',
    await medians({ native: () => JSON.parse(text), '`get`': () => get(text, path) }),
  );
}

export async function measureScaling(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, parser] of Object.entries({ native: JSON.parse, jsonum: parse })) {
    const [small, large] = [trades(20_000), trades(200_000)];
    const times = await medians({ small: () => parser(small), large: () => parser(large) });
    rows.push([name, (times.large! / times.small!).toFixed(1)]);
  }
  printTable('Time for 200,000 trades over time for 20,000', [['Parser', 'Multiple'], ...rows]);
}
