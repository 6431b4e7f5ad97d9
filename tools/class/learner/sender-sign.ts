// A process that is sending the outbox keeps a file fresh, so that no second one is started.
import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { remove } from '@shared/workspace/remove.mjs';
import { CLASS_DIR } from './membership';

const FILE = path.join(CLASS_DIR, 'sender');
const FRESH_MS = 2000;

export function showSenderSign(): void {
  try {
    writeFileSync(FILE, String(process.pid));
  } catch {
    // Then a second sender may start, which does no harm.
  }
}

export function removeSenderSign(): void {
  remove(FILE);
}

export function isSomeoneSending(): boolean {
  const shown = statSync(FILE, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Math.abs(Date.now() - shown) < FRESH_MS;
}
