// Plain JavaScript, because Nx loads it too: Nx and the commands must agree on what a step is.
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

/**
 * The folders in `solutions/` that are named like a step, whatever they hold.
 * @param {string} root
 * @returns {string[]}
 */
export function foldersNamedLikeSteps(root) {
  return readdirSync(path.join(root, 'solutions'))
    .filter((name) => /^\d\d-[\p{L}\d_-]+$/u.test(name))
    .sort();
}

/**
 * The names of the steps, in order, such as "03-server-client-split". A folder that litter has
 * kept alive has no `hints.md`, and so it is no step.
 * @param {string} root
 * @returns {string[]}
 */
export function stepFolders(root) {
  const names = foldersNamedLikeSteps(root).filter((name) =>
    existsSync(path.join(root, 'solutions', name, 'hints.md')),
  );
  return names.filter((name) => {
    const rivals = names.filter((other) => other.slice(0, 2) === name.slice(0, 2));
    if (rivals.length === 1) return true;
    // "02-ssr-old" is a copy of "02-ssr": it has no exercise, or else it sorts later.
    const withExercise = rivals.find((rival) => existsSync(path.join(root, 'exercises', rival)));
    return name === (withExercise ?? rivals[0]);
  });
}
