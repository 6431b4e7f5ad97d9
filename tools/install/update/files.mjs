import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** @typedef {Map<string, Buffer>} Files By path from the workshop's root, with forward slashes. */

const LITTER =
  /^(\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|\.directory|.*\.(sw[op]|orig)|.*~|\.?#.*|\..*\.tmp)$/i;
const NEVER_READ = ['node_modules', '.git', '.nx', '.workshop', '.idea', '__MACOSX'];

/**
 * @param {string} name
 * @returns {boolean} Whether a system or an editor left it there.
 */
export function isLitter(name) {
  return LITTER.test(name);
}

/**
 * The plain files at these paths and below them. Links are not followed.
 * @param {string} root
 * @param {Iterable<string>} names
 * @param {(name: string) => boolean} [isSkipped]
 * @returns {Files}
 */
export function readFiles(
  root,
  names,
  isSkipped = (name) => isLitter(name) || NEVER_READ.includes(name),
) {
  /** @type {Files} */
  const files = new Map();
  /** @param {string} file */
  function add(file) {
    const place = path.join(root, file);
    const stats = lstatSync(place, { throwIfNoEntry: false });
    if (stats?.isFile()) files.set(file, readFileSync(place));
    if (!stats?.isDirectory()) return;
    for (const name of readdirSync(place).sort()) if (!isSkipped(name)) add(`${file}/${name}`);
  }
  for (const name of names) add(name);
  return files;
}

/**
 * @param {Files} before
 * @param {Files} after
 * @returns {string[]} The files that are added, changed or removed.
 */
export function changedFiles(before, after) {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((file) => {
      const [old, next] = [before.get(file), after.get(file)];
      return !old || !next || !old.equals(next);
    })
    .sort();
}

/**
 * @param {string} file
 * @returns {boolean} Whether it is where a learner types: in an exercise's `app/` or `stack/`.
 */
export function isExerciseCode(file) {
  return /^exercises\/\d\d-[^/]+\/(app|stack)\//.test(file);
}

/**
 * @param {string} file In `exercises/` or `solutions/`.
 * @returns {{ number: string, name: string, rest: string }} Such as "02", "02-ssr" and "app/app.tsx".
 */
export function splitStepPath(file) {
  const [, name = '', ...rest] = file.split('/');
  return { number: name.slice(0, 2), name, rest: rest.join('/') };
}
