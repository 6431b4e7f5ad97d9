import { appendFileSync, mkdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import Database from 'libsql';

/** Long enough for a board that is ending to let go, and for one that is starting to listen. */
const WAIT_MS = 1000;

/**
 * Returns the function that unlocks the records, or undefined if another board has them.
 *
 * Node cannot lock a file, but SQLite can, so the lock is an open transaction on an empty database
 * beside the records. The system holds it, and drops it when the process ends in any way. The file
 * says nothing by being there, so one that is left over or copied blocks nobody.
 */
export function lockRecords(file: string): (() => void) | undefined {
  const lock = new Database(lockFileOf(file));
  try {
    lock.exec(`PRAGMA busy_timeout = ${WAIT_MS}; PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE`);
  } catch (error) {
    lock.close();
    if ((error as { code?: string }).code === 'SQLITE_BUSY') return undefined;
    throw error;
  }
  // The file stays. Were it removed, one board could lock the old file and another a new one.
  return () => lock.close();
}

/** The same for every path to the records. They have to exist for a link to them to be followed. */
function lockFileOf(file: string): string {
  mkdirSync(path.dirname(file), { recursive: true });
  appendFileSync(file, '');
  return `${realpathSync.native(file)}-lock`;
}
