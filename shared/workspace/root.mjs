import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The workshop's folder, spelled as it was when this process was started. */
export const ROOT_AS_GIVEN = fileURLToPath(new URL('../..', import.meta.url)).replace(/[\\/]$/, '');

/** The workshop's folder. */
export const ROOT = realSpelling(ROOT_AS_GIVEN);

/**
 * One folder has many names on Windows: `c:\work`, `C:\Work`, or a drive made by `subst`. Node keeps
 * the one that was typed and Vite asks the system, so between them they load a module twice.
 * @param {string} folder
 * @returns {string} The name that Vite uses.
 */
export function realSpelling(folder) {
  const asTyped = folder.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  try {
    const real = realpathSync.native(folder);
    // A network drive keeps its letter, because cmd.exe cannot work in a \\server\share folder.
    return real.startsWith('\\\\') ? asTyped : real;
  } catch {
    return asTyped; // The folder is not there yet, or is on a RAM disk, which cannot answer.
  }
}
