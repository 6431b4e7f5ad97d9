// Reasons not to update, which are all looked for before anything is written.
import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { uptime } from 'node:os';
import path from 'node:path';
import { changedFiles, readFiles } from './files.mjs';
import { askGit, isAncestor } from './git.mjs';
import { Refusal } from './refusal.mjs';
import { hashOf, jsonOf } from './text.mjs';

/**
 * @typedef {import('./files.mjs').Files} Files
 * @typedef {import('./history.mjs').History} History
 * @typedef {import('./release.mjs').Release} Release
 */

/**
 * @param {string} dir
 * @returns {void}
 */
export function refuseUnlessWorkshop(dir) {
  if (!existsSync(dir)) throw new Refusal(`There is no folder ${dir}.`);
  const missing = ['solutions', 'shared', 'tools', 'nx.json'].find(
    (name) => !existsSync(path.join(dir, name)),
  );
  if (missing) {
    throw new Refusal(
      `${dir} is not a workshop: it has no ${missing}. Name the folder in which you run: npm start`,
    );
  }
}

/**
 * Every server, check and update names its scratch folder after its process.
 * @param {string} dir
 * @returns {void}
 */
export function refuseIfRunning(dir) {
  const scratch = path.join(dir, '.workshop', 'tmp');
  const booted = Date.now() - uptime() * 1000;
  for (const name of existsSync(scratch) ? readdirSync(scratch) : []) {
    const pid = Number(/-(\d+)-\w{6}$/.exec(name)?.[1]);
    const folder = path.join(scratch, name);
    const changed = statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (!pid || changed < booted || !isAlive(pid)) continue;
    throw new Refusal(
      `The workshop is running, as process ${pid}. Stop its page, and any dev or check, with Ctrl-C.\nIf nothing is running, delete ${folder}`,
    );
  }
}

/**
 * @param {number} pid
 * @returns {boolean}
 */
function isAlive(pid) {
  try {
    return process.kill(pid, 0); // Signal 0 only asks whether it exists.
  } catch {
    return false;
  }
}

/**
 * An older release may not be able to read what a newer one has stored.
 * @param {string} dir
 * @param {Files} files
 * @param {Release} release
 * @param {{ history: History, base?: string, commit?: string }} past `commit` is the release's own.
 * @returns {void}
 */
export function refuseIfOlder(dir, files, release, { history, base, commit }) {
  /** @type {Partial<import('./release.mjs').Manifest>} */
  const { version = '0.0.0' } = jsonOf(files.get('package.json'));
  const numbersOf = (/** @type {string} */ text) => String(text).split('-')[0] ?? '';
  const hasLowerVersion =
    numbersOf(release.version).localeCompare(numbersOf(version), 'en', { numeric: true }) < 0;
  // The commits since may be the learner's own, pushed to a fork.
  const isEarlierCommit =
    base &&
    commit &&
    isAncestor(dir, commit, base) &&
    askGit(dir, [
      'diff',
      '--name-only',
      '--diff-filter=DM',
      commit,
      base,
      '--',
      'tools',
      'shared',
      'solutions',
      'docs',
    ]);

  if (hasLowerVersion || wasHereBefore(files, release, history) || isEarlierCommit) {
    throw new Refusal(
      `That release is older than the one in ${dir}, and an update cannot go back. To have it anyway, write it into a new folder.`,
    );
  }
}

/**
 * @param {Files} files
 * @param {Release} release
 * @param {History} history
 * @returns {boolean} Whether it has nothing new, and would undo what a later update wrote.
 */
function wasHereBefore(files, release, { releases, known, installed }) {
  if (releases.length === 0 || releases.at(-1) === release.id) return false;
  const hashes = [...release.hashes];
  const undoes = hashes.some(
    ([file, hash]) =>
      installed.get(file) !== hash && installed.get(file) === hashOf(files.get(file) ?? ''),
  );
  const hasNothingNew = hashes.every(([file, hash]) => known.get(file)?.includes(hash));
  return releases.includes(release.id) || (undoes && hasNothingNew);
}

/**
 * @param {string} dir
 * @param {Files} before
 * @param {Files} after
 * @returns {void}
 */
export function refuseIfInTheWay(dir, before, after) {
  /** @type {(file: string, what: string) => never} */
  const refuse = (file, what) => {
    throw new Refusal(`${file} ${what}. Move it away, and try again.`);
  };
  const staying = new Map(
    [...after.keys()].filter((file) => before.has(file)).map((file) => [file.toLowerCase(), file]),
  );

  for (const file of changedFiles(before, after).filter((each) => after.has(each))) {
    const twin = before.has(file) ? undefined : staying.get(file.toLowerCase());
    if (twin) refuse(twin, `and the new ${file} would be one file on Windows and macOS`);

    const names = file.split('/');
    for (const index of names.keys()) {
      const part = names.slice(0, index + 1).join('/');
      const stats = lstatSync(path.join(dir, part), { throwIfNoEntry: false });
      if (!stats) break;
      if (stats.isSymbolicLink())
        refuse(part, 'is a link, which cannot be backed up and may lead out of the workshop');
      if (stats.isDirectory() === (part !== file)) continue;
      const isLeaving = (/** @type {string} */ each) => before.has(each) && !after.has(each);
      if (![...readFiles(dir, [part]).keys()].every(isLeaving))
        refuse(part, `is in the way of the new ${file}`);
      break;
    }
  }
}
