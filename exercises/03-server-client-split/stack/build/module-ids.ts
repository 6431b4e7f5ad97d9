import path from 'node:path';
import type { Compilation, LoaderContext } from 'webpack';

/** The name of a module in references and manifests. It is the same on every machine. */
export function referenceId(root: string, file: string): string {
  return path.relative(root, file).split(path.sep).join('/');
}

/** Code that runs nothing, but makes webpack build the loader's module in another layer too. */
export function alsoBuildIn(layer: 'rsc' | 'ssr', loader: LoaderContext<unknown>): string {
  const self = JSON.stringify(`./${path.basename(loader.resourcePath)}`);
  return `\n;() => import(${self}, { with: { layer: '${layer}' } });`;
}

/** From each file in a layer of the finished bundle to its webpack id. */
export function locateModules(
  compilation: Compilation,
  layer: string | null,
): Map<string, { id: string | number; async: boolean }> {
  const located = new Map();
  for (const module of compilation.modules) {
    const id = compilation.chunkGraph.getModuleId(module);
    if (id === null || module.layer !== layer) continue;
    located.set(module.nameForCondition(), { id, async: compilation.moduleGraph.isAsync(module) });
  }
  return located;
}
