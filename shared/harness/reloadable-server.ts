import path from 'node:path';
import webpack, {
  type Compiler,
  type Configuration,
  type ExternalItemFunctionData,
  type Module,
} from 'webpack';

/**
 * These have nothing to do with React, and are over half of the server's modules. Node can load them
 * by itself, and then no build has to walk them.
 */
const LEFT_TO_NODE = ['sanitize-html', 'zod'];

const OWN_PARTS = 12;

/**
 * For development: puts the packages in one file, and deals the project's own modules out to several.
 * A save then rewrites one small file, and `app-host.mjs` loads that again while React stays as it is.
 */
export function reloadableServer(config: Configuration): Configuration {
  const packages = {
    name: 'packages',
    test: /[\\/]node_modules[\\/]/,
    type: /^javascript|^json/,
    chunks: 'all',
    enforce: true,
  } as const;
  const own = {
    name: ownPart,
    test: (module: Module) => /^(?!.*node_modules)./.test(module.nameForCondition() ?? ''),
    type: /^javascript|^json/,
    chunks: 'all',
    enforce: true,
  } as const;
  return {
    ...config,
    externals: [...[config.externals ?? []].flat(), leaveToNode],
    optimization: {
      ...config.optimization,
      runtimeChunk: { name: 'runtime' },
      splitChunks: { cacheGroups: { packages, own, default: false, defaultVendors: false } },
    },
    plugins: [...(config.plugins ?? []), exposeModuleCache],
  };
}

/** Only for the project's own imports: a package may have another version of one beside it. */
async function leaveToNode({
  request = '',
  context = '',
}: ExternalItemFunctionData): Promise<boolean | undefined> {
  return LEFT_TO_NODE.includes(request) && !context.includes('node_modules') ? true : undefined;
}

/** By its name alone, so that a module stays in its file when others come and go. */
function ownPart(module: Module): string {
  const codes = Buffer.from(path.basename(module.nameForCondition()!));
  return `own-${codes.reduce((sum, code) => sum + code, 0) % OWN_PARTS}`;
}

function exposeModuleCache(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('reloadable', (compilation) => {
    compilation.hooks.additionalTreeRuntimeRequirements.tap('reloadable', (_chunk, needs) => {
      needs.add(webpack.RuntimeGlobals.moduleCache);
    });
  });
}
