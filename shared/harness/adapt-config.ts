import { fileURLToPath } from 'node:url';
import webpack, { type Configuration } from 'webpack';
import { buildCodeVersion, hash } from './build-code';
import type { BuildRequest } from './builder';
import { pruneCache } from './prune-cache';

const mistakeLoader = fileURLToPath(new URL('./mistake-loader.ts', import.meta.url));

/** Adds what the stack's own configuration need not know about: aliases, a cache, hot reload. */
export async function adaptConfig(
  config: Configuration,
  request: BuildRequest,
): Promise<Configuration> {
  const { project, cacheDir, devClient } = request;
  const name = `${config.name}-${hash([JSON.stringify(project), request.mode, devClient ?? ''])}`;
  if (cacheDir !== undefined) pruneCache(cacheDir, name);

  const adapted: Configuration = {
    ...config,
    resolve: { ...config.resolve, alias: { ...config.resolve?.alias, ...project.aliases } },
    output: { ...config.output, devtoolModuleFilenameTemplate: '[absolute-resource-path]' },
    cache:
      cacheDir === undefined
        ? request.isResident === true
        : {
            type: 'filesystem',
            cacheDirectory: cacheDir,
            name,
            version: buildCodeVersion(project),
            // Saving the cache would take the machine just when the next build is wanted.
            readonly: request.isResident,
          },
    // By content: a file can change and keep its timestamp, and then a verdict would be stale.
    snapshot: devClient ? {} : { module: { hash: true }, resolve: { hash: true } },
    infrastructureLogging: { level: 'error' },
  };
  if (config.name === 'server' && request.mode === 'development') {
    const guard = {
      test: /\.[cm]?[jt]sx?$/,
      exclude: /node_modules/,
      enforce: 'post',
      loader: mistakeLoader,
    } as const;
    return {
      ...adapted,
      module: { ...config.module, rules: [guard, ...(config.module?.rules ?? [])] },
    };
  }
  if (config.name !== 'browser' || devClient === undefined) return adapted;

  const { default: ReactRefreshPlugin } = await import('@pmmmwh/react-refresh-webpack-plugin');
  return {
    ...adapted,
    output: {
      ...adapted.output,
      hotUpdateChunkFilename: 'assets/[id].[fullhash].hot-update.js',
      hotUpdateMainFilename: 'assets/[runtime].[fullhash].hot-update.json',
    },
    plugins: [
      ...(config.plugins ?? []),
      new webpack.HotModuleReplacementPlugin(),
      new ReactRefreshPlugin({ overlay: false }),
      new webpack.EntryPlugin(project.root, devClient, { name: undefined }),
      ...(request.browserPlugin ? [(await import(request.browserPlugin)).default] : []),
    ],
  };
}
