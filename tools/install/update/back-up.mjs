import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { isExerciseCode, readFiles, splitStepPath } from './files.mjs';
import { writeWhole } from './write-file.mjs';

/** The format that `exercise-NN:restore` reads. */
const BACKUP_VERSION = 1;

/** @returns {string} A new folder, from the workshop's root, for all that one update replaces. */
export function nameReplacedFolder() {
  return `.workshop/replaced/${new Date().toISOString().replaceAll(':', '-')}`;
}

/**
 * Copies files that are about to be replaced or removed, whoever wrote them.
 * @param {string} folder
 * @param {import('./files.mjs').Files} files
 * @returns {void}
 */
export function keepReplaced(folder, files) {
  for (const [file, bytes] of files) writeWhole(path.join(folder, file), bytes);
}

/**
 * Backs up each begun step that is about to change, as `solve` and `reset` do.
 * @param {string} dir
 * @param {string[]} changed
 * @param {Set<string>} begun
 * @returns {Map<string, number>} The backup's number, by the step's.
 */
export function backUpSteps(dir, changed, begun) {
  /** @type {Map<string, number>} */
  const backups = new Map();
  for (const name of new Set(
    changed.filter(isExerciseCode).map((file) => splitStepPath(file).name),
  )) {
    const step = name.slice(0, 2);
    const files = readFiles(path.join(dir, 'exercises', name), ['app', 'stack'], () => false);
    if (!begun.has(step) || files.size === 0) continue;

    const folder = path.join(dir, '.workshop', 'backups', step);
    const taken = existsSync(folder)
      ? readdirSync(folder).filter((each) => /^\d+$/.test(each))
      : [];
    const number = Math.max(0, ...taken.map(Number)) + 1;
    const backup = path.join(folder, String(number));
    mkdirSync(folder, { recursive: true });
    mkdirSync(backup); // Throws if another command has just taken this number.

    for (const [file, bytes] of files) writeWhole(path.join(backup, file), bytes);
    // Last, so that a backup that was cut short is never offered.
    const about = { version: BACKUP_VERSION, time: new Date().toISOString(), before: 'update' };
    writeWhole(path.join(backup, 'backup.json'), JSON.stringify(about));
    backups.set(step, number);
  }
  return backups;
}
