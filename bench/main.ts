// npm run bench -- [--only pattern] [--on 20,26,bun] [--docs] [file.json…]

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { missingCorpusFiles } from './documents.ts';
import type { Job } from './job.ts';
import type { MeasuredRow } from './rows.ts';
import { findRuntimes, type InstalledRuntime } from './runtimes.ts';
import { readRows, replaceTables, toMarkdown, toTables } from './tables.ts';

const PAGE = 'docs/5-reference/performance.md';
const CHART = 'docs/5-reference/performance.svg';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, on: { type: 'string' }, docs: { type: 'boolean' } },
});
// npm runs scripts from the root, and says where the command was typed.
const files = positionals.map((file) => resolve(process.env.INIT_CWD ?? '.', file));

function chooseRuntimes(): InstalledRuntime[] {
  const runtimes = findRuntimes();
  const shortNames = runtimes.map(({ name }) => name.replace('Node ', '').toLowerCase());
  return (flags.on?.split(',') ?? shortNames).map((wanted) => {
    const runtime = runtimes[shortNames.indexOf(wanted)];
    if (!runtime) throw new Error(`No runtime "${wanted}"; there are ${shortNames.join(', ')}`);
    return runtime;
  });
}

async function measureOn(runtime: InstalledRuntime): Promise<MeasuredRow[]> {
  const job: Job = { runtime, only: flags.only ?? '', files };
  const child = spawn(runtime.command, [join(import.meta.dirname, 'job.js'), JSON.stringify(job)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const rows: MeasuredRow[] = [];
  createInterface(child.stdout).on('line', (line) => {
    const row: MeasuredRow = JSON.parse(line);
    rows.push(row);
    const figures = Object.values(row.cells).join(', ');
    console.error(`${runtime.name}, ${row.table}: ${row.name}: ${figures}`);
  });
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`The benchmark failed on ${runtime.name}`);
  return rows;
}

const runtimes = chooseRuntimes();
for (const name of missingCorpusFiles()) console.error(`Skipped ${name}: the corpus is absent.`);

const rows: MeasuredRow[] = [];
for (const runtime of runtimes) rows.push(...(await measureOn(runtime)));
if (rows.length === 0) throw new Error(`No row on these runtimes matches "${flags.only}"`);
const tables = toTables(rows);

const versions = runtimes.map(({ name, version }) => `${name.split(' ')[0]} ${version}`);
const machine = `Measured with ${versions.join(', ')} on ${cpus().length} × ${cpus()[0]?.model}.`;
console.log(`\n${machine}`);
for (const [heading, table] of tables) console.log(`\n${toMarkdown(heading, table)}`);

if (flags.docs) {
  const page = readFileSync(PAGE, 'utf8');
  // A part of the benchmark leaves the page's other figures as they are.
  const isWhole = !flags.only && !flags.on;
  const kept = isWhole ? [] : readRows(page).filter(({ table }) => tables.has(table));
  const updated = toTables([...kept, ...rows]);
  const frame = isWhole ? page.replace(/Measured with .*/, machine) : page;
  writeFileSync(PAGE, replaceTables(frame, updated));
  const parseTable = updated.get('`parse`');
  if (parseTable) (await import('./chart.ts')).writeChart(CHART, parseTable);
}
