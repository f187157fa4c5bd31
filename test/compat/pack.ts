import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, run } from '../support/run.ts';

/** Packs each package once, into a folder outside the checkout where the test projects go too. */
export default async function pack({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'jsonum-compat-'));
  // Only pnpm turns `workspace:` into a version. The set-up script says which pnpm.
  const [pnpm] = /pnpm@[\d.]+/.exec(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  await run('npx', [
    '--yes',
    pnpm,
    '--filter=./packages/*',
    'pack',
    '--out',
    join(scratch, '%s.tgz'),
  ]);
  const tarballs = Object.fromEntries(
    readdirSync(join(ROOT, 'packages')).map((name) => [name, join(scratch, `jsonum-${name}.tgz`)]),
  );
  provide('scratch', scratch);
  provide('tarballs', tarballs);
  return () => rm(scratch, { recursive: true });
}
