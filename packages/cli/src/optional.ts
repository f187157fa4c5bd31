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
  const manifest = findManifest('yaml');
  if (!manifest) throw missing('Reading or writing YAML needs the package yaml', 'yaml');
  return createRequire(manifest)('yaml');
}

export interface TypeGenerator {
  readonly generator: typeof OpenapiTypescript;
  /** The copy of TypeScript that the generator itself uses. */
  readonly ts: typeof TypeScript;
}

export async function loadOpenapiTypescript(): Promise<TypeGenerator> {
  const manifest = findManifest('openapi-typescript');
  // TypeScript 7 has no such API. Version 5 is the one that the generator names as its peer.
  const ts = manifest && findManifest('typescript', [manifest]) && loadTypeScript(manifest);
  if (!ts) {
    throw missing(
      '--types needs the packages openapi-typescript and typescript 5',
      'openapi-typescript typescript@5',
      ', or run the command of @jsonum/cli, which has its own',
    );
  }
  // Its CommonJS build requires ES modules, which not every Node 20 can do.
  const entry = createRequire(manifest)(manifest).exports['.'].import;
  return { generator: await import(new URL(entry, pathToFileURL(manifest)).href), ts };
}

function loadTypeScript(from: string): typeof TypeScript | undefined {
  const require = createRequire(from);
  const major = Number.parseInt(require('typescript/package.json').version, 10);
  return major === 5 || major === 6 ? require('typescript') : undefined;
}

function findManifest(
  name: string,
  origins: string[] = [import.meta.url, join(process.cwd(), 'package.json')],
): string | undefined {
  for (const origin of origins) {
    try {
      return createRequire(origin).resolve(`${name}/package.json`);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

function missing(need: string, packages: string, alternative = ''): Failure {
  const manager = /^(pnpm|yarn|bun)\//.exec(process.env.npm_config_user_agent ?? '')?.[1];
  const install = manager ? `${manager} add -D` : 'npm install -D';
  return new Failure(`${need}. Run \`${install} ${packages}\`${alternative}`);
}
