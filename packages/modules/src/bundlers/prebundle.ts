// Vite's server bundles dependencies beforehand, with Rolldown or, before Vite 8, with esbuild. A
// plug-in's `transform` does not see them, so that bundler needs one of its own.
//
// The module with the `JSON` stays outside, for the server to supply. So the cache never holds old
// options. A `require()` cannot leave such a bundle, and goes through a module that re-exports it.

import type { Supply } from '../transform.ts';
import { type EsbuildBuild, rewriteOnLoad } from './esbuild-hooks.ts';
import { type RollupContext, rewriteOnTransform } from './rollup-hooks.ts';
import { supplyFrom } from './supply.ts';

export function prebundling(
  id: string,
  usesRolldown: boolean,
  isChosen: (file: string) => boolean,
) {
  const bridge = `${id}-bridge`;
  const bridgeSource = `import { JSON as dropIn } from "${id}"; export var JSON = dropIn;`;
  const supply: Supply = { specifier: id, expression: supplyFrom(bridge).expression };

  const forRolldown = {
    name: id,
    resolveId(source: string) {
      if (source === bridge) return `\0${bridge}`;
      return source === id ? { id, external: true } : null;
    },
    load: (resolved: string) => (resolved === `\0${bridge}` ? bridgeSource : null),
    transform(this: RollupContext, source: string, resolved: string) {
      return rewriteOnTransform(this, source, resolved, 'commonjs', supply, isChosen);
    },
  };

  const forEsbuild = {
    name: id,
    setup(build: EsbuildBuild) {
      build.onResolve({ filter: new RegExp(`^${id}(-bridge)?$`) }, ({ path }) =>
        path === id ? { path, external: true } : { path, namespace: bridge },
      );
      build.onLoad({ filter: /^/, namespace: bridge }, async () => ({ contents: bridgeSource }));
      rewriteOnLoad(build, supply, isChosen);
    },
  };

  return usesRolldown
    ? { rolldownOptions: { plugins: [forRolldown] } }
    : { esbuildOptions: { plugins: [forEsbuild] } };
}
