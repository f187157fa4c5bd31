// Writes all of the output files, or none.

import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure, failureIn } from '../failure.ts';

export interface Output {
  readonly file: string;
  readonly text: string;
}

/** Refuses outputs that would overwrite an input or each other. */
export function checkDistinct(outputs: readonly string[], inputs: readonly string[]): void {
  const read = new Set(inputs.map(realPathOf));
  const written = new Set<string>();
  for (const file of outputs) {
    const path = realPathOf(file);
    if (read.has(path))
      throw new Failure(`${file}: it is part of the description, so choose another name`);
    if (written.has(path)) throw new Failure(`${file}: it is given for two outputs`);
    written.add(path);
  }
}

/** Each text is written beside its file first, and they take their places once all are there. */
export function writeAll(outputs: readonly Output[]): void {
  const drafts = outputs.map(({ file, text }) => {
    const path = realPathOf(file);
    return { file, text, path, draft: `${path}.${process.pid}.tmp` };
  });
  try {
    for (const { file, text, path, draft } of drafts) {
      naming(file, () => {
        const mode = modeToKeep(path);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(draft, text, { mode });
      });
    }
    for (const { file, path, draft } of drafts) naming(file, () => renameSync(draft, path));
  } finally {
    for (const { draft } of drafts) if (existsSync(draft)) rmSync(draft);
  }
}

/** Throws if what is at `path` may not be replaced. */
function modeToKeep(path: string): number | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile())
    throw new Failure(stats.isDirectory() ? 'it is a folder, not a file' : 'it is not a file');
  accessSync(path, constants.W_OK);
  return stats.mode;
}

function naming(file: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw failureIn(file, error);
  }
}

/** Follows links, as far as the path exists. */
function realPathOf(file: string): string {
  const path = resolve(file);
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}
