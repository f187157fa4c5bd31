import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { trades } from './documents.ts';
import type { Row } from './rows.ts';

/** Runs one job in a process of its own, and gives its peak resident memory in MB. */
function peak(...job: string[]): number {
  const output = execFileSync(
    process.execPath,
    [join(import.meta.dirname, 'memory-job.js'), ...job],
    { encoding: 'utf8' },
  );
  return Number(output) / 1e6;
}

/** So many trades make 10 MB. */
const TEN_MEGABYTES = 90_000;

function peakOnTrades(job: string, count: number = 500_000): number {
  const folder = mkdtempSync(join(tmpdir(), 'jsonum-bench-'));
  try {
    const file = join(folder, 'trades.json');
    writeFileSync(file, trades(count));
    return peak(job, file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function memoryRows(): Row[] {
  return Object.entries({
    'Reading the text of 500,000 trades': () => peakOnTrades('read'),
    '… and `JSON.parse`': () => peakOnTrades('native'),
    '… and `parse`': () => peakOnTrades('jsonum'),
    'Changing one field in a 10 MB list, with `parse` and `stringify`': () =>
      peakOnTrades('roundTrip', TEN_MEGABYTES),
    '… with `update` and a function': () => peakOnTrades('updateByFunction', TEN_MEGABYTES),
    '… with `update` and a value': () => peakOnTrades('updateByValue', TEN_MEGABYTES),
    '`parseStream`, 1 GB of JSON Lines': () => peak('lines'),
    '`parseStream` with `select`, a 1 GB array': () => peak('array'),
    '`parseEvents`, 100 MB': () => peak('fewEvents'),
    '`parseEvents`, 1 GB': () => peak('events'),
  }).map(([name, megabytes]) => ({
    table: 'Resident memory',
    name,
    measure: () => ({ Peak: `${megabytes().toFixed(0)} MB` }),
  }));
}
