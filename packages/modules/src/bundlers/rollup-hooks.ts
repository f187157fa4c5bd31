// The parts of Rollup's API that are used. Vite and Rolldown have them too.

import { isAbsolute, normalize } from 'node:path';
import { rewrite } from '../rewrite.ts';
import type { Format, Supply } from '../transform.ts';

export interface RollupContext {
  readonly meta: { readonly rolldownVersion?: string };
  warn(message: string): void;
  getModuleIds(): Iterable<string>;
}

/** What is served as text or data, though it may read as code. */
const NOT_CODE = /\.(json|txt|md|html|css|svg)$/;

/** The file behind a module, such as `/src/App.vue` for `/src/App.vue?type=script`. A virtual one has none. */
export function fileOf(id: string): string | undefined {
  return isAbsolute(id) ? normalize(id.replace(/\?.*/, '')) : undefined;
}

export function rewriteOnTransform(
  context: RollupContext,
  source: string,
  id: string,
  presumed: Format,
  supply: Supply,
  isChosen: (file: string) => boolean,
): { code: string; map: null } | null {
  const file = fileOf(id);
  if (!file || NOT_CODE.test(id) || !isChosen(file)) return null;
  const code = rewrite(source, file, presumed, supply, (message) => context.warn(message));
  // No line has moved, so the source map that there is still serves.
  return code === undefined ? null : { code, map: null };
}
