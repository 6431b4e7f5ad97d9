import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

const FETCH_LIMIT_MS = 120_000;

/**
 * @typedef {object} Tree The plain files of a commit, or of the index.
 * @property {import('./files.mjs').Files} files
 * @property {Map<string, string>} modes
 *
 * @typedef {{ input?: Buffer | string, env?: NodeJS.ProcessEnv, timeout?: number }} Options
 */

/**
 * @param {string} dir
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {Buffer}
 */
function run(dir, args, { input, env, timeout } = {}) {
  // Inside a git hook these would name another repository.
  const elsewhere = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  return execFileSync('git', ['-C', dir, ...args], {
    input,
    timeout,
    env: { ...process.env, ...elsewhere, ...env },
    stdio: 'pipe',
    maxBuffer: Infinity,
  });
}

/**
 * @param {string} dir
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {string}
 */
export function git(dir, args, options) {
  return run(dir, args, options).toString().trimEnd();
}

/**
 * For a question, where a failure means "no" or "there is none".
 * @param {string} dir
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {string | undefined}
 */
export function askGit(dir, args, options) {
  try {
    return git(dir, args, options);
  } catch {
    return undefined;
  }
}

/**
 * @param {string} dir
 * @returns {boolean} Whether a repository has its root here. One further up is someone else's.
 */
export function hasRepository(dir) {
  return existsSync(path.join(dir, '.git'));
}

/** @type {(dir: string, name: string) => string | undefined} */
export const commitNamed = (dir, name) =>
  askGit(dir, ['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);

/** @type {(dir: string, older: string, newer: string) => boolean} */
export const isAncestor = (dir, older, newer) =>
  askGit(dir, ['merge-base', '--is-ancestor', older, newer]) !== undefined;

/**
 * For a fetch that the update can do without, so it never asks for a password and never hangs.
 * @param {string} dir
 * @param {string[]} args
 * @returns {void}
 */
export function tryFetch(dir, args) {
  askGit(dir, ['fetch', '--quiet', '--no-tags', ...args], {
    env: { GIT_TERMINAL_PROMPT: '0' },
    timeout: FETCH_LIMIT_MS,
  });
}

/** @type {(dir: string, commit: string) => Tree} */
export const readCommit = (dir, commit) =>
  readListing(dir, git(dir, ['ls-tree', '-r', '-z', commit]));

/** @type {(dir: string) => Tree} */
export const readIndex = (dir) => readListing(dir, git(dir, ['ls-files', '--stage', '-z']));

/**
 * @param {string} dir
 * @param {string} listing
 * @returns {Tree}
 */
function readListing(dir, listing) {
  const entries = listing.split('\0').flatMap((line) => {
    const [, mode, id, file] = /^(100\d+) (?:blob )?(\w+)(?: \d)?\t([^]+)$/.exec(line) ?? [];
    return mode && id && file ? { mode, id, file } : [];
  });
  const input = entries.map(({ id }) => `${id}\n`).join('');
  const output = run(dir, ['cat-file', '--batch'], { input });

  /** @type {Tree} */
  const tree = { files: new Map(), modes: new Map() };
  let offset = 0;
  // Each file comes as a line "ID blob SIZE", its bytes, and a line break.
  for (const { mode, file } of entries) {
    const start = output.indexOf('\n', offset) + 1;
    const size = Number(output.toString('latin1', offset, start).split(' ')[2]);
    if (Number.isNaN(size)) throw new Error(`git cannot read its copy of ${file}.`);
    tree.files.set(file, output.subarray(start, start + size));
    tree.modes.set(file, mode);
    offset = start + size + 1;
  }
  return tree;
}

/**
 * One process stores them all, because on Windows each takes a twentieth of a second to start.
 * @param {string} dir
 * @param {Buffer[]} contents
 * @returns {string[]} Their ids.
 */
export function storeBlobs(dir, contents) {
  const commands = contents.flatMap((bytes) => [
    Buffer.from(`blob\nmark :1\ndata ${bytes.length}\n`),
    bytes,
    Buffer.from('\nget-mark :1\n'),
  ]);
  return git(dir, ['fast-import', '--quiet'], { input: Buffer.concat(commands) }).split(/\r?\n/);
}
