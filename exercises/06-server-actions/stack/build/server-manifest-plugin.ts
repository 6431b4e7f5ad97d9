import type { ModuleMap } from 'react-server-dom-webpack/server';
import webpack, { type Compiler } from 'webpack';
import {
  locateModules,
  referenceId,
} from '@solutions/03-server-client-split/stack/build/module-ids';

/** Lists every function that a browser may call. Nothing else can be: this is the allow-list. */
export function serverManifestPlugin(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('server-manifest', (compilation) => {
    const namesByFile = new Map<string, string[]>();
    compilation.hooks.finishModules.tap('server-manifest', (modules) => {
      for (const module of modules) {
        const names = module.buildInfo?.serverFunctions as string[] | undefined;
        if (names) namesByFile.set(module.nameForCondition()!, names);
      }
    });

    compilation.hooks.afterProcessAssets.tap('server-manifest', () => {
      const manifest: ModuleMap = {};
      for (const [file, location] of locateModules(compilation, 'rsc')) {
        // One entry for each function. An entry for the module would let in all of its exports.
        for (const name of namesByFile.get(file) ?? []) {
          manifest[`${referenceId(compiler.context, file)}#${name}`] = {
            ...location,
            name,
            chunks: [],
          };
        }
      }
      compilation.emitAsset(
        'server/server-functions.json',
        new webpack.sources.RawSource(JSON.stringify(manifest, null, 2)),
      );
    });
  });
}
