import { createHash } from 'node:crypto';
import path from 'node:path';
import webpack, { type Compilation, type Compiler } from 'webpack';
import type { Manifest } from '../manifest';
import { locateModules, referenceId } from './module-ids';

interface ManifestPlugins {
  serverPlugin: (compiler: Compiler) => void;
  clientModulesEntry: () => string;
  browserPlugin: (compiler: Compiler) => void;
}

/** The server build finds the client modules; the browser build bundles them and says where. */
export function createManifestPlugins(): ManifestPlugins {
  let clientModules: { file: string; id: string; ssrId: string | number }[] = [];
  let styles: string[] = [];

  function findClientModules(compilation: Compilation, files: string[]): void {
    // A broken build has seen only part of the app. The browser should keep what it has.
    if (compilation.errors.length > 0 && clientModules.length > 0) return;
    const ssr = locateModules(compilation, 'ssr');
    styles = entryFiles(compilation, '.css');
    clientModules = files.flatMap((file) => {
      const id = referenceId(compilation.compiler.context, file);
      return ssr.has(file) ? [{ file, id, ssrId: ssr.get(file)!.id }] : [];
    });
  }

  function writeManifest(compilation: Compilation): void {
    const browser = locateModules(compilation, null);
    const scripts = entryFiles(compilation, '.js');
    const manifest: Manifest = { scripts, styles, clientModules: {}, ssrModules: {} };
    for (const { file, id, ssrId } of clientModules) {
      const location = browser.get(file);
      if (!location) continue;
      const chunks = (compilation.namedChunkGroups.get(chunkName(id))?.chunks ?? []).flatMap(
        (chunk) => [chunk.id!, ...[...chunk.files].slice(0, 1)],
      );
      manifest.clientModules[id] = { ...location, chunks };
      manifest.ssrModules[location.id] = { '*': { id: ssrId, chunks: [] } };
    }
    compilation.emitAsset(
      'server/manifest.json',
      new webpack.sources.RawSource(JSON.stringify(manifest, null, 2)),
    );
  }

  return {
    serverPlugin: (compiler) =>
      compiler.hooks.thisCompilation.tap('manifest', (compilation) => {
        let files: string[] = [];
        compilation.hooks.finishModules.tap('manifest', (modules) => {
          const found = [...modules].filter((module) => module.buildInfo?.isClientModule);
          files = found.map((module) => module.nameForCondition()!).sort();
        });
        compilation.hooks.afterProcessAssets.tap('manifest', () =>
          findClientModules(compilation, files),
        );
      }),

    // An import() that never runs still gives each client module a chunk of its own.
    clientModulesEntry() {
      const imports = clientModules.map(
        ({ file, id }) =>
          `() => import(/* webpackChunkName: "${chunkName(id)}" */ ${JSON.stringify(file)});`,
      );
      return `data:text/javascript;base64,${Buffer.from(imports.join('')).toString('base64')}`;
    },

    browserPlugin: (compiler) =>
      compiler.hooks.thisCompilation.tap('manifest', (compilation) => {
        compilation.hooks.afterProcessAssets.tap('manifest', () => writeManifest(compilation));
      }),
  };
}

function chunkName(id: string): string {
  const hash = createHash('sha256').update(id).digest('hex').slice(0, 6);
  return `${path.posix.parse(id).name.replace(/\W/g, '-')}-${hash}`;
}

function entryFiles(compilation: Compilation, extension: string): string[] {
  const files = compilation.entrypoints.get('main')?.getFiles() ?? [];
  return files
    .filter((file) => file.endsWith(extension) && !file.includes('.hot-update.'))
    .map((file) => `/${file}`);
}
