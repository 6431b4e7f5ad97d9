import { copyFileSync, lstatSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';

/**
 * Copies a file or a whole folder, over whatever is there, and makes the folders above it. A link is
 * copied as what it leads to, since making one needs a privilege on Windows.
 *
 * This stands in for `cpSync`, which in many releases of Node 22 and 24 on Windows crashes, or copies
 * nothing, when a path has a letter such as é.
 * @param {string} from
 * @param {string} to
 * @returns {void}
 */
export function copy(from, to) {
  const way = path.relative(from, to);
  const isInside = way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
  if (isInside) throw new Error(`${from} cannot be copied into itself.`);

  if (!statSync(from).isDirectory()) {
    mkdirSync(path.dirname(to), { recursive: true });
    copyFileSync(from, to);
    return;
  }
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) {
    const entry = path.join(from, name);
    if (!leadsNowhere(entry)) copy(entry, path.join(to, name));
  }
}

/**
 * Emacs leaves such a link beside each file that has unsaved changes.
 * @param {string} entry
 * @returns {boolean}
 */
function leadsNowhere(entry) {
  return lstatSync(entry).isSymbolicLink() && !statSync(entry, { throwIfNoEntry: false });
}
