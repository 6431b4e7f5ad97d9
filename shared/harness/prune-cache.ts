import { mkdirSync, readdirSync, statSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { remove } from '../workspace/remove.mjs';

/** Marks one folder of a cache as used, and removes those that have gone unused longest. */
export function pruneCache(cacheDir: string, inUse: string, toKeep: number): void {
  const own = path.join(cacheDir, inUse);
  mkdirSync(own, { recursive: true });
  utimesSync(own, new Date(), new Date());

  const lastUsed = (dir: string): number => statSync(dir, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const caches = readdirSync(cacheDir).map((name) => path.join(cacheDir, name));
  for (const dir of caches.sort((a, b) => lastUsed(b) - lastUsed(a)).slice(toKeep)) {
    try {
      remove(dir);
    } catch {
      // Another build has it open. A later one will remove it.
    }
  }
}
