// Runs the commands in the test's own process, which is far quicker than starting one.
// A test file puts the workspace in place of the real one:
//   vi.mock('@shared/workspace/steps', async () => (await import('./scratch-root')).workspace);
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, beforeEach, vi } from 'vitest';
import { remove } from '@shared/workspace/remove.mjs';
import { removeScratch } from '@shared/harness/scratch';
import { listSteps, ROOT, STATE_DIR } from '@shared/workspace/steps';
import { writeFiles } from '@shared/workspace/write-files';
import { reportProgressToClass } from '../class/learner/report-progress';
import { run as diff } from '../learning/commands/diff';
import { run as hint } from '../learning/commands/hint';
import { run as reset } from '../learning/commands/reset';
import { run as restore } from '../learning/commands/restore';
import { run as solve } from '../learning/commands/solve';
import { run as status } from '../learning/commands/status';
import { fingerprintOf } from '../learning/progress/fingerprint';
import { recordResults } from '../learning/progress/record-results';
import { readStatus } from '../learning/progress/status';
import { readTasks } from '../steps/tasks';
import { starterOf } from '../steps/variants';
import { UsageError } from '../basics/usage-error';
import { scratchRoot } from './scratch-root';

if (ROOT !== scratchRoot) throw new Error('These tests must not run on the real workspace.');
reportProgressToClass();
const steps = listSteps();
const starters = steps.map(starterOf);

beforeEach(() => {
  for (const folder of ['exercises', '.workshop', '.git']) remove(path.join(ROOT, folder));
  for (const [index, { exerciseDir, number }] of steps.entries())
    writeFiles(exerciseDir, [...starters[index], ['README.md', `# ${number} · A lesson\n`]]);
});
afterAll(() => removeScratch(ROOT));

export const step = (number) => steps.find((each) => each.number === number);
export const exercise = (number, file = '') => path.join(step(number).exerciseDir, file);
export const solution = (number, file = '') => path.join(step(number).solutionDir, file);
export const state = (file) => path.join(STATE_DIR, file);
export const read = (file) => readFileSync(file, 'utf8');

export function write(file, content) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** Writes a right answer that is not letter for letter the solution. */
export function answer(number, file) {
  write(
    exercise(number, file),
    read(solution(number, file)).replaceAll(/( *)\/\/ #endregion/g, '$1void 0;\n$&'),
  );
}

export const addComment = (file) => appendFileSync(file, '// Aha!\n');

export async function run(command, ...args) {
  const lines = [];
  const log = vi.spyOn(console, 'log').mockImplementation((text) => lines.push(text));
  try {
    const code = await { diff, hint, reset, restore, solve, status }[command](args);
    return { code, output: stripVTControlCharacters(lines.join('\n')) };
  } catch (error) {
    if (error instanceof UsageError) return { code: 2, output: error.message };
    throw error;
  } finally {
    log.mockRestore();
  }
}

/** Records a verdict as a check does. */
export function record(id, passed, fingerprint = fingerprintOf(step(id.slice(0, 2)))) {
  const own = step(id.slice(0, 2));
  const task = readTasks(own).find((each) => each.id === id);
  recordResults(own.exerciseDir, [{ ...task, passed, builds: [] }], fingerprint);
}

export const statusOf = (id) =>
  readStatus()
    .flatMap(({ tasks }) => tasks)
    .find((task) => task.id === id);

export const ENCODINGS = {
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
};
