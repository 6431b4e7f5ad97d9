// The package's one command. It needs no other package, so npx has nothing else to download.
import path from 'node:path';
import { unlessEmpty } from '../setup/empty-folder.mjs';
import { unsupportedNode } from '../setup/node-version.mjs';
import { unlessUsablePath } from '../setup/reserved-path.mjs';
import { ROOT } from '../setup/spawn.mjs';
import { Refusal } from '../update/refusal.mjs';

const USAGE = `Usage: rsc-workshop DIR
Writes a complete workshop into DIR, which must be new or empty.

Usage: rsc-workshop --update DIR
Brings the workshop in DIR up to this release, and keeps its answers and progress.`;
const args = process.argv.slice(2);
const [folder = '', ...others] = args.filter((arg) => arg !== '--update');

/**
 * @param {string} message
 * @returns {never}
 */
function refuse(message) {
  console.error(message);
  process.exit(2);
}

// Each loads its code only after the check of Node's version.

/** @param {string} target */
async function scaffold(target) {
  const complaint = unlessUsablePath(target) || unlessEmpty(target);
  if (complaint) refuse(complaint);
  const { writeWorkshop } = await import('./write-workshop.mjs');
  try {
    writeWorkshop(target);
  } catch (error) {
    refuse(`Cannot write to ${target}: ${/** @type {Error} */ (error).message}`);
  }
  const cd = /^[\w./-]+$/.test(folder) ? `  cd ${folder}\n` : '';
  console.log(
    `The workshop is in ${target}\n\nNext${cd ? '' : ', in that folder'}:\n${cd}  npm start`,
  );
}

/** @param {string} target */
async function update(target) {
  const { updateWorkshop } = await import('../update/update-workshop.mjs');
  try {
    console.log(updateWorkshop(target, ROOT));
  } catch (error) {
    if (error instanceof Refusal) refuse(`${error.message}\nNothing was changed.`);
    console.error(
      `The update stopped: ${/** @type {Error} */ (error).message}\nNothing of yours is lost. Mend that, and run the same command again to finish.`,
    );
    process.exitCode = 1;
  }
}

if (folder === '--help' || folder === '-h') {
  console.log(USAGE);
  process.exit();
}
if (folder === '' || folder.startsWith('-') || others.length > 0) refuse(USAGE);
const complaint = unsupportedNode(process.versions.node);
if (complaint) refuse(complaint);
await (args.includes('--update') ? update : scaffold)(path.resolve(folder));
