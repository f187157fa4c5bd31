// `npm start` runs the demo, and `npm start -- your.json` runs `jsonum audit your.json`.
// Both run from source, so that no build tool has to be installed.

import 'tsx';

if (process.argv.length > 2) {
  // npm runs scripts from the root, and says where the command was typed.
  process.chdir(process.env.INIT_CWD ?? '.');
  process.argv.splice(2, 0, 'audit');
  await import('../../packages/cli/src/bin.ts');
} else {
  await import('./main.ts');
}
