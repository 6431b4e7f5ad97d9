// What `npm run update` runs. It only fetches the newer workshop, whose own code does the update.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { remove } from '../../../shared/workspace/remove.mjs';
import { ROOT, runNode } from '../setup/spawn.mjs';
import { fetchRelease } from './fetch-release.mjs';
import { readFiles } from './files.mjs';
import { Refusal } from './refusal.mjs';
import { jsonOf } from './text.mjs';

const USAGE =
  'Usage: npm run update SOURCE\nTakes a newer workshop from a folder, a .tgz file or a URL. Without SOURCE, it takes the upstream of this clone.';

/** @returns {string | undefined} */
function chosenSource() {
  const args = process.argv
    .slice(2)
    .flatMap((arg) => (arg === '--from' ? [] : arg.replace(/^--from=/, '')));
  // PowerShell drops a bare `--`, and npm then takes `--from=SOURCE` for a setting of its own.
  const setting = process.env.npm_config_from;
  const source = args[0] ?? setting;
  const isEmpty = source === '' || source === 'true' || (!source && process.argv.length > 2);
  if (args.length > 1 || isEmpty || source?.startsWith('-')) throw new Refusal(USAGE);
  return source;
}

/**
 * @param {string} root
 * @returns {string}
 */
function commandOf(root) {
  /** @type {Partial<import('./release.mjs').Manifest>} */
  const { bin, scripts } = jsonOf(readFiles(root, ['package.json']).get('package.json'));
  const command = bin?.['rsc-workshop'];
  if (!command) throw new Refusal('That is not a workshop: it has no rsc-workshop command.');
  if (!scripts?.update)
    throw new Refusal('That release is older than this one, and an update cannot go back.');
  return path.join(root, command);
}

const scratch = mkdtempSync(path.join(tmpdir(), 'rsc-update-'));
try {
  const typed = { source: chosenSource(), cwd: process.env.INIT_CWD ?? process.cwd() };
  const command = commandOf(fetchRelease(ROOT, typed, scratch));
  process.exitCode = await runNode([command, '--update', ROOT]);
} catch (error) {
  console.error(`${/** @type {Error} */ (error).message}\nNothing was changed.`);
  process.exitCode = 2;
} finally {
  remove(scratch);
}
