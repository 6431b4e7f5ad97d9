import { spawnSync } from 'node:child_process';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findNpm } from '../setup/find-npm.mjs';
import { ownCommits, upstreamOf } from './clone.mjs';
import { git, hasRepository, isAncestor } from './git.mjs';
import { Refusal } from './refusal.mjs';

const NAME_A_SOURCE =
  'Name a newer workshop, as a folder, a .tgz file or a URL: npm run update SOURCE';

/**
 * @param {string} dir The workshop that is to be updated.
 * @param {{ source?: string, cwd: string }} typed With no source, the clone's upstream.
 * @param {string} scratch An empty folder.
 * @returns {string} The folder that holds the newer workshop.
 */
export function fetchRelease(dir, { source, cwd }, scratch) {
  if (source === undefined) return fetchUpstream(dir, scratch);
  if (/^https?:.*\.(tgz|tar\.gz)(\?.*)?$/.test(source)) return unpack(source, scratch);
  if (/^([a-z+]{2,}:\/\/|[\w.-]+@[\w.-]+:)/.test(source)) {
    const [url = '', ref = 'HEAD'] = source.replace(/^git\+/, '').split('#');
    return checkOut(url, ref, scratch);
  }
  // Anything else must be on this machine: npm would take a mistyped name for a package's.
  const place = path.resolve(cwd, source);
  if (!existsSync(place)) throw new Refusal(`There is no ${place}.\n${NAME_A_SOURCE}`);
  return statSync(place).isDirectory() ? place : unpack(`file:${place}`, scratch);
}

/**
 * @param {string} dir
 * @param {string} scratch
 * @returns {string}
 */
function fetchUpstream(dir, scratch) {
  const upstream = hasRepository(dir) ? upstreamOf(dir) : undefined;
  if (!upstream) throw new Refusal(`This workshop has no git upstream.\n${NAME_A_SOURCE}`);
  runAloud('git', ['-C', dir, 'fetch', upstream.split('/')[2] ?? '']);
  // Their answers would come back as if they were the new starters.
  if (ownCommits(dir).some((commit) => isAncestor(dir, commit, upstream)))
    throw new Refusal(
      `The upstream holds commits that you made, so it is your own copy.\n${NAME_A_SOURCE}`,
    );
  return checkOut(dir, upstream, scratch);
}

/**
 * @param {string} url
 * @param {string} ref
 * @param {string} scratch
 * @returns {string}
 */
function checkOut(url, ref, scratch) {
  runAloud('git', ['init', '--quiet', scratch]);
  runAloud('git', ['-C', scratch, 'fetch', '--quiet', '--update-shallow', '--', url, ref]);
  git(scratch, ['checkout', '--quiet', '--detach', 'FETCH_HEAD']);
  return scratch;
}

/**
 * npm does it, with the proxy and the certificates that it has been set up for.
 * @param {string} tarball
 * @param {string} scratch
 * @returns {string}
 */
function unpack(tarball, scratch) {
  const dependencies = { 'rsc-workshop': tarball };
  writeFileSync(path.join(scratch, 'package.json'), JSON.stringify({ dependencies }));
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  runAloud(process.execPath, [findNpm(), 'install', `--prefix=${scratch}`, ...flags], {
    // From version 12, npm takes a tarball from a URL only when told that it may.
    ...(tarball.startsWith('file:') ? {} : { npm_config_allow_remote: 'root' }),
  });
  return path.join(scratch, 'node_modules', 'rsc-workshop');
}

/**
 * On this terminal, because a download may be slow or ask for a password.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {void}
 */
function runAloud(program, args, env) {
  const { status, error } = spawnSync(program, args, {
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  if (status !== 0)
    throw new Refusal(
      `The newer workshop could not be fetched. ${error?.message ?? 'The reason is above.'}`,
    );
}
