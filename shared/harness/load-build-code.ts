import Module, { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { register as registerCommonJs } from 'tsx/cjs/api';
import type { Compiler, Configuration } from 'webpack';
import type { Project } from './project';
import { readSourceFiles } from './source-files';

type MakeConfigs = (options: object) => Configuration[];
type ConfigModule = { default: MakeConfigs };

/** Node's hooks for CommonJS, which tsx replaces. */
interface CommonJsHooks {
  _resolveFilename: (request: string, parent?: Module, ...rest: unknown[]) => string;
  _extensions: Record<string, (module: Module, file: string) => void>;
}

/**
 * Loads a stack's webpack configuration through tsx. Its hooks for ES modules take a thread and half
 * a second, so they are used only for code that cannot be required, as with a top-level `await`.
 */
export async function loadConfig(project: Project): Promise<MakeConfigs> {
  const { config } = project;
  registerForOwnCode();
  if (!importsOwnCodeLater(project)) {
    try {
      const makeConfigs = (createRequire(import.meta.url)(config) as ConfigModule).default;
      return (options) =>
        makeConfigs(options).map((each) => ({
          ...each,
          plugins: [...(each.plugins ?? []), requireOwnLoaders],
        }));
    } catch {
      // If the code is really at fault, it fails below too.
    }
  }
  (await import('tsx/esm/api')).register();
  return ((await import(pathToFileURL(config).href)) as ConfigModule).default;
}

/** webpack would import them, because the project's package.json says that it has ES modules. */
function requireOwnLoaders(compiler: Compiler): void {
  compiler.hooks.compilation.tap('require-loaders', (compilation) => {
    const { beforeLoaders } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    beforeLoaders.tap('require-loaders', (loaders) => {
      for (const each of loaders) if (/\.tsx?$/.test(each.loader)) each.type = 'commonjs';
    });
  });
}

function importsOwnCodeLater({ buildDirs, aliases }: Project): boolean {
  const code = buildDirs.flatMap(readSourceFiles).map(([, bytes]) => String(bytes));
  const requests = [...code.join('\n').matchAll(/\bimport\(\s*['"]([^'"/]+)\//g)];
  return requests.some(([, start = '']) => start.startsWith('.') || start in aliases);
}

/** tsx would also look through each of webpack's many files. What packages do is left to Node. */
function registerForOwnCode(): void {
  const hooks = Module as unknown as CommonJsHooks;
  const plain = { resolve: hooks._resolveFilename, load: hooks._extensions['.js']! };
  registerCommonJs();
  const withTsx = { resolve: hooks._resolveFilename, load: hooks._extensions['.js']! };

  const isPackage = (file = ''): boolean => /node_modules[\\/](?!\.cache)/.test(file);
  hooks._resolveFilename = (request, parent, ...rest) => {
    const isPlain = isPackage(parent?.filename) && !/\.[cm]?tsx?$/.test(request);
    return (isPlain ? plain : withTsx).resolve.call(Module, request, parent, ...rest);
  };
  hooks._extensions['.js'] = (module, file) => {
    const isPlain = isPackage(file) && isPackage(module.parent?.filename);
    (isPlain ? plain : withTsx).load(module, file);
  };
}
