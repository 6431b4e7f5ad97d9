import { readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeText, unreadableEncoding } from '@shared/harness/encodings';
import { isDuplicate } from '@shared/harness/litter.mjs';
import { isSourceFile, listFiles, readFiles } from '@shared/harness/source-files';
import { ROOT } from '@shared/workspace/steps';

/** File contents by path from the step's folder, with forward slashes. */
export type Files = Map<string, string>;

/** The source files in a step's `app/` and `stack/`, as they are on disk. */
export function readStepBytes(dir: string): [file: string, bytes: Buffer][] {
  const files = readFrom(dir, listStepFiles(dir).filter(isSourceFile));
  // A duplicate in an exercise is the learner's own. In a solution it would pass for an answer.
  const isSolution = path.dirname(dir) === path.join(ROOT, 'solutions');
  return isSolution ? files.filter(([file]) => !isDuplicate(file)) : files;
}

/** The other files there, such as data and images. */
export function readOtherFiles(dir: string): [file: string, bytes: Buffer][] {
  return readFrom(
    dir,
    listStepFiles(dir).filter((file) => !isSourceFile(file)),
  );
}

/** Every file in a folder, inside `app/` and `stack/` or not. */
export function readWholeFolder(dir: string): [file: string, bytes: Buffer][] {
  return readFrom(dir, listFiles(dir));
}

function listStepFiles(dir: string): string[] {
  return ['app', 'stack'].flatMap((folder) => listFiles(path.join(dir, folder)));
}

function readFrom(dir: string, files: string[]): [file: string, bytes: Buffer][] {
  return readFiles(files).map(([file, bytes]) => [
    path.relative(dir, file).replaceAll(path.sep, '/'),
    bytes,
  ]);
}

export function readStepFiles(dir: string): Files {
  return new Map(readStepBytes(dir).map(([file, bytes]) => [file, textOf(bytes)]));
}

export function readText(file: string): string {
  return textOf(readFileSync(file));
}

/** The same text in UTF-8 and in UTF-16, and with either line ending. */
export function textOf(bytes: Buffer): string {
  return normalize(decodeText(bytes));
}

/** Whether `textOf` would spoil these bytes, as it would those of an image. */
export function isBinary(bytes: Buffer): boolean {
  return unreadableEncoding(bytes) !== undefined || decodeText(bytes).includes('\0');
}

/** The same text whether or not git or an editor has added a BOM or CRLF. */
export function normalize(text: string): string {
  return text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
}

export function differingFiles(a: Files, b: Files): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((file) => a.get(file) !== b.get(file));
}
