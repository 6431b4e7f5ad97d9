import { mkdirSync, mkdtempSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { remove } from '../workspace/remove.mjs';

const ABANDONED_MS = 60 * 60 * 1000;

/** A new folder in `parent`. Also clears away those of processes that were ended before they could. */
export function makeScratchIn(parent: string, prefix: string): string {
  mkdirSync(parent, { recursive: true });
  for (const name of readdirSync(parent))
    if (isAbandoned(path.join(parent, name))) removeScratch(path.join(parent, name));
  return mkdtempSync(path.join(parent, `${prefix}-${process.pid}-`));
}

/** Never fails. Windows refuses while any file there is open, and that must not cost a verdict. */
export function removeScratch(dir: string): void {
  try {
    remove(dir);
  } catch {
    // A later run will find it abandoned.
  }
}

function isAbandoned(dir: string): boolean {
  const owner = /-(\d+)-\w{6}$/.exec(dir)?.[1];
  const changed = statSync(dir, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  if (!owner || Date.now() - changed < ABANDONED_MS) return false;
  try {
    return !process.kill(Number(owner), 0); // Signal 0 only asks whether it exists.
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
