import { type BundlerOptions, CALL, createCall, Selection } from './bundlers/call.ts';
import { prebundling } from './bundlers/prebundle.ts';
import { fileOf, type RollupContext, rewriteOnTransform } from './bundlers/rollup-hooks.ts';
import { supplyFrom } from './bundlers/supply.ts';
import { warningsOfMissing } from './installed.ts';
import { isPath, patternOf } from './names.ts';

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
  const isChosen = (file: string) => selection.has(file);

  const plugin = {
    // Vite's cache of dependencies follows the names of plug-ins.
    name: `jsonum-${call.key}`,
    [CALL]: call,
    enforce: 'post',

    config(this: RollupContext | undefined) {
      // In Vite `enforce` is late enough, and `order` would be after imports are resolved.
      plugin.transform.order = null;
      const packages = modules.filter((name) => !isPath(name));
      const optimizeDeps = () => prebundling(id, Boolean(this?.meta?.rolldownVersion), isChosen);
      return {
        optimizeDeps: optimizeDeps(),
        ssr: {
          noExternal: packages.map((name) => patternOf(name, '(/.*)?')),
          optimizeDeps: optimizeDeps(),
        },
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

    buildEnd(this: RollupContext, error?: Error) {
      if (error || vite?.command === 'serve') return;
      const files = [...this.getModuleIds()].flatMap((resolved) => fileOf(resolved) ?? []);
      for (const warning of selection.warningsOfUnused(files)) this.warn(warning);
    },
  };
  return plugin;
}
