import { equal } from 'node:assert/strict';
import { update } from '@jsonum/core/text';
import { corpusDocument } from './documents.ts';
import { flatten, medians, printRatios, printTable } from './measure.ts';

interface Job {
  readonly text: string;
  readonly value: unknown;
}

const record = (index: number): string =>
  `{"id":${2n ** 60n + BigInt(index) * 4099n},"name":"item ${index}","price":${index % 90}.50}`;

function list(count: number, item: (index: number) => string): string {
  return `[${Array.from({ length: count }, (_, index) => item(index)).join(',')}]`;
}

/** Strides through the items by a prime, which leaves none beside its old neighbour. */
function shuffled<Item>(items: readonly Item[]): Item[] {
  return items.map((_, index) => items[(index * 7919) % items.length]!);
}

/** Each is read by `JSON.parse`, so `update` has every id to restore. */
const SHAPES: Record<string, (count: number) => Job> = {
  Shuffled(count) {
    const text = list(count, record);
    return { text, value: shuffled(JSON.parse(text)) };
  },
  'Shuffled, and all edited'(count) {
    const text = list(count, record);
    const items: { price: number }[] = JSON.parse(text);
    return { text, value: shuffled(items).map((item) => ({ ...item, price: item.price + 1 })) };
  },
  'All alike, and one inserted'(count) {
    const text = list(count, () => record(0));
    return { text, value: JSON.parse(text).toSpliced(count / 2, 0, { id: 1 }) };
  },
};

export async function measureUpdate(): Promise<void> {
  for (const name of ['twitter.json', 'citm_catalog.json']) {
    const text = corpusDocument(name)?.text;
    if (!text) continue;
    const value = JSON.parse(text);
    const edited = { ...value, edited: true };
    equal(update(text, value), text);
    printRatios(
      `Updating ${name}`,
      await medians({
        'native parse and stringify': () => flatten(JSON.stringify(JSON.parse(text))),
        '`update`': () => flatten(update(text, edited)),
      }),
    );
  }

  const rows: string[][] = [];
  for (const [name, jobOf] of Object.entries(SHAPES)) {
    const [small, large] = [jobOf(10_000), jobOf(100_000)];
    const times = await medians({
      small: () => flatten(update(small.text, small.value)),
      large: () => flatten(update(large.text, large.value)),
    });
    rows.push([name, (times.large! / times.small!).toFixed(1)]);
  }
  printTable('Time to update 100,000 records over time for 10,000', [
    ['Records', 'Multiple'],
    ...rows,
  ]);
}
