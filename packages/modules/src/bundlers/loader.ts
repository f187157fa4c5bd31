// The loader that the plug-in for webpack adds. It runs after all others, so it sees JavaScript.

import { rewrite } from '../rewrite.ts';
import { supplyFrom } from './supply.ts';

/** For a named file, the request for its `JSON`. For that request, the source to give. */
export type LoaderOptions = { request: string } | { source: string };

interface LoaderContext {
  readonly context: string;
  readonly resourcePath: string;
  readonly utils: { contextify(context: string, request: string): string };
  /** Documented in spite of its name. Its type is `javascript/esm` where `require` is not allowed. */
  readonly _module?: { readonly type?: string };
  getOptions(): LoaderOptions;
  emitWarning(warning: Error): void;
  callback(error: null, source: string, map?: unknown, meta?: unknown): void;
}

export default function loader(this: LoaderContext, source: string, map: unknown, meta: unknown) {
  const options = this.getOptions();
  if ('source' in options) return this.callback(null, options.source);

  const type = this._module?.type ?? 'javascript/auto';
  const changed =
    type.startsWith('javascript/') &&
    rewrite(
      source,
      this.resourcePath,
      type === 'javascript/esm' ? 'module' : 'commonjs',
      // Relative, so that a build does not depend on where the project is.
      supplyFrom(this.utils.contextify(this.context, options.request)),
      (message) => this.emitWarning(new Error(message)),
    );
  // `meta` may hold the syntax tree of the old source, which webpack would use in its place.
  return changed ? this.callback(null, changed, map) : this.callback(null, source, map, meta);
}
