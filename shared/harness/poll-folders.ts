import { statSync } from 'node:fs';
import { listSourceFiles } from './source-files';

/**
 * Calls `onChange` when a source file is saved, added or removed. For a few small folders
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
    .flatMap(listSourceFiles)
    .map((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return `${file} ${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size}`;
    })
    .join();
}
