import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { isExerciseCode, readFiles } from './files.mjs';
import { deriveStarters, holdsAnswer } from './starters.mjs';
import { hashOf, jsonOf, textOf } from './text.mjs';

/** npm never packs a package's own lockfile, so the package carries this copy. A test compares them. */
export const LOCKFILE_COPY = 'tools/install/scaffold/lockfile.json';

/**
 * A fresh workshop, in memory.
 * @typedef {object} Release
 * @property {string} root Where it was read from.
 * @property {string} version
 * @property {string} id A hash of all its files.
 * @property {import('./files.mjs').Files} files
 * @property {Map<string, string>} hashes
 * @property {Set<string>} executables
 *
 * @typedef {{ version: string, files: string[], bin: Record<string, string>, scripts: Record<string, string>, dependencies: object, devDependencies: object }} Manifest
 */

/**
 * The files that package.json lists, and the two that npm takes away.
 * @param {string} root A clone, a copy, or the package as npm unpacks it.
 * @returns {Release}
 */
export function readRelease(root) {
  const read = (/** @type {string} */ file) => readFileSync(path.join(root, file));
  /** @type {Partial<Manifest>} */
  const { version = '0.0.0', files: names = [] } = jsonOf(read('package.json'));
  const files = readFiles(root, ['package.json', ...names]);
  const executables = new Set(
    [...files].flatMap(([file, bytes]) =>
      // Windows has no such mode, and some drives give it to every file.
      bytes.toString('latin1', 0, 2) === '#!' &&
      (process.platform === 'win32' || statSync(path.join(root, file)).mode & 0o100)
        ? file
        : [],
    ),
  );
  // npm renames this one as it unpacks.
  if (!files.has('.gitignore')) files.set('.gitignore', read('.npmignore'));
  files.set('package-lock.json', read(LOCKFILE_COPY));
  takeOutAnswers(root, files);

  const hashes = new Map([...files].map(([file, bytes]) => [file, hashOf(bytes)]));
  return { root, version, id: hashOf([...hashes].sort().join()), files, hashes, executables };
}

/**
 * An instructor may hand out the folder that they teach from. Their answers must not reach a learner.
 * @param {string} root
 * @param {import('./files.mjs').Files} files
 * @returns {void}
 */
function takeOutAnswers(root, files) {
  const starters = deriveStarters(files);
  const isWorkedIn = ['progress.json', 'backups'].some((name) =>
    existsSync(path.join(root, '.workshop', name)),
  );
  if (isWorkedIn) for (const file of files.keys()) if (isExerciseCode(file)) files.delete(file);

  for (const [file, starter] of starters) {
    const isAnswered = holdsAnswer(textOf(files.get(file)) ?? '');
    if (isWorkedIn || isAnswered) files.set(file, Buffer.from(starter));
  }
}
