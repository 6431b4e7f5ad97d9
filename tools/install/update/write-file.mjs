import { existsSync, mkdirSync, renameSync, unlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const WAITS_MS = [10, 30, 100, 300, 1000];

/**
 * However the update is cut short, the file is the old one or the new one, and never half of either.
 * @param {string} file
 * @param {Buffer | string} content
 * @param {boolean} [isExecutable]
 * @returns {void}
 */
export function writeWhole(file, content, isExecutable = false) {
  // Always the same name, so that the next run takes over a draft that this one leaves.
  const draft = path.join(path.dirname(file), `.${path.basename(file)}.update.tmp`);
  mkdirSync(path.dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content, { flush: true, mode: isExecutable ? 0o777 : 0o666 });
    patiently(() => renameSync(draft, file));
  } finally {
    if (existsSync(draft)) unlinkSync(draft);
  }
}

/**
 * On Windows a change fails while a virus scanner or an editor has the file open for a moment.
 * @param {() => void} change
 * @param {number[]} [waits]
 * @returns {void}
 */
export function patiently(change, waits = WAITS_MS) {
  try {
    change();
  } catch (error) {
    const { code = '' } = /** @type {NodeJS.ErrnoException} */ (error);
    const isHeld = process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(code);
    if (!isHeld || waits.length === 0) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waits[0]);
    patiently(change, waits.slice(1));
  }
}
