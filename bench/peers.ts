import * as jsonum from '@jsonum/core';
import { validate } from '@jsonum/core/text';
import type { Document } from './documents.ts';
import { judge, type Library, PEERS, STANDARD_WAY, type Verdict } from './libraries.ts';
import { duration, flatten, medians, multiple, type Tasks } from './measure.ts';
import type { Cells, Row, Runtime } from './rows.ts';

type Work = 'parse' | 'stringify';

/** Each library's verdict on a document, which serves both of its rows. */
type Verdicts = Record<string, Verdict>;

/** Documents that differ from another only in what makes them harder to read. */
const VARIANT = /^orders, |^pretty trades$/;

/** A row for `parse` and one for `stringify` of each document. */
export function peerRows(documents: readonly Document[]): Row[] {
  const judged = documents.map((document) => ({ document, verdicts: {} }));
  return (['parse', 'stringify'] as const).flatMap((work) =>
    judged
      .filter(({ document }) => work === 'parse' || !VARIANT.test(document.name))
      .map(({ document, verdicts }) => ({
        table: `\`${work}\``,
        name: document.name,
        onEveryRuntime: true,
        measure: (runtime) => compare(work, document, verdicts, runtime),
      })),
  );
}

async function compare(
  work: Work,
  document: Document,
  verdicts: Verdicts,
  runtime: Runtime,
): Promise<Cells> {
  const { text } = document;
  const libraries: Record<string, Library> = {
    native: JSON,
    jsonum,
    ...(runtime.isMain && PEERS),
    ...(STANDARD_WAY && { standard: STANDARD_WAY }),
  };
  const tasks: Tasks = {};
  for (const [name, library] of Object.entries(libraries)) {
    verdicts[name] ??= judge(text, () => library.stringify(library.parse(text)));
    if (verdicts[name] !== 'fails' || name === 'native') tasks[name] = task(work, library, text);
  }
  if (verdicts.jsonum !== 'exact')
    throw new Error(`jsonum ${verdicts.jsonum} on ${document.name}`, { cause: validate(text) });

  const times = await medians(tasks, Math.ceil(50_000 / text.length));
  const cell = (name: string): string => {
    const time = times[name];
    if (time === undefined) return 'fails';
    const figure = name === 'native' ? duration(time) : multiple(time / times.native!);
    return verdicts[name] === 'exact' ? figure : `${figure} †`;
  };
  if (runtime.isMain)
    return Object.fromEntries(Object.keys(libraries).map((name) => [name, cell(name)]));
  return { [runtime.name]: cell('jsonum') + (STANDARD_WAY ? ` (${cell('standard')})` : '') };
}

function task(work: Work, { parse, stringify }: Library, text: string): Tasks[string] {
  if (work === 'parse') return () => parse(text);
  // Each library writes what it parsed itself.
  const value = parse(text);
  return () => flatten(stringify(value));
}
