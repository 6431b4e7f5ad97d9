// `node run.mjs FILE ARGUMENTS` runs one of our own TypeScript programs, as `node --import tsx` would.
// tsx takes half a second and 35 MB for each process, and a command starts up to three of them.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import './keep-bytecode.mjs';
import { precompiled } from './precompile.mjs';

process.argv.splice(1, 1);
const program = (process.argv[1] = path.resolve(process.argv[1] ?? ''));

// If it cannot be precompiled, tsx either manages or gives the better error.
const compiled = await precompiled(program).catch(() => undefined);
if (!compiled) {
  (await import('tsx/cjs/api')).register();
  (await import('tsx/esm/api')).register();
}
await import(pathToFileURL(compiled ?? program).href);
