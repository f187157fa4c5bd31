// What the plug-ins for all bundlers share.

import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { createDropIn, type JsonumOptions } from '@jsonum/core';
import { callOf, checkNames, Names } from '../names.ts';
import { pathOfOwn } from '../own-files.ts';

/** Options as plain data, or the path of a module whose default export they are. */
export type BundlerOptions = JsonumOptions | string;

/** The key under which a plug-in shows its call to the plug-ins of other calls. */
export const CALL: unique symbol = Symbol.for('jsonum.call');

/** One call of `jsonumIn`. */
export interface Call {
  readonly modules: readonly string[];
  /** The options as source, or else the path of their module. */
  readonly options: { readonly literal: string } | { readonly path: string };
  /** Differs wherever the modules or the options do, for the keys of caches. */
  readonly key: string;
}

export function createCall(modules: readonly string[], given: BundlerOptions = {}): Call {
  checkNames(modules);
  // A wrong option fails now, and not in the user's browser.
  if (typeof given !== 'string') createDropIn(given);
  const options =
    typeof given === 'string' ? { path: given } : { literal: literalOf(given, 'options') };
  const hash = createHash('sha256').update(JSON.stringify([modules, options]));
  return { modules: [...modules], options, key: hash.digest('hex').slice(0, 8) };
}

function literalOf(value: unknown, where: string): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value == null || typeof value === 'number' || typeof value === 'boolean') return `${value}`;
  if (Array.isArray(value))
    return `[${value.map((item, index) => literalOf(item, `${where}[${index}]`)).join(', ')}]`;
  if ([Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    const members = Object.entries(value).map(
      ([key, member]) => `${JSON.stringify(key)}: ${literalOf(member, `${where}.${key}`)}`,
    );
    return `{ ${members.join(', ')} }`;
  }
  throw new TypeError(
    `jsonumIn: ${where} is not plain data, so it cannot be written into a bundle. Make the options ` +
      "the default export of a module, and give its path: jsonumIn([…], './exact-options.js')",
  );
}

/** A call in one build, where the root and the other plug-ins are known. */
export class Selection {
  readonly names: Names;
  /** The source of the module that exports the call's `JSON`. */
  readonly source: string;
  readonly #allNames: readonly Names[];
  readonly #optionsFile: string | undefined;

  constructor(call: Call, root: string, plugins: readonly unknown[]) {
    const others = plugins
      .map((plugin) => (plugin as { [CALL]?: Call } | undefined)?.[CALL])
      .flatMap((other) => (other && other !== call ? new Names(other.modules, root) : []));
    this.names = new Names(call.modules, root);
    this.#allNames = [this.names, ...others];

    const { options } = call;
    this.#optionsFile = 'path' in options ? optionsFileAt(resolve(root, options.path)) : undefined;
    this.source = [
      `import { createDropIn } from ${JSON.stringify(pathOfOwn('runtime.mjs'))};`,
      'literal' in options
        ? `var options = ${options.literal};`
        : `import options from ${JSON.stringify(this.#optionsFile)};`,
      'var dropIn = createDropIn(options);',
      'export { dropIn as JSON };',
    ].join('\n');
  }

  /** Whether a file is to get the call's `JSON`. Throws where another call names it too. */
  has(file: string): boolean {
    return file !== this.#optionsFile && callOf(file, this.#allNames) === 0;
  }

  /** A warning for each name that stands for none of a finished build's files. */
  warningsOfUnused(files: Iterable<string>): string[] {
    const used = new Set([...files].flatMap((file) => this.names.of(file)));
    return this.names.list
      .filter((name) => !used.has(name))
      .map(
        (name) =>
          `jsonumIn: '${name}' matches nothing in this build. Check its spelling. If it is left external, name it to jsonum/node.`,
      );
  }
}

function optionsFileAt(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  throw new TypeError(`jsonumIn: the module of options, ${path}, does not exist`);
}
