import { statSync } from 'node:fs';
import { listFiles, unlessMissing } from './source-files';

/**
 * Calls `onChange` when a file of any type is saved, added or removed. For a few small folders
 * polling is cheap, and it works on every file system. Returns a function that stops it.
 */
export function pollFolders(folders: string[], everyMs: number, onChange: () => void): () => void {
  let before = stamps(folders);
  const timer = setInterval(() => {
    const now = stamps(folders);
    if (now === before) return;
    before = now;
    onChange();
  }, everyMs);
  return () => clearInterval(timer);
}

function stamps(folders: string[]): string {
  return folders
    .flatMap(listFiles)
    .map((file) => {
      const stats = unlessMissing(() => statSync(file));
      return `${file} ${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size}`;
    })
    .join();
}
