import { validate } from '@jsonum/core/text';
import type { Document } from './documents.ts';
import { judge, LIBRARIES, type Verdict } from './libraries.ts';
import { duration, flatten, medians, printTable, type Tasks } from './measure.ts';

export interface Comparison {
  readonly document: string;
  readonly verdicts: Record<string, Verdict>;
  readonly parse: Record<string, number>;
  readonly stringify: Record<string, number>;
}

/** Times `parse` and `stringify` of every library on every document, and prints the tables. */
export async function comparePeers(documents: readonly Document[]): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const document of documents) comparisons.push(await compare(document));

  const names = Object.keys(LIBRARIES);
  for (const work of ['parse', 'stringify'] as const) {
    const rows = comparisons.map(({ document, verdicts, [work]: times }) => [
      document,
      ...names.map((name) => {
        if (verdicts[name] === 'fails') return 'fails';
        const figure =
          name === 'native' ? duration(times.native!) : (times[name]! / times.native!).toFixed(2);
        return verdicts[name] === 'exact' ? figure : `${figure} †`;
      }),
    ]);
    printTable(`${work}, as multiples of native († loses digits)`, [
      ['Document', ...names],
      ...rows,
    ]);
  }
  return comparisons;
}

async function compare({ name: document, text }: Document): Promise<Comparison> {
  const verdicts: Record<string, Verdict> = {};
  const parsers: Tasks = {};
  for (const [name, { parse, stringify }] of Object.entries(LIBRARIES)) {
    verdicts[name] = judge(text, () => stringify(parse(text)));
    if (verdicts[name] !== 'fails' || name === 'native') parsers[name] = () => parse(text);
  }
  if (verdicts.jsonum !== 'exact')
    throw new Error(`jsonum ${verdicts.jsonum} on ${document}`, { cause: validate(text) });

  const calls = Math.ceil(50_000 / text.length);
  const parse = await medians(parsers, calls);
  // Each library writes what it parsed itself.
  const writers = Object.entries(parsers).map(([name, parser]) => {
    const value = parser();
    const { stringify } = LIBRARIES[name]!;
    return [name, () => flatten(stringify(value))];
  });
  return {
    document,
    verdicts,
    parse,
    stringify: await medians(Object.fromEntries(writers), calls),
  };
}
