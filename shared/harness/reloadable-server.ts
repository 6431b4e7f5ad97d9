import webpack, { type Compiler, type Configuration } from 'webpack';

/**
 * These have nothing to do with React, and are over half of the server's modules. Node can load them
 * by itself, and then no build has to walk them.
 */
const LEFT_TO_NODE = ['sanitize-html', 'zod'];

/**
 * For development: puts the packages in a file of their own. A save then rewrites only the small
 * `main.cjs`, and `app-host.mjs` can load that again while React stays as it is.
 */
export function reloadableServer(config: Configuration): Configuration {
  const packages = {
    name: 'packages',
    test: /[\\/]node_modules[\\/]/,
    type: /^javascript|^json/,
    chunks: 'all',
    enforce: true,
  } as const;
  return {
    ...config,
    externals: [...[config.externals ?? []].flat(), ...LEFT_TO_NODE],
    optimization: {
      ...config.optimization,
      runtimeChunk: { name: 'runtime' },
      splitChunks: { cacheGroups: { packages, default: false, defaultVendors: false } },
    },
    plugins: [...(config.plugins ?? []), exposeModuleCache],
  };
}

function exposeModuleCache(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('reloadable', (compilation) => {
    compilation.hooks.additionalTreeRuntimeRequirements.tap('reloadable', (_chunk, needs) => {
      needs.add(webpack.RuntimeGlobals.moduleCache);
    });
  });
}
