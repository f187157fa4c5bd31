// The calls of `jsonumIn` in this thread. It is built once, as CommonJS, so that both builds of the
// entry and every named module reach the same copy.

import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isModuleNamespaceObject } from 'node:util/types';
import { warningsOfMissing } from '../installed.ts';
import { callOf, Names } from '../names.ts';
import { pathOfOwn } from '../own-files.ts';
import { type Loaded, rewriteFile, rewriteLoaded, warn } from './hook.ts';
import { refuseIfLoaded, warnOfUnhooked } from './loaded.ts';

/** The one private name of Node's that is used. tsx, ts-node and Babel hand their output to it too. */
interface Compiling {
  _compile(this: NodeJS.Module, source: string, file: string, ...rest: unknown[]): unknown;
}

interface WithHooks {
  registerHooks(hooks: {
    load(url: string, context: object, next: (url: string, context: object) => Loaded): Loaded;
  }): void;
}

/** `registerHooks` is older than these releases, but until them it broke beside `register`, which tsx uses. */
const SOUND_HOOKS_SINCE: Record<number, number> = { 22: 23, 24: 12, 25: 1 };
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
const hasSoundHooks = major > 25 || minor >= (SOUND_HOOKS_SINCE[major] ?? Infinity);

const calls: Names[] = [];

/** The `JSON` of each call, which the named modules read. */
export const dropIns: JSON[] = [];

export function add(modules: readonly string[], dropIn: JSON): void {
  if (calls.length === 0) refuseOtherLoaders();
  const names = new Names(modules, process.cwd());
  const repeated = modules.find((name) => calls.some(({ list }) => list.includes(name)));
  if (repeated)
    throw new Error(`jsonumIn: two calls name '${repeated}'. It can have only one JSON.`);
  refuseIfLoaded(names);
  for (const warning of warningsOfMissing(names, dirname(process.argv[1] ?? names.root)))
    warn(warning);

  calls.push(names);
  dropIns.push(dropIn);
  if (calls.length === 1) hookCommonJs();
  if (!hasSoundHooks) hookModulesInThread();
  else if (calls.length === 1) hookModules();
}

function refuseOtherLoaders(): void {
  const path = pathOfOwn('registry.cjs');
  const compile = (createRequire(path).cache[path] as Partial<Compiling> | undefined)?._compile;
  const isNode = !process.versions.bun && !process.versions.deno;
  if (isNode && typeof compile === 'function' && typeof Module.register === 'function') return;
  throw new Error(
    'jsonum/node needs modules to be loaded by Node 20.6 or later, and Bun, Deno and Jest load them ' +
      'themselves. Bundle with the plug-in of jsonum/esbuild, or replace the global: ' +
      'Object.assign(JSON, createDropIn()).',
  );
}

function hookCommonJs(): void {
  const prototype = Module.prototype as unknown as Compiling;
  const compile = prototype._compile;
  prototype._compile = function (source, file, ...rest) {
    const call = callOf(file, calls);
    const changed = call < 0 ? source : rewriteFile(source, file, rest[0] as string, call);
    const result = compile.call(this, changed, file, ...rest);
    if (!hasSoundHooks && isModuleNamespaceObject(this.exports)) warnOfUnhooked(calls);
    return result;
  };
}

function hookModules(): void {
  (Module as unknown as WithHooks).registerHooks({
    load: (url, context, next) => rewriteLoaded(url, next(url, context), calls),
  });
}

function hookModulesInThread(): void {
  const data = calls.map(({ list, root }) => ({ list, root }));
  Module.register(pathToFileURL(pathOfOwn('thread.mjs')), { data });
}
