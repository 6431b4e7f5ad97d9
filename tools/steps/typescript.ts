import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

let compiler: typeof TypeScript | undefined;

/** The compiler. Importing it would add most of a second to commands that never come to use it. */
export function loadTypeScript(): typeof TypeScript {
  return (compiler ??= createRequire(import.meta.url)('typescript') as typeof TypeScript);
}
