import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { isLitter, isSystemLitter } from './litter.mjs';

// Many editors save by replacing a file, so anything here may be gone for a moment.

/** The files under a folder, of any type, without those that editors and systems leave there. */
export function listFiles(folder: string): string[] {
  return filesUnder(folder, []).sort();
}

function filesUnder(folder: string, parents: string[]): string[] {
  const real = unlessMissing(() => realpathSync(folder));
  // A link may lead back to a folder above it.
  if (real === undefined || parents.includes(real)) return [];

  const names = unlessMissing(() => readdirSync(folder)) ?? [];
  return names.flatMap((name) => {
    if (isSystemLitter(name)) return [];
    const file = path.join(folder, name);
    const stats = unlessMissing(() => statSync(file));
    if (stats?.isDirectory()) return filesUnder(file, [...parents, real]);
    return stats?.isFile() && !isLitter(name) ? [file] : [];
  });
}

export function isSourceFile(file: string): boolean {
  return /^[^.].*\.([cm]?[jt]sx?|css)$/.test(path.basename(file));
}

export function listSourceFiles(folder: string): string[] {
  return listFiles(folder).filter(isSourceFile);
}

export function readFiles(files: string[]): [file: string, bytes: Buffer][] {
  return files.flatMap((file): [string, Buffer][] => {
    const bytes = unlessMissing(() => readFileSync(file));
    return bytes ? [[file, bytes]] : [];
  });
}

export function readSourceFiles(folder: string): [file: string, bytes: Buffer][] {
  return readFiles(listSourceFiles(folder));
}

export function unlessMissing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (['ENOENT', 'EISDIR', 'ENOTDIR', 'ELOOP'].includes(code)) return undefined;
    throw error;
  }
}
