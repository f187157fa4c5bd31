// `npm start` runs the demo, and `npm start -- your.json` runs `jsonum audit your.json`.
// Both run from source, so that no build tool has to be installed.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const isInstalled = ['./', '../../'].some((folder) =>
  existsSync(new URL(`${folder}node_modules/tsx`, import.meta.url)),
);

// pnpm installs the root's tools whatever the filter, unless told `--prod`. That would remove them
// from a workspace that is set up. axios is hoisted to where the adapter's source can find it.
if (!isInstalled) {
  execSync('npm run --silent setup -- --prod --filter jsonum-demo --public-hoist-pattern axios', {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

await import('tsx');
if (process.argv.length > 2) {
  // npm runs scripts from the root, and says where the command was typed.
  process.chdir(process.env.INIT_CWD ?? '.');
  process.argv.splice(2, 0, 'audit');
  await import('../../packages/cli/src/bin.ts');
} else {
  await import('./main.ts');
}
