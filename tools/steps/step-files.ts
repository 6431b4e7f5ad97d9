import { readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '@shared/harness/encodings';
import { readSourceFiles } from '@shared/harness/source-files';

/** File contents by path from the step's folder, with forward slashes. */
export type Files = Map<string, string>;

/** The source files in a step's `app/` and `stack/`, as they are on disk. */
export function readStepBytes(dir: string): [file: string, bytes: Buffer][] {
  return ['app', 'stack']
    .flatMap((folder) => readSourceFiles(path.join(dir, folder)))
    .map(([file, bytes]) => [path.relative(dir, file).replaceAll(path.sep, '/'), bytes]);
}

export function readStepFiles(dir: string): Files {
  return new Map(readStepBytes(dir).map(([file, bytes]) => [file, normalize(decodeText(bytes))]));
}

export function readText(file: string): string {
  return normalize(decodeText(readFileSync(file)));
}

/** The same text whether or not git or an editor has added a BOM or CRLF. */
export function normalize(text: string): string {
  return text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
}

export function differingFiles(a: Files, b: Files): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((file) => a.get(file) !== b.get(file));
}
