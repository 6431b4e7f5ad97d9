import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../setup/spawn.mjs';
import { History } from '../update/history.mjs';
import { writeRecord } from '../update/record.mjs';
import { readRelease } from '../update/release.mjs';
import { keepLessons } from '../../steps/kept-lessons.mjs';

export { LOCKFILE_COPY } from '../update/release.mjs';

/**
 * Writes a fresh workshop, and the record that a later update reads.
 * @param {string} target
 * @param {string} [root] The package to write it from.
 * @returns {void}
 */
export function writeWorkshop(target, root = ROOT) {
  const release = readRelease(root);
  // File by file: on Windows, some versions of Node copy no folder that has an accent in its path.
  for (const [file, bytes] of release.files) {
    const place = path.join(target, file);
    mkdirSync(path.dirname(place), { recursive: true });
    writeFileSync(place, bytes, { mode: release.executables.has(file) ? 0o777 : 0o666 });
  }
  writeRecord(target, new History(), release, { isFinished: true });
  keepLessons(target);
}
