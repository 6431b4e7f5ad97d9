// Which answers `solve` wrote. Editing such an answer does not make it the learner's own: starting
// the task again does.
import { hash } from '@shared/harness/build-code';
import type { Step } from '@shared/workspace/steps';
import { readStepFiles, type Files } from '../../steps/step-files';
import { readTasks } from '../../steps/tasks';
import { codeOfTask, isTouched } from '../../steps/touched';
import { fingerprintOf, isVerdictFor } from './fingerprint';
import type { Records, TaskRecord } from './progress';

/** An exercise's code on either side of a change. */
export interface Rewrite {
  before: Files;
  after: Files;
}

type Marks = Pick<TaskRecord, 'usedSolve' | 'codeBeforeSolve' | 'passedUnaided'>;

// Undefined and not absent, so that it clears the fields of a record that it is spread over.
const NO_MARKS: Marks = {
  usedSolve: undefined,
  codeBeforeSolve: undefined,
  passedUnaided: undefined,
};

/** Marks each task whose code `solve` changes, unless the learner had solved it already. */
export function afterSolve(step: Step, records: Records, rewrite: Rewrite): Records {
  const next = { ...records };
  for (const { id, number } of readTasks(step)) {
    const record = records[id] ?? {};
    if (record.usedSolve || !rewrites(step, number, rewrite)) continue;
    // An old tick on a task that is back at its starter vouches for nothing.
    const isStillTheirs =
      isTouched(step, number, rewrite.before) || isVerdictFor(record, fingerprintOf(step));
    if (hasPassedUnaided(record) && isStillTheirs) continue;
    const codeBeforeSolve = hashOfCode(step, number, rewrite.before);
    next[id] = { ...record, ...NO_MARKS, usedSolve: true, codeBeforeSolve };
  }
  return next;
}

/** For a backup that has no records: an answer of `solve` that it replaces takes its verdict along. */
export function afterRestoringCode(step: Step, records: Records, rewrite: Rewrite): Records {
  const next = { ...records };
  for (const { id, number } of readTasks(step)) {
    const record = records[id];
    if (record?.usedSolve && rewrites(step, number, rewrite)) next[id] = { hints: record.hints };
  }
  return next;
}

/** The marks to store with a new verdict. An editor's Undo, or git, may have taken an answer back. */
export function marksAtCheck(step: Step, task: number, record: TaskRecord = {}): Marks {
  if (!record.usedSolve && !hasPassedUnaided(record)) return NO_MARKS;
  const mine = readStepFiles(step.exerciseDir);
  if (!isTouched(step, task, mine)) return NO_MARKS;
  // Kept through failures, because a slip in the next task can fail every task of the step.
  if (!record.usedSolve) return { ...NO_MARKS, passedUnaided: true };

  const { codeBeforeSolve } = record;
  if (hashOfCode(step, task, mine) === codeBeforeSolve) return NO_MARKS;
  return { ...NO_MARKS, usedSolve: true, codeBeforeSolve };
}

function hasPassedUnaided({ passed, passedUnaided, usedSolve }: TaskRecord): boolean {
  return !usedSolve && Boolean(passed || passedUnaided);
}

function rewrites(step: Step, task: number, { before, after }: Rewrite): boolean {
  return hashOfCode(step, task, before) !== hashOfCode(step, task, after);
}

/** Ignores spacing, and lines that are only a comment. */
function hashOfCode(step: Step, task: number, files: Files): string {
  const code = codeOfTask(step, task, files).replace(/^\s*\/\/.*$/gm, '');
  return hash([code.replace(/\s/g, '')]);
}
