import { deepStrictEqual, equal } from 'node:assert/strict';
import { parse, stringify } from '@jsonum/core';
import { quoterByExchange } from '@jsonum/core/adapter';
import { get } from '@jsonum/core/text';
import { z } from '@jsonum/zod';
import { orders, received, trades, withCorpus } from './documents.ts';
import { medians, multiple } from './measure.ts';
import { type Cells, otherRow, type Race, type Row, scalingRow } from './rows.ts';

export function featureRows(): Row[] {
  return [
    { table: 'Work', name: "`z.jsonumJson` on the trades, less zod's time", measure: measureZod },
    otherRow('Quoting the orders, then `JSON.parse`', '`JSON.parse`', () => quoting(orders(3000))),
    otherRow('… with nothing to quote', '`JSON.parse`', () =>
      quoting(received(orders(3000).replace(/("id":\d{9})\d+/g, '$1'))),
    ),
    ...withCorpus('twitter.json', (text) =>
      otherRow('`get` of one value from twitter.json', '`JSON.parse`', () => getting(text)),
    ),
    ...Object.entries({ 'JSON.parse': JSON.parse, parse }).map(([name, parser]) =>
      scalingRow(`\`${name}\`, 200,000 trades`, 20_000, (count) => {
        const text = trades(count);
        return () => parser(text);
      }),
    ),
  ];
}

async function measureZod(): Promise<Cells> {
  const text = trades(5000);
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
  equal(stringify(fromText.parse(text)), text);
  const { native, both, zod } = await medians({
    native: () => JSON.parse(text),
    both: () => fromText.parse(text),
    zod: () => schema.parse(value),
  });
  return { Over: '`JSON.parse`', Multiple: multiple((both! - zod!) / native!) };
}

function quoting(text: string): Race {
  const quoter = quoterByExchange()({ method: 'GET', url: '/', status: 200 }, 'application/json')!;
  const work = (): unknown => JSON.parse(quoter.convertText(text));
  deepStrictEqual(work(), parse(text, { integers: 'string' }));
  return { baseline: () => JSON.parse(text), work };
}

function getting(text: string): Race {
  const path = 'statuses.99.user.screen_name';
  deepStrictEqual(get(text, path), JSON.parse(text).statuses[99].user.screen_name);
  return { baseline: () => JSON.parse(text), work: () => get(text, path) };
}
