import { resolve } from 'node:path';
import { type BundlerOptions, CALL, createCall, Selection } from './bundlers/call.ts';
import { prebundling } from './bundlers/prebundle.ts';
import { fileOf, type RollupContext, rewriteOnTransform } from './bundlers/rollup-hooks.ts';
import { commonJsPackages, patternsOfPackages, prebundlingInVitest } from './bundlers/server.ts';
import { supplyFrom } from './bundlers/supply.ts';
import { warningsOfMissing } from './installed.ts';

interface ViteConfig {
  readonly root: string;
  readonly command: 'build' | 'serve';
  readonly plugins: readonly unknown[];
  readonly logger: { warnOnce(message: string): void };
}

/**
 * A plug-in for Vite, Vitest, Rollup and Rolldown that gives the named modules, and no others, an
 * exact `JSON` of their own.
 *
 * @param modules Names of packages, in which `*` stands for any text, and files or folders that
 * start with `./`, from Vite's root or else the working directory.
 * @param options The options of `createJsonum` as plain data, or the path of a module whose default
 * export they are.
 * @throws `TypeError` for a wrong name or option.
 * @example
 * export default { plugins: [jsonumIn(['@microsoft/signalr', './src/legacy'], { ids: true })] };
 */
export function jsonumIn(modules: readonly string[], options?: BundlerOptions): { name: string } {
  const call = createCall(modules, options);
  const id = `virtual:jsonum-${call.key}`;
  let vite: ViteConfig | undefined;
  let selection: Selection;
  let usesRolldown = false;
  const files = new Set<string>();

  function isChosen(file: string): boolean {
    files.add(file);
    return selection.has(file);
  }

  const inEveryBundle = {
    // Vite's cache of dependencies follows the names of plug-ins.
    name: `jsonum-${call.key}`,
    enforce: 'post',
    resolveId: { order: 'pre', handler: (source: string) => (source === id ? `\0${id}` : null) },
    load: (resolved: string) => (resolved === `\0${id}` ? selection.source : null),
    transform: {
      // After the plug-ins that make JavaScript of a file, or an ES module of CommonJS.
      order: 'post' as 'post' | null,
      handler(this: RollupContext, source: string, resolved: string) {
        // Only Rolldown takes CommonJS as it is, and only where it bundles.
        const hasRequire = this.meta.rolldownVersion && vite?.command !== 'serve';
        const presumed = hasRequire ? 'commonjs' : 'module';
        return rewriteOnTransform(this, source, resolved, presumed, supplyFrom(id), isChosen);
      },
    },
  };

  const plugin = {
    ...inEveryBundle,
    [CALL]: call,

    config(this: RollupContext | undefined, { root = '.' }: { root?: string }) {
      // In Vite `enforce` is late enough, and `order` would be after imports are resolved.
      inEveryBundle.transform.order = null;
      usesRolldown = Boolean(this?.meta?.rolldownVersion);
      const commonJs = commonJsPackages(modules, resolve(root));
      return {
        optimizeDeps: prebundling(id, usesRolldown, isChosen),
        worker: { plugins: () => [{ ...inEveryBundle }] },
        ssr: {
          noExternal: patternsOfPackages(modules),
          optimizeDeps: { ...prebundling(id, usesRolldown, isChosen), ...commonJs },
        },
        ...(commonJs.include.length > 0 && { test: prebundlingInVitest(commonJs) }),
      };
    },

    /** For the environments that frameworks add to Vite's two. */
    configEnvironment(name: string) {
      if (name === 'client' || name === 'ssr') return undefined;
      return {
        resolve: { noExternal: patternsOfPackages(modules) },
        optimizeDeps: prebundling(id, usesRolldown, isChosen),
      };
    },

    configResolved(config: ViteConfig) {
      vite = config;
      selection = new Selection(call, config.root, config.plugins);
      if (config.command === 'build') return;
      for (const warning of warningsOfMissing(selection.names)) config.logger.warnOnce(warning);
    },

    buildStart({ cwd = process.cwd(), plugins = [] }: { cwd?: string; plugins?: unknown[] }) {
      if (!vite) selection = new Selection(call, cwd, plugins);
    },

    buildEnd(this: RollupContext, error?: Error) {
      if (error || vite?.command === 'serve') return;
      // What comes from Rollup's cache is not transformed again.
      const built = [...this.getModuleIds()].flatMap((resolved) => fileOf(resolved) ?? []);
      for (const warning of selection.warningsOfUnused([...files, ...built])) this.warn(warning);
    },
  };
  return plugin;
}
