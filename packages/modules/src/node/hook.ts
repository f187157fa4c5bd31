// What each of Node's hooks does with a file.

import { fileURLToPath } from 'node:url';
import { callOf, type Names } from '../names.ts';
import { pathOfOwn } from '../own-files.ts';
import { rewrite } from '../rewrite.ts';
import type { Supply } from '../transform.ts';

/** The result of a `load` hook. */
export interface Loaded {
  readonly format?: string | null;
  readonly source?: string | ArrayBuffer | NodeJS.TypedArray | null;
}

export const warn = (message: string): void => process.emitWarning(message, 'JsonumWarning');

const registry = JSON.stringify(pathOfOwn('registry.cjs'));

function supplyOf(call: number): Supply {
  const member = `(${registry}).dropIns[${call}]`;
  const module = `import { createRequire } from "node:module"; export const JSON = createRequire(${registry})${member};`;
  return {
    specifier: `data:text/javascript,${encodeURIComponent(module)}`,
    expression: `require${member}`,
  };
}

/** @param format Node's, such as `module` or `commonjs-typescript`. Without one, it goes by the syntax. */
export function rewriteFile(source: string, file: string, format: Loaded['format'], call: number) {
  const supply = supplyOf(call);
  // A file may pass two hooks, and need not be parsed again.
  if (source.includes(supply.specifier) || source.includes(supply.expression)) return source;
  const presumed = format?.startsWith('module') ? 'module' : 'commonjs';
  return rewrite(source, file, presumed, supply, warn) ?? source;
}

export function rewriteLoaded(url: string, loaded: Loaded, calls: readonly Names[]): Loaded {
  const { format, source } = loaded;
  // With no source, it is CommonJS that Node reads later.
  if (!source || !url.startsWith('file:') || /^(json|wasm|addon|text|bytes)$/.test(format ?? ''))
    return loaded;
  const file = fileURLToPath(url);
  const call = callOf(file, calls);
  if (call < 0) return loaded;
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const changed = rewriteFile(text, file, format, call);
  return changed === text ? loaded : { ...loaded, source: changed };
}
