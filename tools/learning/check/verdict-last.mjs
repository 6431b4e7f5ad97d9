// An Nx plugin. Nx ends every run with a summary and timings that no setting turns off, but it calls
// `postTasksExecution` after them. So a check leaves its verdict in a file, and that hook prints it.
import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** @type {string | undefined} */
let verdictFile;

/** @type {import('nx/src/project-graph/plugins/public-api').PreTasksExecution} */
export const preTasksExecution = (_options, { argv }) => {
  // Someone's own settings may put plugins in a daemon or a worker, whose output nobody sees.
  const isInTerminal = argv[1] === process.argv[1];
  verdictFile = isInTerminal ? path.join(tmpdir(), `rsc-verdict-${randomUUID()}.txt`) : undefined;
  process.env.WORKSHOP_VERDICT_FILE = verdictFile ?? '';
};

/** @type {import('nx/src/project-graph/plugins/public-api').PostTasksExecution} */
export const postTasksExecution = async () => {
  if (!verdictFile || !existsSync(verdictFile)) return;
  const verdict = readFileSync(verdictFile, 'utf8');
  // Nx exits as soon as this returns, so wait until a pipe has taken it all.
  await new Promise((resolve) => process.stdout.write(verdict, resolve));
  unlinkSync(verdictFile);
};

/**
 * Prints a verdict: under `nx test` when Nx has had its say, and otherwise now.
 * @param {string} verdict
 * @returns {void}
 */
export function printVerdict(verdict) {
  const { WORKSHOP_VERDICT_FILE: file, NX_TASK_TARGET_TARGET: target } = process.env;
  if (!file || target !== 'test') return console.log(verdict);
  try {
    appendFileSync(file, `\n${verdict}\n`);
  } catch {
    console.log(verdict); // A full disk must not cost the verdict.
  }
}
