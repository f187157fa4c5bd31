// Which files the names in a call of `jsonumIn` stand for.

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

const PATH = /^\.\.?[\\/]/;
const PACKAGE = /^(@[\w.*~-]+\/)?[\w*~-][\w.*~-]*$/;
/** These supply the exact `JSON`, so not even `*` may give them one. */
const OURS = /^(jsonum$|@jsonum\/)/;

export const isPath = (name: string): boolean => PATH.test(name) || isAbsolute(name);

export function checkNames(names: unknown): asserts names is readonly string[] {
  if (!Array.isArray(names))
    throw new TypeError("jsonumIn takes a list of modules, such as ['bullmq', './src/legacy']");
  for (const name of names) {
    if (typeof name === 'string' && (isPath(name) || PACKAGE.test(name))) continue;
    const given = typeof name === 'string' ? `'${name}'` : String(name);
    throw new TypeError(
      `jsonumIn: ${given} is neither a package's name, such as 'bullmq' or '@ai-sdk/*', nor a path that starts with ./`,
    );
  }
}

/** A package's name as the source of a regular expression. */
export const patternOf = (name: string): string =>
  name.replaceAll('.', '\\.').replaceAll('*', '.*');

export const matcherOf = (name: string): RegExp => new RegExp(`^${patternOf(name)}$`);

/** The names of one call, read from the folder that its paths start at. */
export class Names {
  readonly list: readonly string[];
  readonly root: string;
  readonly #tests: readonly ((file: string) => boolean)[];

  constructor(list: readonly string[], root: string) {
    this.list = [...list];
    this.root = real(root);
    this.#tests = list.map((name) =>
      isPath(name) ? pathTest(resolve(root, name)) : packageTest(matcherOf(name), this.root),
    );
  }

  /** Those that stand for a file. */
  of(file: string): string[] {
    return this.list.filter((_, index) => this.#tests[index]!(file));
  }
}

/** The index of the call that names a file, or -1. */
export function callOf(file: string, calls: readonly Names[]): number {
  const [first, second] = calls.filter((names) => names.of(file).length > 0);
  if (first && second) {
    throw new Error(
      `jsonumIn: two calls name ${file}, as '${first.of(file)[0]}' and as '${second.of(file)[0]}'. A file can have only one JSON.`,
    );
  }
  return first ? calls.indexOf(first) : -1;
}

const real = (path: string) => (existsSync(path) ? realpathSync(path) : path);

/** Whether a file is that path or lies under it, and not in a package that is installed there. */
function isWithin(path: string, file: string): boolean {
  const way = relative(path, file);
  return !isAbsolute(way) && !way.split(sep).some((step) => /^(\.\.|node_modules)$/.test(step));
}

function pathTest(path: string): (file: string) => boolean {
  // A host follows symbolic links, unless it is told not to.
  const spellings = [...new Set([path, real(path)])];
  return (file) =>
    spellings.some((each) => isWithin(each, file)) &&
    !OURS.test(packageAt(dirname(file))?.name ?? '');
}

function packageTest(pattern: RegExp, root: string): (file: string) => boolean {
  return (file) => {
    const owner = packageAt(dirname(file));
    if (!owner || !pattern.test(owner.name) || OURS.test(owner.name)) return false;
    // The project itself is no installed package, though `@acme/*` may fit its name.
    return owner.isInstalled || !isWithin(owner.folder, root);
  };
}

interface Package {
  readonly name: string;
  readonly folder: string;
  /** False for one that is linked from a workspace, whose real path has no `node_modules`. */
  readonly isInstalled: boolean;
}

const INSTALLED = /[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/g;
const packages = new Map<string, Package | undefined>();

function packageAt(folder: string): Package | undefined {
  if (!packages.has(folder)) packages.set(folder, findPackage(folder));
  return packages.get(folder);
}

function findPackage(folder: string): Package | undefined {
  const installed = [...folder.matchAll(INSTALLED)].at(-1);
  if (installed) {
    const name = installed[1]!.replace('\\', '/');
    const end = installed.index + installed[0].length;
    // A folder such as `.vite` is a tool's cache.
    return name[0] === '.' ? undefined : { name, folder: folder.slice(0, end), isInstalled: true };
  }
  const { name } = manifestIn(folder);
  if (typeof name === 'string') return { name, folder, isInstalled: false };
  return dirname(folder) === folder ? undefined : packageAt(dirname(folder));
}

export function manifestIn(folder: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) };
  } catch {
    return {};
  }
}
