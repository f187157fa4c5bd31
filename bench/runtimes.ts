import { execFileSync, spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import type { Runtime } from './rows.ts';

export interface InstalledRuntime extends Runtime {
  readonly command: string;
  readonly version: string;
}

/** This Node, those that `NEWER_NODES` lists, and Bun. It says which it cannot find. */
export function findRuntimes(): InstalledRuntime[] {
  const newerNodes = process.env.NEWER_NODES?.split(delimiter).filter(Boolean) ?? [];
  if (newerNodes.length === 0)
    console.error(`Skipped newer Nodes: set NEWER_NODES to their paths, joined by "${delimiter}".`);
  const runtimes = [process.execPath, ...newerNodes].map((command, index) => {
    const version = versionOf(command);
    return { name: `Node ${version.split('.')[0]}`, isMain: index === 0, command, version };
  });

  const bun = process.env.BUN || 'bun';
  if (process.env.BUN || !spawnSync(bun, ['--version']).error)
    runtimes.push({ name: 'Bun', isMain: false, command: bun, version: versionOf(bun) });
  else console.error('Skipped Bun: put it on PATH, or set BUN to its path.');
  return runtimes;
}

function versionOf(command: string): string {
  return execFileSync(command, ['--version'], { encoding: 'utf8' }).trim().replace(/^v/, '');
}
