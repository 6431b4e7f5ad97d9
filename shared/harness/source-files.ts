import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

// Many editors save by replacing a file, so anything here may be gone for a moment.

/** The source files under a folder, without those that editors and systems leave there. */
export function listSourceFiles(folder: string): string[] {
  const names =
    unlessMissing(() => readdirSync(folder, { recursive: true, encoding: 'utf8' })) ?? [];
  return names
    .filter((name) => /^[^.].*\.([cm]?[jt]sx?|css)$/.test(path.basename(name)))
    .sort()
    .map((name) => path.join(folder, name));
}

export function readSourceFiles(folder: string): [file: string, bytes: Buffer][] {
  return listSourceFiles(folder).flatMap((file): [string, Buffer][] => {
    const bytes = unlessMissing(() => readFileSync(file));
    return bytes ? [[file, bytes]] : [];
  });
}

export function unlessMissing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (['ENOENT', 'EISDIR'].includes((error as NodeJS.ErrnoException).code ?? ''))
      return undefined;
    throw error;
  }
}
