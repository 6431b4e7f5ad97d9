import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { remove } from '../../workspace/remove.mjs';

/**
 * Writes a file of a cache that other processes may be reading or writing at this moment.
 * @param {string} file
 * @param {string | Uint8Array} content
 * @returns {boolean} False if that was not possible, which costs only time.
 */
export function writeWhole(file, content) {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(draft, content);
  } catch {
    return false;
  }
  try {
    renameSync(draft, file);
    return true;
  } catch {
    remove(draft);
    return false;
  }
}
