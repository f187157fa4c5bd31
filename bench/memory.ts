import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { trades } from './documents.ts';
import { printTable } from './measure.ts';

/** Runs one job in a process of its own, and gives its peak resident memory in MB. */
function peak(...job: string[]): number {
  const output = execFileSync(
    process.execPath,
    [join(import.meta.dirname, 'memory-job.js'), ...job],
    { encoding: 'utf8' },
  );
  return Number(output) / 1e6;
}

export function measureMemory(): void {
  const folder = mkdtempSync(join(tmpdir(), 'jsonum-bench-'));
  const file = join(folder, 'trades.json');
  const row = (name: string, megabytes: number): string[] => [name, `${megabytes.toFixed(0)} MB`];
  try {
    writeFileSync(file, trades(500_000));
    printTable('Peak resident memory', [
      ['Work', 'Peak'],
      row('reading the text of 500,000 trades', peak('read', file)),
      row('… and `JSON.parse`', peak('native', file)),
      row('… and `parse`', peak('jsonum', file)),
      row('`parseStream`, 1 GB of JSON Lines', peak('lines')),
      row('`parseStream` with `select`, a 1 GB array', peak('array')),
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
