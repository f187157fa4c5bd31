// On a server, Vite and Vitest leave packages to Node, where no plug-in sees them.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packagesIn, withAncestors } from '../installed.ts';
import { isPath, manifestIn, Names, patternOf } from '../names.ts';

/** For `noExternal`, which Vite tests on a package's name and Vitest on a file's path. */
export function patternsOfPackages(modules: readonly string[]): RegExp[] {
  return modules
    .filter((name) => !isPath(name))
    .map((name) => new RegExp(`(^|/node_modules/)${patternOf(name)}(?!.*/node_modules/)(/|$)`));
}

/**
 * In development they run only ES modules themselves, so a CommonJS package must be bundled
 * beforehand. Its peers stay outside that bundle, or there would be two of each.
 */
export function commonJsPackages(modules: readonly string[], root: string) {
  const names = new Names(
    modules.filter((name) => !isPath(name)),
    root,
  );
  const manifests = new Map<string, Record<string, unknown>>();
  // The nearest copy of a package comes last, and stays.
  for (const { name, folder } of withAncestors(root).reverse().flatMap(packagesIn)) {
    if (names.of(join(folder, 'package.json')).length === 0) continue;
    const main = existsSync(join(folder, 'index.js')) ? 'index.js' : undefined;
    manifests.set(name, { main, ...manifestIn(folder) });
  }
  const chosen = [...manifests].filter(([, manifest]) => hasCommonJsEntry(manifest));
  const include = chosen.map(([name]) => name);
  const peers = chosen.flatMap(([, manifest]) => Object.keys(manifest.peerDependencies ?? {}));
  return { include, exclude: peers.filter((peer) => !include.includes(peer)) };
}

function hasCommonJsEntry({ type, main, module, exports }: Record<string, unknown>): boolean {
  if (type === 'module') return false;
  if (!exports) return Boolean(main);
  const hasOnlySubpaths = Object.keys(exports).every((key) => key.startsWith('./'));
  return !module && !hasOnlySubpaths;
}

/** Vitest has its own switch for that, and would leave the bundles to Node too. */
export function prebundlingInVitest(packages: ReturnType<typeof commonJsPackages>) {
  const settings = () => ({ enabled: true, ...structuredClone(packages) });
  return {
    // `client` was `web` before Vitest 4.
    deps: { optimizer: { ssr: settings(), client: settings(), web: settings() } },
    server: { deps: { inline: [/\/vitest\/(.+\/)?deps(_ssr)?\//] } },
  };
}
