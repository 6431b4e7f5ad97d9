import { lstatSync, readdirSync, renameSync, rmdirSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { keepReplaced } from './back-up.mjs';
import { changedFiles, isLitter, readFiles } from './files.mjs';
import { patiently, writeWhole } from './write-file.mjs';

/**
 * Removals come last, so that an answer which moves is always in one place or both.
 * @param {string} dir
 * @param {import('./files.mjs').Files} before
 * @param {import('./files.mjs').Files} after
 * @param {{ executables: Set<string>, backup: string }} options
 * @returns {void}
 */
export function writeChanges(dir, before, after, { executables, backup }) {
  const changed = new Set(changedFiles(before, after));
  const written = [...after].filter(([file]) => changed.has(file));
  const removed = [...changed].filter((file) => !after.has(file));
  // A file may become a folder, and on Windows and macOS `Panel.tsx` and `panel.tsx` are one file.
  const newPaths = written.map(([file]) => `${file.toLowerCase()}/`);
  const inTheWay = removed.filter((file) => {
    const old = `${file.toLowerCase()}/`;
    return newPaths.some((next) => next.startsWith(old) || old.startsWith(next));
  });
  const remove = (/** @type {string} */ file) => patiently(() => unlinkSync(path.join(dir, file)));

  for (const file of inTheWay) {
    const [twin] = written.find(([next]) => next.toLowerCase() === file.toLowerCase()) ?? [];
    if (twin && path.dirname(twin) === path.dirname(file))
      patiently(() => renameSync(path.join(dir, file), path.join(dir, twin)));
    else remove(file);
  }
  removeEmptyFolders(dir, inTheWay, backup);
  // package.json names the scripts, so it changes only when they are all there.
  written.sort(([a], [b]) => Number(a === 'package.json') - Number(b === 'package.json'));
  for (const [file, bytes] of written)
    writeWhole(path.join(dir, file), bytes, executables.has(file));
  removed.filter((file) => !inTheWay.includes(file)).forEach(remove);
}

/**
 * Removes the folders of these files, if nothing but litter is left in them.
 * @param {string} dir
 * @param {string[]} files
 * @param {string} backup The litter goes here, since an editor's may hold unsaved work.
 * @returns {void}
 */
export function removeEmptyFolders(dir, files, backup) {
  const folders = new Set(
    files.flatMap((file) =>
      file.split('/').map((_, index, names) => names.slice(0, index).join('/')),
    ),
  );
  folders.delete('');
  const isFolder = (/** @type {string} */ folder) =>
    folder.split('/').every((_, index, names) =>
      lstatSync(path.join(dir, ...names.slice(0, index + 1)), {
        throwIfNoEntry: false,
      })?.isDirectory(),
    );

  for (const folder of [...folders].sort().reverse()) {
    if (!isFolder(folder)) continue;
    const place = path.join(dir, folder);
    const entries = readdirSync(place, { withFileTypes: true });
    if (!entries.every((entry) => !entry.isDirectory() && isLitter(entry.name))) continue;
    keepReplaced(
      path.join(backup, folder),
      readFiles(
        place,
        entries.map(({ name }) => name),
      ),
    );
    for (const { name } of entries) unlinkSync(path.join(place, name));
    try {
      rmdirSync(place);
    } catch {
      // Windows refuses while a terminal is open there. The next update tries again.
    }
  }
}
