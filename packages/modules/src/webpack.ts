import { type BundlerOptions, CALL, createCall, Selection } from './bundlers/call.ts';
import type { LoaderOptions } from './bundlers/loader.ts';
import { pathOfOwn } from './own-files.ts';
import { SCRIPT } from './rewrite.ts';

/** The parts of webpack's API that are used, so that our types need no webpack. */
interface Compiler {
  readonly context: string;
  readonly options: { module: { rules: object[] }; plugins: unknown[] };
  readonly webpack: { WebpackError: new (message: string) => Error };
  readonly hooks: { thisCompilation: Hook<Compilation> };
}

interface Compilation {
  readonly warnings: Error[];
  readonly hooks: { finishModules: Hook<Iterable<{ nameForCondition(): string | null }>> };
}

interface Hook<Value> {
  tap(name: string, listener: (value: Value) => void): void;
}

/**
 * A plug-in for webpack 5 and Rspack that gives the named modules, and no others, an exact `JSON`
 * of their own.
 *
 * @param modules Names of packages, in which `*` stands for any text, and files or folders that
 * start with `./`, from webpack's `context`.
 * @param options The options of `createJsonum` as plain data, or the path of a module whose default
 * export they are.
 * @throws `TypeError` for a wrong name or option.
 * @example
 * export default { plugins: [jsonumIn(['jquery'], { ids: true })] };
 */
export function jsonumIn(
  modules: readonly string[],
  options?: BundlerOptions,
): { apply(compiler: object): void } {
  const call = createCall(modules, options);
  const query = `?jsonum-${call.key}`;

  // `ident` is part of a module's key in webpack's cache, which so follows the options.
  const use = (role: string, options: LoaderOptions) => [
    { loader: pathOfOwn('loader.cjs'), ident: `jsonum-${role}-${call.key}`, options },
  ];

  function apply(compiler: Compiler): void {
    const selection = new Selection(call, compiler.context, compiler.options.plugins);
    compiler.options.module.rules.push(
      {
        test: [SCRIPT, /\.(vue|svelte)$/],
        include: (file: string) => selection.has(file),
        enforce: 'post',
        use: use('file', { request: pathOfOwn('runtime.mjs') + query }),
      },
      {
        resourceQuery: new RegExp(`^\\${query}$`),
        use: use('json', { source: selection.source }),
      },
    );
    compiler.hooks.thisCompilation.tap('jsonum', (compilation) => {
      compilation.hooks.finishModules.tap('jsonum', (built) => {
        const files = [...built].flatMap((module) => module.nameForCondition() ?? []);
        // Next.js runs a build for its edge runtime even where that has no files.
        if (files.length === 0) return;
        for (const warning of selection.warningsOfUnused(files))
          compilation.warnings.push(new compiler.webpack.WebpackError(warning));
      });
    });
  }

  const plugin = { [CALL]: call, apply };
  return plugin;
}
