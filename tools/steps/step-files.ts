import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** File contents by path from the step's folder, with forward slashes. */
export type Files = Map<string, string>;

/** The files in a step's `app/` and `stack/`, without those that editors and systems leave there. */
export function listStepFiles(dir: string): string[] {
  return ['app', 'stack']
    .filter((folder) => existsSync(path.join(dir, folder)))
    .flatMap((folder) =>
      readdirSync(path.join(dir, folder), { recursive: true, withFileTypes: true }),
    )
    .filter((entry) => entry.isFile() && /^[^.].*\.([jt]sx?|css)$/.test(entry.name))
    .map((entry) =>
      path.relative(dir, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'),
    )
    .sort();
}

export function readStepFiles(dir: string): Files {
  return new Map(listStepFiles(dir).map((file) => [file, readText(path.join(dir, file))]));
}

export function readText(file: string): string {
  return normalize(readFileSync(file, 'utf8'));
}

/** The same text whether or not git or an editor has added a BOM or CRLF. */
export function normalize(text: string): string {
  return text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
}

export function differingFiles(a: Files, b: Files): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((file) => a.get(file) !== b.get(file));
}
