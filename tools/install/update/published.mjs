import { readFileSync, writeFileSync } from 'node:fs';

const FILE = new URL('./published.json', import.meta.url);
const VERSION = 1;

/**
 * Folders nest, and a file has its hashes with spaces between them.
 * @typedef {{ [name: string]: Folder | string }} Folder
 */

/**
 * The files of the releases so far, for a workshop that has no record of its own.
 * @returns {Map<string, string[]>} Each file's hashes, newest first.
 */
export function readPublished() {
  /** @type {(folder: Folder, prefix: string) => [string, string[]][]} */
  const flatten = (folder, prefix) =>
    Object.entries(folder).flatMap(([name, entry]) =>
      typeof entry === 'string'
        ? [/** @type {[string, string[]]} */ ([prefix + name, entry.split(' ')])]
        : flatten(entry, `${prefix}${name}/`),
    );
  return new Map(flatten(JSON.parse(readFileSync(FILE, 'utf8')).files, ''));
}

/**
 * @param {Map<string, string[]>} published
 * @returns {void}
 */
export function writePublished(published) {
  /** @type {Folder} */
  const files = {};
  for (const [file, hashes] of [...published].sort()) {
    const names = file.split('/');
    let folder = files;
    for (const name of names.slice(0, -1)) folder = /** @type {Folder} */ (folder[name] ??= {});
    folder[names.at(-1) ?? ''] = hashes.join(' ');
  }
  writeFileSync(FILE, `${JSON.stringify({ version: VERSION, files }, null, '\t')}\n`);
}
