import { lstatSync, readdirSync, rmdirSync, unlinkSync } from 'node:fs';
import path from 'node:path';

const WAITS_MS = [10, 30, 100, 300, 1000];

/**
 * Removes a file or a whole folder, if it is there. Of a link, it removes only the link.
 *
 * This stands in for `rmSync`, which in Node 23 and many releases of 24 on Windows crashes, or
 * removes nothing, when a path has a letter such as é.
 * @param {string} target
 * @param {number[]} [waits] How long to wait before each new try.
 * @returns {void}
 */
export function remove(target, waits = WAITS_MS) {
  try {
    removeNow(target);
  } catch (error) {
    // Windows refuses while a virus scanner or an editor has a file open for a moment.
    const { code = '' } = /** @type {NodeJS.ErrnoException} */ (error);
    const isHeld =
      process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY'].includes(code);
    if (!isHeld || waits.length === 0) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waits[0]);
    remove(target, waits.slice(1));
  }
}

/**
 * @param {string} target
 * @returns {void}
 */
function removeNow(target) {
  try {
    if (!lstatSync(target).isDirectory()) return unlinkSync(target);
    for (const name of readdirSync(target)) removeNow(path.join(target, name));
    rmdirSync(target);
  } catch (error) {
    // It was never there, or another process has just removed it.
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'ENOENT') throw error;
  }
}
