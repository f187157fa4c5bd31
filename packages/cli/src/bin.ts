#!/usr/bin/env node

import { FAILED, failureIn } from './failure.ts';
import { main } from './main.ts';
import { printError } from './terminal.ts';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // The reader has seen enough, as `head` does. The exit status still tells what was found.
  if (error.code === 'EPIPE') return;
  printError((failureIn('standard output', error) as Error).message);
  process.exit(FAILED);
});
// There is nowhere left to report that.
process.stderr.on('error', () => {});

// No top-level `await`: the chunks of the commands import from this one, and would wait for it.
void main(process.argv.slice(2), new URL('../package.json', import.meta.url)).then((status) => {
  process.exitCode = status;
});
