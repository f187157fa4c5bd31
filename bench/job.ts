// The benchmark on one runtime. It prints each row as a line of JSON.

import { readDocument, standardDocuments } from './documents.ts';
import { featureRows } from './features.ts';
import { memoryRows } from './memory.ts';
import { optionRows } from './options.ts';
import { peerRows } from './peers.ts';
import type { MeasuredRow, Runtime } from './rows.ts';
import { schemaRows } from './schemas.ts';
import { serverRows } from './servers.ts';
import { sizeRows } from './sizes.ts';
import { startUpRows } from './start-up.ts';
import { streamRows } from './streams.ts';
import { updateRows } from './update.ts';

export interface Job {
  readonly runtime: Runtime;
  /** A regular expression, which is looked for in "table: row" without the backticks. */
  readonly only: string;
  readonly files: readonly string[];
}

const { runtime, only, files }: Job = JSON.parse(process.argv[2]!);
const wanted = new RegExp(only, 'i');

const rows = [
  ...peerRows([...standardDocuments(), ...files.map(readDocument)]),
  ...optionRows(),
  ...schemaRows(),
  ...featureRows(),
  ...updateRows(),
  ...streamRows(),
  ...memoryRows(),
  ...serverRows(),
  ...startUpRows(),
  ...sizeRows(),
];

for (const { table, name, onEveryRuntime, measure } of rows) {
  if (!runtime.isMain && !onEveryRuntime) continue;
  if (!wanted.test(`${table}: ${name}`.replaceAll('`', ''))) continue;
  const row: MeasuredRow = { table, name, cells: await measure(runtime) };
  console.log(JSON.stringify(row));
}
