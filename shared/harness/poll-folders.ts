import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';

/**
 * Calls `onChange` with the source files that were saved, added or removed. For a few small folders
 * polling is cheap, and it works on every file system. Returns a function that stops it.
 */
export function pollFolders(
  folders: string[],
  everyMs: number,
  onChange: (files: string[]) => void,
): () => void {
  let before = stamps(folders);
  const timer = setInterval(() => {
    const now = stamps(folders);
    const changed = [...new Set([...before.keys(), ...now.keys()])].filter(
      (file) => before.get(file) !== now.get(file),
    );
    before = now;
    if (changed.length > 0) onChange(changed);
  }, everyMs);
  return () => clearInterval(timer);
}

function stamps(folders: string[]): Map<string, string> {
  return new Map(
    folders.flatMap(sourceFiles).map((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return [file, `${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size}`];
    }),
  );
}

function sourceFiles(folder: string): string[] {
  try {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return files
      .filter((file) => /^[^.].*\.([jt]sx?|css)$/.test(path.basename(file)))
      .map((file) => path.join(folder, file));
  } catch {
    return []; // It is not there, or not at this moment.
  }
}
