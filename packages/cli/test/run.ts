import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { vi } from 'vitest';
import { main } from '../src/main.ts';

const PACKAGE = join(import.meta.dirname, '..');
const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

/** The arguments and environment with which Node runs the command from its source. */
export const NODE_ARGS = ['--import', TSX, join(PACKAGE, 'src/bin.ts')];
export const ENV = { ...process.env, TSX_TSCONFIG_PATH: join(PACKAGE, '../../tsconfig.json') };

/** Runs the command in this process, which is quick. */
export async function jsonum(...args) {
  const output = { stdout: '', stderr: '' };
  const spies = ['stdout', 'stderr'].map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((chunk) => {
      output[name] += chunk;
      return true;
    }),
  );
  try {
    const status = await main(args, pathToFileURL(join(PACKAGE, 'package.json')));
    return { status, ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** Runs it as a process of its own, for what needs a pipe or another working folder. */
export async function spawnJsonum(args, { input = '', cwd } = {}) {
  const child = spawn(process.execPath, [...NODE_ARGS, ...args], { cwd, env: ENV });
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}
