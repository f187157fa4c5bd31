import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export interface Document {
  readonly name: string;
  readonly text: string;
}

const CORPUS = join(process.cwd(), '../shared/data/corpus');

/** A seeded generator (Park and Miller's), so that every run measures the same text. */
function randomNumbers(): () => number {
  let state = 2026;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** Text as it comes off the wire: one flat string, not the pieces it was joined from. */
function received(text: string): string {
  return Buffer.from(text).toString();
}

/** Nine-field trades, each with a 19-digit timestamp. Some are so close that they share a double. */
export function tradeLines(count: number): string[] {
  const random = randomNumbers();
  const upTo = (limit: number): number => Math.floor(random() * limit);
  let time = 1_700_000_000_000_000_000n;
  return Array.from({ length: count }, (_, index) => {
    time += BigInt(1 + upTo(index % 10 === 0 ? 100 : 5_000_000));
    const trade = {
      id: 100_000 + index,
      sym: ['AAPL', 'MSFT', 'TSLA'][upTo(3)],
      p: (10_000 + upTo(5000)) / 100,
      s: 1 + upTo(500),
      x: upTo(20),
      c: [12, 37],
      side: upTo(2) ? 'buy' : 'sell',
      lit: true,
    };
    return `${JSON.stringify(trade).slice(0, -1)},"t":${time}}`;
  });
}

export function trades(count: number): string {
  return received(`{"results":[${tradeLines(count).join(',')}]}`);
}

/** Records of about 150 bytes, each with an 18-digit id in no order, a small id and a price. */
export function orders(count: number, note?: string): string {
  const random = randomNumbers();
  const upTo = (limit: number): number => Math.floor(random() * limit);
  const records = Array.from({ length: count }, (_, index) => {
    const id = BigInt(100_000_000 + upTo(899_999_999)) * 1_000_000_000n + BigInt(upTo(1e9));
    const order = {
      customerId: 1 + upTo(50_000),
      name: `Customer ${index}`,
      email: `customer${index}@example.com`,
      price: upTo(100_000) / 100,
      paid: upTo(2) === 0,
      tags: ['new', 'gift'],
      note: index === count >> 1 ? note : undefined,
    };
    return `{"id":${id},${JSON.stringify(order).slice(1)}`;
  });
  return received(`{"orders":[${records.join(',')}]}`);
}

export function corpusDocument(name: string): Document | undefined {
  if (existsSync(join(CORPUS, name))) return readDocument(join(CORPUS, name));
  console.log(`Skipped ${name}: the corpus is absent.\n`);
  return undefined;
}

export function readDocument(file: string): Document {
  return { name: basename(file), text: readFileSync(file, 'utf8').replace(/^\uFEFF/, '') };
}

export function standardDocuments(): Document[] {
  const random = randomNumbers();
  const floats = Array.from({ length: 50_000 }, () => random() * 100);
  const longFloats = floats.map((value, index) => Number(value.toPrecision(12 + (index % 4))));
  const articles = Array.from({ length: 1000 }, (_, id) => ({
    id,
    slug: `a-well-known-article-${id}`,
    published: new Date(1.7e12 + id * 1e7).toISOString(),
    body: 'A "quoted" remark, a [link](https://example.com/a) and some plain prose to follow it.\n'.repeat(
      8,
    ),
    tags: ['news', 'opinion'],
  }));
  const message =
    '{"type":"order.updated","id":512281913614499841,"status":"shipped","total":129.95,"items":3,' +
    '"customer":{"name":"Example Ltd","vip":true},"note":null}';
  const prettyTrades = trades(5000)
    .replaceAll('{"', '\n  {\n    "')
    .replaceAll(',"', ',\n    "')
    .replaceAll('":', '": ');
  return [
    ...['twitter.json', 'citm_catalog.json', 'canada.json'].flatMap(
      (name) => corpusDocument(name) ?? [],
    ),
    ...Object.entries({
      orders: orders(3000),
      'orders, JSON in a string': orders(3000, '{"ref":512281913614499841,"n":1}'),
      'orders, ids in a string': orders(3000, 'ids: 7, 512281913614499841, 512281913614499842, 9'),
      trades: trades(5000),
      message,
      'pretty trades': prettyTrades,
      articles: JSON.stringify(articles),
      'short floats': JSON.stringify(floats.map((value) => Number(value.toFixed(4)))),
      'long floats': JSON.stringify(longFloats),
      'nested long floats': JSON.stringify(
        Array.from({ length: 10_000 }, (_, id) => ({
          id,
          position: longFloats.slice(id * 3, id * 3 + 3),
          speed: longFloats[30_000 + id],
        })),
      ),
      'full floats': JSON.stringify(floats),
    }).map(([name, text]) => ({ name, text: received(text) })),
  ];
}
