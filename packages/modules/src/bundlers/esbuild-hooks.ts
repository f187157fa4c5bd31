// The parts of esbuild's API that are used, so that our types need no esbuild.

import { readFile } from 'node:fs/promises';
import { rewrite, SCRIPT } from '../rewrite.ts';
import type { Supply } from '../transform.ts';

type Filter = { filter: RegExp; namespace?: string };
type Messages = { warnings: { text: string }[] };
type Contents = { contents?: string; loader?: 'default'; resolveDir?: string } & Partial<Messages>;
type Resolved = { path: string; namespace?: string; external?: boolean };

export interface EsbuildBuild {
  readonly initialOptions: {
    absWorkingDir?: string;
    bundle?: boolean;
    logLevel?: string;
    plugins?: unknown[];
  };
  onResolve(filter: Filter, resolve: (args: { path: string }) => Resolved): void;
  onLoad(filter: Filter, load: (args: { path: string }) => Promise<Contents | undefined>): void;
  onEnd(end: (result: { errors: unknown[] }) => Messages | undefined): void;
}

/** Gives a `JSON` to each script that `isChosen`. A file that stays as it was is left to other plug-ins. */
export function rewriteOnLoad(
  build: EsbuildBuild,
  supply: Supply,
  isChosen: (file: string) => boolean,
): void {
  build.onLoad({ filter: SCRIPT, namespace: 'file' }, async ({ path }) => {
    if (!isChosen(path)) return undefined;
    const warnings: Messages['warnings'] = [];
    const source = await readFile(path, 'utf8');
    const contents = rewrite(source, path, 'commonjs', supply, (text) => warnings.push({ text }));
    return contents === undefined ? { warnings } : { contents, loader: 'default' };
  });
}
