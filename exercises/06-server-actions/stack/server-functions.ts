import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { ModuleMap } from 'react-server-dom-webpack/server';

export type ServerFunction = (...args: unknown[]) => Promise<unknown>;

/** The allow-list. It has no prototype, so ids such as "__proto__" and "constructor" find nothing. */
export const serverFunctions: ModuleMap = Object.create(null);

export function readServerFunctions(outDir: string): void {
  const json = readFileSync(path.join(outDir, 'server', 'server-functions.json'), 'utf8');
  Object.assign(serverFunctions, JSON.parse(json));
}

/** Imports the function with this id, which must be in the allow-list. */
export async function loadServerFunction(id: string): Promise<ServerFunction> {
  const { id: moduleId, name } = serverFunctions[id]!;
  const exports = (await __webpack_require__(moduleId)) as Record<string, ServerFunction>;
  return exports[name!]!;
}
