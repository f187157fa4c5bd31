import { requireOwn } from './own-files.ts';
import type * as Transform from './transform.ts';

/** Files that must parse. Any other, such as a style sheet in a named folder, need not be code. */
export const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/;

let transform: typeof Transform | undefined;

/** `declareJson`, which loads the parser only for a file that may need it, and warns where that fails. */
export function rewrite(
  source: string,
  file: string,
  presumed: Transform.Format,
  supply: Transform.Supply,
  warn: (message: string) => void,
): string | undefined {
  if (!source.includes('JSON')) return undefined;
  transform ??= requireOwn<typeof Transform>('transform.cjs');
  try {
    return transform.declareJson(source, file, presumed, supply);
  } catch (error) {
    const reason = (error as Error).message;
    if (SCRIPT.test(file))
      warn(`jsonumIn cannot change ${file}, so it keeps the native JSON: ${reason}`);
    return undefined;
  }
}
