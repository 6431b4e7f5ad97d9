// A script that loads the packages that it is given, and prints why if one does not load.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/**
 * A package that tries several binaries keeps the system's own words in `cause`.
 * @param {unknown} error
 * @returns {string[]}
 */
function messagesOf(error) {
  if (Array.isArray(error)) return error.flatMap(messagesOf);
  return error instanceof Error ? [error.message, ...messagesOf(error.cause)] : [];
}

try {
  for (const name of process.argv.slice(2)) {
    const loaded = require(name);
    // esbuild, which tsx compiles with, looks for its program only when it is first used.
    if (name === 'esbuild') loaded.transformSync('');
  }
} catch (error) {
  console.error(messagesOf(error).join('\n'));
  process.exitCode = 1;
}
