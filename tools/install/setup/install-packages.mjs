import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { findNpm } from './find-npm.mjs';
import { ROOT, runNode } from './spawn.mjs';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/** @returns {Promise<void>} */
export async function installPackages() {
  if (isInstalled()) return;
  const npm = findNpm();

  console.log('Installing packages. This happens once, and takes a minute or two…');
  const flags = [
    '--include=dev',
    '--ignore-scripts', // No package needs its own: the native ones come ready built.
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    '--fetch-retries=5',
    '--progress',
  ];
  if ((await runNode([npm, 'ci', ...flags])) !== 0) {
    throw new Error(
      'The install failed, and npm says why above. If the network dropped, run the same command again: what was downloaded is kept.',
    );
  }
}

/**
 * npm writes node_modules/.package-lock.json last, so an install that was cut short has none.
 * @returns {boolean}
 */
export function isInstalled() {
  const installed = readPackages('node_modules/.package-lock.json');
  return Object.entries(readPackages('package-lock.json')).every(
    ([folder, { version, optional }]) =>
      folder === '' ||
      optional ||
      (installed[folder]?.version === version && existsSync(path.join(ROOT, folder))),
  );
}

/**
 * @param {string} lockfile
 * @returns {Packages}
 */
function readPackages(lockfile) {
  const file = path.join(ROOT, lockfile);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}
