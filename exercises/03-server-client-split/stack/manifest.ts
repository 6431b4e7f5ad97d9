import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { ModuleMap } from 'react-server-dom-webpack/server';

/** What the build knows and the running server needs. */
export interface Manifest {
  /** The URLs that every page loads. */
  scripts: string[];
  styles: string[];
  /** The client manifest: from a client reference's id to its place in the browser bundle. */
  clientModules: ModuleMap;
  /** From that place in the browser bundle to the same module in the server's `ssr` layer. */
  ssrModules: Record<string, ModuleMap>;
}

export function readManifest(outDir: string): Manifest {
  return JSON.parse(readFileSync(path.join(outDir, 'server', 'manifest.json'), 'utf8')) as Manifest;
}
