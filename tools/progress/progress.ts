import path from 'node:path';
import { z } from 'zod';
import { hash } from '@shared/harness/build-code';
import { STATE_DIR, type Step } from '@shared/workspace/steps';
import { readStepFiles } from '../steps/step-files';
import { readStore, writeAtomically } from './json-store';

const VERSION = 1;
const FILE = path.join(STATE_DIR, 'progress.json');

// Loose, so that a field from a later release survives a visit to this one.
const taskRecord = z.looseObject({
  /** The last verdict, and a fingerprint of the exercise's files that it was given for. */
  passed: z.boolean().optional(),
  fingerprint: z.string().optional(),
  /** The highest rung of hints that has been shown. */
  hints: z.number().optional(),
});
const schema = z.looseObject({
  version: z.literal(VERSION),
  tasks: z.record(z.string(), taskRecord),
});

export type TaskRecord = z.infer<typeof taskRecord>;

/** By task id. */
export function readProgress(): Record<string, TaskRecord> {
  return readStore(FILE, VERSION, schema)?.tasks ?? {};
}

export function updateProgress(changes: Record<string, TaskRecord>): void {
  const progress = readStore(FILE, VERSION, schema) ?? { version: VERSION, tasks: {} };
  for (const [id, change] of Object.entries(changes))
    progress.tasks[id] = { ...progress.tasks[id], ...change };
  writeAtomically(FILE, `${JSON.stringify(progress, null, 2)}\n`);
}

export function fingerprintOf(step: Step): string {
  return hash([JSON.stringify([...readStepFiles(step.exerciseDir)])]);
}
