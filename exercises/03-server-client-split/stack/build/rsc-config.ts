import type { Configuration, RuleSetRule, WebpackPluginInstance } from 'webpack';
import {
  browserConfig,
  serverConfig,
  type BuildOptions,
} from '@solutions/01-spa-waterfalls/stack/build/base-config';
import { clientLoader } from './client-loader';
import { createManifestPlugins } from './manifest-plugins';
import { serverOnlyGuard } from './server-only-guard';

// One server bundle holds two Reacts. Modules in the `rsc` layer resolve packages under the
// `react-server` condition, and get the React that has no state or effects. The `ssr` layer gets
// the ordinary one. An import stays in its layer unless it says `with { layer: '…' }`.
const reactServer = { conditionNames: ['react-server', '...'] };
const layers: RuleSetRule = {
  oneOf: [
    { with: { layer: 'ssr' }, layer: 'ssr' },
    { with: { layer: 'rsc' }, layer: 'rsc', resolve: reactServer },
    { issuerLayer: 'rsc', resolve: reactServer },
  ],
};

// Only the server build sees every component, so it writes the one stylesheet. The browser build
// needs just the class names of CSS modules.
function styles(exportsOnly: boolean): RuleSetRule {
  const generator = { exportsOnly, esModule: true, localIdentName: '[local]-[hash]' };
  return { test: /\.css$/, type: 'css/auto', generator, parser: { namedExports: false } };
}

/** `loaders` run on every module once it is plain JavaScript, and `plugins` in the server build. */
export function rscConfig(
  options: BuildOptions,
  loaders: string[] = [],
  plugins: WebpackPluginInstance[] = [],
): Configuration[] {
  const directives: RuleSetRule = {
    test: /\.[cm]?[jt]sx?$/,
    enforce: 'post',
    use: [...loaders, clientLoader],
  };
  const server = serverConfig(options, [layers, directives, styles(false)]);
  const browser = browserConfig(options, [directives, styles(true)]);
  const manifest = createManifestPlugins();
  const name = options.mode === 'production' ? 'assets/[name].[contenthash]' : 'assets/[name]';

  return [
    {
      ...server,
      entry: { main: { import: options.serverEntry, layer: 'ssr' } },
      output: { ...server.output, cssFilename: `${name}.css`, asyncChunks: false },
      plugins: [manifest.serverPlugin, ...plugins],
    },
    {
      ...browser,
      dependencies: ['server'],
      entry: () => [manifest.clientModulesEntry(), options.browserEntry],
      output: { ...browser.output, filename: `${name}.js` },
      plugins: [manifest.browserPlugin, serverOnlyGuard],
    },
  ];
}
