import { cpSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../setup/spawn.mjs';

/** npm never packs a package's own lockfile, so the package carries this copy. A test compares them. */
export const LOCKFILE_COPY = 'tools/scaffold/lockfile.json';

/**
 * Copies this package's files, and puts back the two that npm takes away.
 * @param {string} target
 * @returns {void}
 */
export function writeWorkshop(target) {
  /** @type {{ files: string[] }} */
  const { files } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  /** @type {(from: string, to?: string) => void} */
  const copy = (from, to = from) =>
    cpSync(path.join(ROOT, from), path.join(target, to), { recursive: true });

  for (const name of ['package.json', ...files]) {
    // npm renames this one as it unpacks.
    const isRenamed = name === '.gitignore' && !existsSync(path.join(ROOT, name));
    copy(isRenamed ? '.npmignore' : name, name);
  }
  copy(LOCKFILE_COPY, 'package-lock.json');
}
