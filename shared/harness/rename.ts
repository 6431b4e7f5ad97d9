import { renameSync } from 'node:fs';

const WAITS_MS = [10, 30, 100, 300, 1000];

/** On Windows a rename fails while a virus scanner or an editor has either file open for a moment. */
export function rename(from: string, to: string, waits = WAITS_MS): void {
  try {
    renameSync(from, to);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const isHeld = process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(code);
    if (!isHeld || waits.length === 0) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waits[0]);
    rename(from, to, waits.slice(1));
  }
}
