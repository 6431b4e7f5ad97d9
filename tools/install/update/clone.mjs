// What git knows about a learner's workshop, and about the release that it is to take.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isExerciseCode } from './files.mjs';
import {
  askGit,
  commitNamed,
  git,
  hasRepository,
  isAncestor,
  readCommit,
  tryFetch,
} from './git.mjs';
import { Refusal } from './refusal.mjs';
import { jsonOf } from './text.mjs';

const UNFINISHED = {
  MERGE_HEAD: 'merge',
  'rebase-merge': 'rebase',
  'rebase-apply': 'rebase',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
};

/**
 * @typedef {object} Clone
 * @property {string} head
 * @property {string} [base] The last commit that it shares with its upstream.
 * @property {import('./files.mjs').Files} [files] The workshop's own files in that commit.
 */

/**
 * @param {string} dir
 * @returns {Clone | undefined} Undefined unless the workshop is committed to a repository of its own.
 */
export function readClone(dir) {
  if (!hasRepository(dir)) return undefined;
  refuseIfBusy(dir);
  const head = commitNamed(dir, 'HEAD');
  if (!head || !askGit(dir, ['ls-tree', head, 'package.json'])) return undefined;
  const upstream = upstreamOf(dir);
  const base = upstream && askGit(dir, ['merge-base', head, upstream]);
  return base ? { head, base, files: releasedFiles(dir, base) } : { head };
}

/**
 * @param {string} dir
 * @returns {string | undefined} A ref. A branch that the learner made follows what was cloned.
 */
export function upstreamOf(dir) {
  return ['@{upstream}', 'refs/remotes/origin/HEAD']
    .map((name) => askGit(dir, ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', name]))
    .find((ref) => ref?.startsWith('refs/remotes/'));
}

/**
 * @param {string} dir
 * @returns {void}
 */
function refuseIfBusy(dir) {
  let gitDir;
  try {
    gitDir = git(dir, ['rev-parse', '--absolute-git-dir']);
  } catch (error) {
    throw new Refusal(
      `${dir} is a git repository, but git cannot be run there.\n${/** @type {Error} */ (error).message}`,
    );
  }
  for (const [name, command] of Object.entries(UNFINISHED)) {
    if (existsSync(path.join(gitDir, name))) {
      throw new Refusal(
        `git is in the middle of a ${command}. Finish it, or undo it with: git ${command} --abort`,
      );
    }
  }
  if (git(dir, ['ls-files', '--unmerged']))
    throw new Refusal('git has conflicts that are not resolved yet. "git status" lists them.');
  const lock = path.join(gitDir, 'index.lock');
  if (existsSync(lock))
    throw new Refusal(`Another git command is running. If none is, delete ${lock}`);
}

/**
 * The upstream may be the learner's own fork, so this leaves out whatever could be their work.
 * @param {string} dir
 * @param {string} commit
 * @returns {import('./files.mjs').Files}
 */
function releasedFiles(dir, commit) {
  const { files } = readCommit(dir, commit);
  /** @type {Partial<import('./release.mjs').Manifest>} */
  const { files: names = [] } = jsonOf(files.get('package.json'));
  const listed = ['package.json', 'package-lock.json', ...names];
  const own = new Set(
    ownCommits(dir)
      .filter((each) => isAncestor(dir, each, commit))
      .flatMap((each) => git(dir, ['diff-tree', '-r', '-z', '--name-only', each]).split('\0')),
  );
  return new Map(
    [...files].filter(
      ([file]) =>
        listed.some((name) => `${file}/`.startsWith(`${name}/`)) &&
        !isExerciseCode(file) &&
        !own.has(file),
    ),
  );
}

/**
 * @param {string} dir
 * @returns {string[]} The commits that were made in this clone, and not fetched.
 */
export function ownCommits(dir) {
  const log = askGit(dir, [
    'log',
    '--walk-reflogs',
    '--grep-reflog=^commit',
    '--format=%H',
    'HEAD',
  ]);
  return log ? log.split('\n') : [];
}

/**
 * Brings the release's own commit into the clone, so that their histories can be joined.
 * @param {string} dir
 * @param {string} root The release's folder.
 * @returns {string | undefined} Undefined if the release is no commit, or shares no history with the clone.
 */
export function fetchCommitOf(dir, root) {
  const isCheckout = hasRepository(root) && askGit(root, ['status', '--porcelain']) === '';
  const commit = isCheckout ? commitNamed(root, 'HEAD') : commitThatNpmCloned(root);
  if (!commit) return undefined;
  if (!commitNamed(dir, commit)) tryFetch(dir, isCheckout ? [root, 'HEAD'] : []);
  return askGit(dir, ['merge-base', 'HEAD', commit]) && commit;
}

/**
 * npm drops a git package's history, but notes its commit in the folder above.
 * @param {string} root
 * @returns {string | undefined}
 */
function commitThatNpmCloned(root) {
  const file = path.join(root, '..', '.package-lock.json');
  if (!existsSync(file)) return undefined;
  /** @type {{ packages?: Record<string, { resolved?: string }> }} */
  const { packages } = jsonOf(readFileSync(file));
  const resolved = packages?.[`node_modules/${path.basename(root)}`]?.resolved;
  return /^git.*#([0-9a-f]{40,})$/.exec(resolved ?? '')?.[1];
}
