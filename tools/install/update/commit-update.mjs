// Git holds three versions of a workshop: committed, staged and on disk. Each is updated by itself,
// so an answer stays committed, staged or neither, and `git status` shows only the learner's work.
import path from 'node:path';
import { changedFiles } from './files.mjs';
import { askGit, git, isAncestor, readCommit, readIndex, storeBlobs } from './git.mjs';
import { planUpdate } from './plan.mjs';

const MESSAGE = 'Update the workshop';
const FALLBACK_AUTHOR = ['-c', 'user.name=RSC Workshop', '-c', 'user.email=workshop@localhost'];

/**
 * @typedef {import('./git.mjs').Tree} Tree
 * @typedef {{ before: Tree, after: import('./files.mjs').Files }} TreePlan
 * @typedef {{ head: string, committed: TreePlan, staged: TreePlan }} GitPlan
 */

/**
 * @param {string} dir
 * @param {string} head
 * @param {import('./release.mjs').Release} release
 * @param {import('./history.mjs').History} history
 * @returns {GitPlan}
 */
export function planCommit(dir, head, release, history) {
  const planFor = (/** @type {Tree} */ before) => ({
    before,
    after: planUpdate(before.files, release, history).files,
  });
  return { head, committed: planFor(readCommit(dir, head)), staged: planFor(readIndex(dir)) };
}

/**
 * @param {GitPlan} plan
 * @param {import('./files.mjs').Files} onDisk
 * @returns {import('./files.mjs').Files} What the update replaces that only git's index holds.
 */
export function onlyStaged({ committed, staged }, onDisk) {
  const changed = changedFiles(staged.before.files, staged.after);
  return new Map(
    [...staged.before.files].filter(
      ([file, bytes]) =>
        changed.includes(file) &&
        [committed.before.files, onDisk].every((files) => !files.get(file)?.equals(bytes)),
    ),
  );
}

/**
 * Moves the branch forward, and never rewrites a commit. No file on disk is touched.
 * @param {string} dir
 * @param {GitPlan} plan
 * @param {{ executables: Set<string>, commit?: string }} release
 * @param {string} scratch
 * @returns {string | undefined} The commit that the branch is on, if it has moved.
 */
export function commitUpdate(dir, { head, committed, staged }, { executables, commit }, scratch) {
  const env = { GIT_INDEX_FILE: path.join(scratch, 'index') };
  git(dir, ['read-tree', head], { env });
  stage(dir, committed, executables, env);
  const tree = git(dir, ['write-tree'], { env });
  const next = commitFor(dir, tree, head, commit);

  stage(dir, staged, executables);
  if (next !== head) git(dir, ['update-ref', '-m', MESSAGE, 'HEAD', next, head]);
  return next === head ? undefined : next;
}

/**
 * @param {string} dir
 * @param {string} tree
 * @param {string} head
 * @param {string} [released]
 * @returns {string}
 */
function commitFor(dir, tree, head, released) {
  const hasTree = (/** @type {string} */ commit) =>
    git(dir, ['rev-parse', `${commit}^{tree}`]) === tree;
  const joins = released && !isAncestor(dir, released, head) ? released : undefined;
  if (!joins && hasTree(head)) return head;
  if (joins && isAncestor(dir, head, joins) && hasTree(joins)) return joins;

  const hasAuthor =
    askGit(dir, ['var', 'GIT_COMMITTER_IDENT']) && askGit(dir, ['var', 'GIT_AUTHOR_IDENT']);
  const parents = joins ? ['-p', head, '-p', joins] : ['-p', head];
  return git(dir, [
    ...(hasAuthor ? [] : FALLBACK_AUTHOR),
    'commit-tree',
    ...parents,
    '-m',
    MESSAGE,
    tree,
  ]);
}

/**
 * @param {string} dir
 * @param {TreePlan} plan
 * @param {Set<string>} executables
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {void}
 */
function stage(dir, { before, after }, executables, env) {
  const changed = new Set(changedFiles(before.files, after));
  if (changed.size === 0) return;
  const removed = [...changed].filter((file) => !after.has(file));
  const written = [...after].filter(([file]) => changed.has(file));
  const ids = storeBlobs(
    dir,
    written.map(([, bytes]) => bytes),
  );

  const lines = written.map(([file], index) => {
    const mode = executables.has(file) ? '100755' : (before.modes.get(file) ?? '100644');
    return `${mode} ${ids[index]}\t${file}\0`;
  });
  // Mode 0 removes an entry. Its id is not used, but has to be of the right length.
  const anyId = git(dir, ['rev-parse', 'HEAD']);
  const input = [...removed.map((file) => `0 ${anyId}\t${file}\0`), ...lines].join('');
  git(dir, ['update-index', '-z', '--index-info'], { input, env });
}
