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
export function received(text: string): string {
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

/**
 * An admin page's list: records of about 250 bytes, nearly all of whose ids have 19 digits. Those of
 * departments and roles repeat, and as they were made in a row, many share a double.
 */
export function users(count: number): string {
  const random = randomNumbers();
  const upTo = (limit: number): number => Math.floor(random() * limit);
  const records = Array.from({ length: count }, (_, index) => {
    const userId = index === 0 ? 1n : 1874523698741256201n + BigInt(index * 4_194_304 + upTo(4096));
    const dept = upTo(40);
    const deptId = 1874523600000000101n + BigInt(dept);
    const roleIds = Array.from(
      { length: 1 + upTo(3) },
      () => 1874523611111111201n + BigInt(upTo(12)),
    );
    return (
      `{"userId":${userId},"deptId":${deptId},"userName":"user${index}",` +
      `"email":"user${index}@example.com","status":${upTo(2)},"roleIds":[${roleIds}],` +
      `"dept":{"deptId":${deptId},"deptName":"Department ${dept}"}}`
    );
  });
  return received(`{"total":${count},"rows":[${records.join(',')}]}`);
}

/** About 150 bytes, with one big id. */
export const MESSAGE: string = received(
  '{"type":"order.updated","id":512281913614499841,"status":"shipped","total":129.95,"items":3,' +
    '"customer":{"name":"Example Ltd","vip":true},"note":null}',
);

/** Numbers with all the digits of a double. */
export function fullFloats(): number[] {
  const random = randomNumbers();
  return Array.from({ length: 50_000 }, () => random() * 100);
}

/** Vectors of small 32-bit floats, each printed as a double. */
export function embeddings(): string {
  const random = randomNumbers();
  const data = Array.from({ length: 32 }, (_, index) => ({
    index,
    embedding: Array.from({ length: 1536 }, () => Math.fround((random() - 0.5) / 10)),
  }));
  return received(JSON.stringify({ data }));
}

const CORPUS_FILES = ['twitter.json', 'citm_catalog.json', 'canada.json'];

export function missingCorpusFiles(): string[] {
  return CORPUS_FILES.filter((name) => !existsSync(join(CORPUS, name)));
}

/** What `use` makes of a file of the corpus, or nothing where the file is absent. */
export function withCorpus<Result>(name: string, use: (text: string) => Result): Result[] {
  const file = join(CORPUS, name);
  return existsSync(file) ? [use(readDocument(file).text)] : [];
}

export function readDocument(file: string): Document {
  return { name: basename(file), text: readFileSync(file, 'utf8').replace(/^\uFEFF/, '') };
}

export function standardDocuments(): Document[] {
  const floats = fullFloats();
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
  const prettyTrades = trades(5000)
    .replaceAll('{"', '\n  {\n    "')
    .replaceAll(',"', ',\n    "')
    .replaceAll('":', '": ');
  return [
    ...CORPUS_FILES.flatMap((name) => withCorpus(name, (text) => ({ name, text }))),
    ...Object.entries({
      orders: orders(3000),
      'orders, JSON in a string': orders(3000, '{"ref":512281913614499841,"n":1}'),
      'orders, ids in a string': orders(3000, 'ids: 7, 512281913614499841, 512281913614499842, 9'),
      users: users(2000),
      trades: trades(5000),
      message: MESSAGE,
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
