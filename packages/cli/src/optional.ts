// The packages that only some options need. `@jsonum/cli` depends on them and `jsonum` does not, so
// each is looked for beside this program, and then in the project that it runs in.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as OpenapiTypescript from 'openapi-typescript';
import type TypeScript from 'typescript';
import type * as Yaml from 'yaml';
import { Failure } from './failure.ts';

export function loadYaml(): typeof Yaml {
  const manifest = findManifest('yaml', [2]);
  if (!manifest)
    throw missing('Reading or writing YAML needs version 2 of the package yaml', 'yaml@2');
  return createRequire(manifest)('yaml');
}

export interface TypeGenerator {
  readonly generator: typeof OpenapiTypescript;
  /** The copy of TypeScript that the generator itself uses. */
  readonly ts: typeof TypeScript;
}

export async function loadOpenapiTypescript(): Promise<TypeGenerator> {
  const manifest = findManifest('openapi-typescript', [7]);
  // TypeScript 7 has no such API. Version 5 is the one that the generator names as its peer.
  if (!manifest || !findManifest('typescript', [5, 6], [manifest])) {
    throw missing(
      '--types needs the packages openapi-typescript 7 and typescript 5',
      'openapi-typescript@7 typescript@5',
      ', or run the command of @jsonum/cli, which has its own',
    );
  }
  const require = createRequire(manifest);
  const ts = require('typescript');
  // Its CommonJS build requires ES modules, which not every Node 20 can do.
  const entry = require(manifest).exports['.'].import;
  return { generator: await import(new URL(entry, pathToFileURL(manifest)).href), ts };
}

/** Another tool may have installed a version with another API, which is passed over. */
function findManifest(
  name: string,
  majors: readonly number[],
  origins: string[] = [import.meta.url, join(process.cwd(), 'package.json')],
): string | undefined {
  for (const origin of origins) {
    const require = createRequire(origin);
    try {
      const manifest = require.resolve(`${name}/package.json`);
      if (majors.includes(Number.parseInt(require(manifest).version, 10))) return manifest;
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!['MODULE_NOT_FOUND', 'ERR_PACKAGE_PATH_NOT_EXPORTED'].includes(code)) throw error;
    }
  }
  return undefined;
}

function missing(need: string, packages: string, alternative = ''): Failure {
  const manager = /^(pnpm|yarn|bun)\//.exec(process.env.npm_config_user_agent ?? '')?.[1];
  const install = manager ? `${manager} add -D` : 'npm install -D';
  return new Failure(`${need}. Run \`${install} ${packages}\`${alternative}`);
}
