import webpack, { type Compiler, type Configuration } from 'webpack';

/**
 * For `dev`: puts the packages in a file of their own. A save then rewrites only the small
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
