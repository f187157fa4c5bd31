import { createDropIn, type JsonumOptions } from '@jsonum/core';
import { checkNames } from './names.ts';
import type * as Registry from './node/registry.ts';
import { requireOwn } from './own-files.ts';

/**
 * Gives the named modules, and no others, an exact `JSON` of their own as Node loads them. Call it
 * before they are loaded: in a file given to `--import`, or at the top of a CommonJS program.
 *
 * @param modules Names of packages, in which `*` stands for any text, and files or folders that
 * start with `./`, from the working directory.
 * @param options The options of `createJsonum`.
 * @throws `TypeError` for a wrong name or option. `Error` where a module is loaded already or was
 * named in another call, and where modules are not loaded by Node, as under Bun, Deno or Jest.
 * @example
 * // exact.js, for: node --import ./exact.js app.js
 * jsonumIn(['bullmq'], { ids: true });
 */
export function jsonumIn(modules: readonly string[], options?: JsonumOptions): void {
  checkNames(modules);
  requireOwn<typeof Registry>('registry.cjs').add(modules, createDropIn(options));
}
