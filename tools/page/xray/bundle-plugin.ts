import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Compilation, Compiler, Module } from 'webpack';

export interface BundledModule {
  /** A file of the project, or a whole package. */
  name: string;
  gzippedBytes: number;
  /** The shortest way that it got here, from an entry or a client reference down. */
  chain: string[];
}

/** The modules in each script, by its URL. */
export type BundleReport = Record<string, BundledModule[]>;

export const REPORT_FILE = 'xray-bundle.json';

const sizes = new WeakMap<object, number>();

export default function bundlePlugin(compiler: Compiler): void {
  compiler.hooks.afterEmit.tap('xray', (compilation) => {
    const chains = importChains(compilation);
    const report: BundleReport = {};
    for (const chunk of compilation.chunks) {
      const byName = new Map<string, BundledModule>();
      for (const module of compilation.chunkGraph.getChunkModules(chunk)) {
        const chain = chains.get(module);
        if (!chain) continue;
        const known = byName.get(chain.at(-1)!) ?? { name: chain.at(-1)!, gzippedBytes: 0, chain };
        byName.set(known.name, {
          ...known,
          gzippedBytes: known.gzippedBytes + gzippedSize(module),
          chain: chain.length < known.chain.length ? chain : known.chain,
        });
      }
      for (const file of chunk.files) report[`/${file}`] = [...byName.values()];
    }
    writeFileSync(path.join(compiler.outputPath, REPORT_FILE), JSON.stringify(report));
  });
}

/** Walks the imports from the app's own entries, which leaves out all that only `dev` has added. */
function importChains({ entries, moduleGraph, compiler }: Compilation): Map<Module, string[]> {
  function nameOf(module: Module): string {
    const file = module.nameForCondition();
    if (!file || file.startsWith('data:')) return 'a client reference';
    const relative = path.relative(compiler.context, file).replaceAll(path.sep, '/');
    return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(relative)?.[1] ?? relative;
  }

  const roots =
    entries
      .get('main')
      ?.dependencies.flatMap((dependency) => moduleGraph.getModule(dependency) ?? []) ?? [];
  const chains = new Map(roots.map((root) => [root, [nameOf(root)]]));
  for (const [module, chain] of chains) {
    for (const { module: next } of moduleGraph.getOutgoingConnections(module)) {
      if (!next?.nameForCondition() || chains.has(next) || nameOf(next).includes('react-refresh'))
        continue;
      chains.set(next, nameOf(next) === chain.at(-1) ? chain : [...chain, nameOf(next)]);
    }
  }
  for (const root of roots) if (nameOf(root) === 'a client reference') chains.delete(root);
  return chains;
}

function gzippedSize(module: Module): number {
  const source = module.originalSource();
  if (!source) return 0;
  if (!sizes.has(source)) sizes.set(source, gzipSync(source.buffer()).length);
  return sizes.get(source)!;
}
