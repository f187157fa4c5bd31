import { type BundlerOptions, CALL, createCall, Selection } from './bundlers/call.ts';
import { type EsbuildBuild, rewriteOnLoad } from './bundlers/esbuild-hooks.ts';
import { supplyFrom } from './bundlers/supply.ts';

/**
 * A plug-in for esbuild that gives the named modules, and no others, an exact `JSON` of their own.
 *
 * @param modules Names of packages, in which `*` stands for any text, and files or folders that
 * start with `./`, from esbuild's working directory.
 * @param options The options of `createJsonum` as plain data, or the path of a module whose default
 * export they are.
 * @throws `TypeError` for a wrong name or option.
 * @example
 * await build({ entryPoints: ['app.js'], bundle: true, plugins: [jsonumIn(['jquery'])] });
 */
export function jsonumIn(
  modules: readonly string[],
  options?: BundlerOptions,
): { name: string; setup(build: object): void } {
  const call = createCall(modules, options);
  const namespace = `jsonum-${call.key}`;

  function setup(build: EsbuildBuild): void {
    const {
      absWorkingDir: root = process.cwd(),
      bundle,
      logLevel,
      plugins = [],
    } = build.initialOptions;
    if (!bundle)
      throw new Error(
        'jsonumIn needs `bundle: true`. For code that is not bundled, use jsonum/node.',
      );
    const selection = new Selection(call, root, plugins);
    const files = new Set<string>();

    // A relative path, since `packages: 'external'` takes any other for a package's.
    build.onResolve({ filter: new RegExp(`^\\./${namespace}$`) }, () => ({
      path: 'JSON',
      namespace,
    }));
    build.onLoad({ filter: /^/, namespace }, async () => ({
      contents: selection.source,
      resolveDir: root,
    }));
    rewriteOnLoad(build, supplyFrom(`./${namespace}`), (file) => {
      files.add(file);
      return selection.has(file);
    });
    build.onEnd(({ errors }) => {
      if (errors.length > 0) return undefined;
      const warnings = selection.warningsOfUnused(files);
      // esbuild prints no warning that comes this late.
      if (logLevel !== 'silent' && logLevel !== 'error')
        for (const text of warnings) console.warn(text);
      return { warnings: warnings.map((text) => ({ text })) };
    });
  }

  const plugin = { name: 'jsonum', [CALL]: call, setup };
  return plugin;
}
