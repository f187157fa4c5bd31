import { equal } from 'node:assert/strict';
import { update } from '@jsonum/core/text';
import { withCorpus } from './documents.ts';
import { flatten } from './measure.ts';
import { otherRow, type Row, scalingRow } from './rows.ts';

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
const REARRANGEMENTS: Record<string, (count: number) => Job> = {
  '`update`, 100,000 records shuffled'(count) {
    const text = list(count, record);
    return { text, value: shuffled(JSON.parse(text)) };
  },
  '`update`, shuffled and all edited'(count) {
    const text = list(count, record);
    const items: { price: number }[] = JSON.parse(text);
    return { text, value: shuffled(items).map((item) => ({ ...item, price: item.price + 1 })) };
  },
  '`update`, all alike and one inserted'(count) {
    const text = list(count, () => record(0));
    return { text, value: JSON.parse(text).toSpliced(count / 2, 0, { id: 1 }) };
  },
};

export function updateRows(): Row[] {
  return [
    ...['twitter.json', 'citm_catalog.json'].flatMap((name) =>
      withCorpus(name, (text) => valueRow(name, text)),
    ),
    ...withCorpus('twitter.json', functionRow),
    ...Object.entries(REARRANGEMENTS).map(([name, jobOf]) =>
      scalingRow(name, 10_000, (count) => {
        const { text, value } = jobOf(count);
        return () => flatten(update(text, value));
      }),
    ),
  ];
}

function valueRow(name: string, text: string): Row {
  return otherRow(`\`update\` of ${name}`, 'A native round trip', () => {
    const value = JSON.parse(text);
    const edited = { ...value, edited: true };
    equal(update(text, value), text);
    return { baseline: () => roundTrip(text), work: () => flatten(update(text, edited)) };
  });
}

function functionRow(text: string): Row {
  return otherRow('`update` of twitter.json by a function', 'A native round trip', () => {
    const edit = (): string =>
      update(text, (value) => {
        value.statuses[5].user.name = 'edited';
      });
    equal(JSON.parse(edit()).statuses[5].user.name, 'edited');
    return { baseline: () => roundTrip(text), work: () => flatten(edit()) };
  });
}

function roundTrip(text: string): unknown {
  return flatten(JSON.stringify(JSON.parse(text)));
}
