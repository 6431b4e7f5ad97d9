import { statSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { listSteps, STATE_DIR, type Step } from '@shared/workspace/steps';
import { hashOfOtherFiles } from './fingerprint';
import { readStore, writeAtomically } from './json-store';

export { fingerprintOf } from './fingerprint';

const VERSION = 1;
const FILE = path.join(STATE_DIR, 'progress.json');

// Loose, so that a field from a later release survives a visit to this one.
export const taskRecord = z.looseObject({
  /** The last verdict, and hashes of the source files and the other files that it was given for. */
  passed: z.boolean().optional(),
  fingerprint: z.string().optional(),
  otherFiles: z.string().optional(),
  /** The highest rung of hints that has been shown. */
  hints: z.number().optional(),
  /** `solve` wrote the answer, in place of the code that has this hash. */
  usedSolve: z.boolean().optional(),
  codeBeforeSolve: z.string().optional(),
  /** An earlier check passed the learner's own answer. */
  passedUnaided: z.boolean().optional(),
});
const schema = z.looseObject({
  version: z.literal(VERSION),
  tasks: z.record(z.string(), taskRecord),
});

export type TaskRecord = z.infer<typeof taskRecord>;
/** By task id. */
export type Records = Record<string, TaskRecord>;

export function readProgress(): Records {
  return readFile().tasks;
}

/** Changes these fields, and leaves the others. */
export function updateProgress(changes: Records): void {
  const progress = readFile();
  for (const [id, change] of Object.entries(changes))
    progress.tasks[id] = { ...progress.tasks[id], ...change };
  writeFile(progress);
}

export function replaceProgress(tasks: Records): void {
  writeFile({ ...readFile(), tasks });
}

export function recordsOf(step: Step, records: Records): Records {
  return Object.fromEntries(Object.entries(records).filter(([id]) => isTaskOf(step, id)));
}

export function recordsOutside(steps: Step[], records: Records): Records {
  return Object.fromEntries(
    Object.entries(records).filter(([id]) => !steps.some((step) => isTaskOf(step, id))),
  );
}

const isTaskOf = (step: Step, id: string): boolean => id.startsWith(`${step.number}.`);

function readFile(): z.infer<typeof schema> {
  const progress = readStore(FILE, VERSION, schema) ?? { version: VERSION, tasks: {} };
  for (const step of listSteps()) addOtherFiles(step, recordsOf(step, progress.tasks));
  return progress;
}

/** A verdict without `otherFiles` is taken to be for the ones that were there when it was stored. */
function addOtherFiles(step: Step, records: Records): void {
  for (const record of Object.values(records)) {
    if (record.fingerprint !== undefined)
      record.otherFiles ??= hashOfOtherFiles(step, statSync(FILE).mtimeMs);
  }
}

function writeFile(progress: z.infer<typeof schema>): void {
  writeAtomically(FILE, `${JSON.stringify(progress, null, 2)}\n`);
}
